#include "src/oracle/runners/function_runner.h"

#include <cxxabi.h>
#include <fmt/format.h>

#include <chrono>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <new>
#include <stdexcept>
#include <thread>
#include <typeinfo>
#include <utility>

#include "src/io/clock.h"
#include "src/io/printable.h"
#include "src/oracle/runners/solver_clock.h"
#include "src/oracle/runners/witness.h"

namespace hypermatch {
namespace {

// Keeps a call's clock from a thread of its own. The call cannot be stopped, so once its time has
// passed, this says which case it is on.
class Timekeeper {
 public:
  explicit Timekeeper(const ConformOptions& options) : options_(options) {}
  Timekeeper(const Timekeeper&) = delete;
  Timekeeper& operator=(const Timekeeper&) = delete;

  ~Timekeeper() {
    std::unique_lock lock(mutex_);
    done_ = true;
    lock.unlock();
    wake_.notify_one();
    thread_.join();
  }

  void Start(std::string name) {
    const std::lock_guard lock(mutex_);
    // The threads of the other jobs are seen too, and must not seem to crowd this one.
    clock_.emplace(ActivityOfThisProgram, Processors() * std::max<std::size_t>(options_.jobs, 1));
    wall_ = {};
    unnamed_ = std::move(name);
  }

  double Stop() {
    const std::lock_guard lock(mutex_);
    const double seconds = Seconds();
    clock_.reset();
    return seconds;
  }

 private:
  double Seconds() { return clock_ ? clock_->At(wall_.seconds()) : 0; }

  void Watch() {
    // The program's signals are meant for its own threads.
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, nullptr);

    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, std::chrono::milliseconds(10), [this] { return done_; })) {
      try {
        if (Seconds() <= options_.timeout || unnamed_.empty()) continue;
      } catch (const std::bad_alloc&) {
        continue;  // the function has all the memory, and will fail for that
      }
      std::fprintf(stderr, "hypermatch: the solver is still running after %g s, on %s\n",
                   options_.timeout, unnamed_.c_str());
      unnamed_.clear();
    }
  }

  const ConformOptions& options_;
  std::condition_variable wake_;
  std::mutex mutex_;                  // for all below
  std::optional<SolverClock> clock_;  // during a call
  Stopwatch wall_;
  std::string unnamed_;  // the call's case, until it has been named
  bool done_ = false;
  std::thread thread_{[this] { Watch(); }};
};

// Of the exception that is being handled.
Attempt Thrown(std::string_view what) {
  const std::type_info* const type = abi::__cxa_current_exception_type();
  const char* const mangled = type != nullptr ? type->name() : "an exception";
  const std::unique_ptr<char, void (*)(void*)> plain(
      abi::__cxa_demangle(mangled, nullptr, nullptr, nullptr), std::free);
  const std::string name = plain ? plain.get() : mangled;
  return {CaseResult::kException, name,
          fmt::format("threw {}{}{}", name, what.empty() ? "" : ": ", what)};
}

class InProcessRunner : public Runner {
 public:
  InProcessRunner(const CaseFunction& function, bool traces, const ConformOptions& options)
      : function_(function), traces_(traces), options_(options), timekeeper_(options) {
    if (options.before_call) return;
    witness_.emplace(R"(printf 'hypermatch: the program ended in the solver, on %s\n' "$note")");
  }

  Reply Run(const Case& c, double timeout) override {
    const std::size_t max_bytes = options_.max_output_mib << 20;
    const char* const what = traces_ ? "steps" : "covers";
    std::string text;
    Reply reply = Call(c, [&](std::string_view piece) {
      if (text.size() > max_bytes)
        throw std::length_error(fmt::format("hypermatch: too many {}", what));
      text += piece;
    });

    const double seconds = reply.attempt.seconds;
    if (text.size() > max_bytes) {
      reply.attempt = {CaseResult::kFlood, traces_ ? "its trace" : "its answer",
                       fmt::format("took more than {} MiB of {} (see max_output_mib)",
                                   options_.max_output_mib, what)};
    } else if (!IsFailure(reply.attempt.result) && seconds > timeout) {
      reply.attempt = {CaseResult::kTimeOut, "",
                       fmt::format("took more than {:g} s (see timeout)", timeout)};
    }
    if (text.size() <= max_bytes) {
      (traces_ ? reply.attempt.trace.emplace() : reply.attempt.out) = std::move(text);
    }
    reply.attempt.seconds = seconds;
    return reply;
  }

  bool traces() const override { return traces_; }

 private:
  Reply Call(const Case& c, const TextSink& write) {
    const bool is_shrunk = std::exchange(last_id_, c.id) == c.id;
    std::string name = fmt::format("{}case {}", is_shrunk ? "an instance shrunk from " : "",
                                   Printable(c.id, /*keep_lines=*/false));
    witness_ ? witness_->Note(name) : options_.before_call(c);
    timekeeper_.Start(std::move(name));
    Reply reply;
    try {
      reply.answer = function_(c, write);
    } catch (const std::exception& error) {
      reply.attempt = Thrown(error.what());
    } catch (...) {
      reply.attempt = Thrown("");
    }
    reply.attempt.seconds = timekeeper_.Stop();
    if (witness_) witness_->Note("");
    return reply;
  }

  const CaseFunction& function_;
  const bool traces_;
  const ConformOptions& options_;
  Timekeeper timekeeper_;
  std::optional<Witness> witness_;
  std::string last_id_;
};

}  // namespace

std::unique_ptr<Runner> FunctionRunner(const CaseFunction& function, bool traces,
                                       const ConformOptions& options) {
  return std::make_unique<InProcessRunner>(function, traces, options);
}

}  // namespace hypermatch
