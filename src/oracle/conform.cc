#include "src/oracle/conform.h"

#include <cxxabi.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <ctime>
#include <stdexcept>
#include <typeinfo>
#include <utility>

#include "src/formats/trace.h"
#include "src/io/directory.h"
#include "src/oracle/campaign.h"
#include "src/oracle/report/save.h"
#include "src/oracle/runners/group.h"

namespace hypermatch {
namespace {

// Names the running case where a crash cannot take it, and says nothing unless there is one.
class CallRecord {
 public:
  CallRecord() {
    const std::string path = JoinPath(scratch_.path(), "running");
    file_.Reset(open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
    if (file_.get() < 0) SystemFailed("write " + path);
    try {
      // Nothing is written to the pipe, so `read` returns only when this program is gone.
      witness_.emplace(
          Words{"/bin/sh", "-c", R"(read -r _; cat "$1" >&2; rm -r "$0")", scratch_.path(), path},
          Words{}, std::array{pipe_.read_end.get(), STDERR_FILENO, STDERR_FILENO});
    } catch (const std::invalid_argument&) {
      // There is no shell, or no standard error. The file still has the id.
    }
  }

  void Note(const Case& c) {
    const std::string text =
        fmt::format("hypermatch: the program ended in the solver, on {}case {}\n",
                    std::exchange(last_id_, c.id) == c.id ? "an instance shrunk from " : "", c.id);
    const auto size = static_cast<ssize_t>(text.size());
    if (pwrite(file_.get(), text.data(), text.size(), 0) != size ||
        ftruncate(file_.get(), size) != 0) {
      SystemFailed("record the running case");
    }
  }

  void Clear() {
    if (ftruncate(file_.get(), 0) != 0) SystemFailed("record the running case");
  }

 private:
  const ScratchDirectory scratch_;
  Descriptor file_;
  const Pipe pipe_;
  std::optional<ProcessGroup> witness_;  // killed before the pipe closes
  std::string last_id_;
};

// Neither a busy machine nor a debugger adds to it.
double ThreadSeconds() {
  timespec now = {};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) * 1e-9;
}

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

// Its steps become a trace, so that they meet the same judge as a program's.
class FunctionRunner : public Runner {
 public:
  FunctionRunner(const Algorithm& algorithm, bool traces, const ConformOptions& options)
      : algorithm_(algorithm), traces_(traces), options_(options) {
    if (!options.before_call) record_.emplace();
  }

  Reply Run(const Case& c, double timeout) override {
    const std::size_t max_bytes = options_.max_output_mib << 20;
    std::string trace;
    const StepObserver observer = [&](const Step& step) {
      if (trace.size() > max_bytes) throw std::length_error("hypermatch: too many steps");
      AppendStep(step, trace);
    };

    record_ ? record_->Note(c) : options_.before_call(c);
    Reply reply;
    const double start = ThreadSeconds();
    try {
      reply.answer = algorithm_(c.graph, c.epsilon, observer);
    } catch (const std::exception& error) {
      reply.attempt = Thrown(error.what());
    } catch (...) {
      reply.attempt = Thrown("");
    }
    const double seconds = ThreadSeconds() - start;
    if (record_) record_->Clear();

    if (trace.size() > max_bytes) {
      reply.attempt = {CaseResult::kFlood, "its trace",
                       fmt::format("took more than {} MiB of steps (see max_output_mib)",
                                   options_.max_output_mib)};
    } else if (reply.answer && seconds > timeout) {
      reply.attempt = {CaseResult::kTimeOut, "",
                       fmt::format("took more than {:g} s (see timeout, max_edges)", timeout)};
    }
    if (traces_ && trace.size() <= max_bytes) reply.attempt.trace = std::move(trace);
    reply.attempt.seconds = seconds;
    return reply;
  }

  bool traces() const override { return traces_; }

 private:
  const Algorithm& algorithm_;
  const bool traces_;
  const ConformOptions& options_;
  std::optional<CallRecord> record_;
};

struct Function {
  explicit Function(Algorithm solver) : algorithm(std::move(solver)), traces(true) {}
  explicit Function(const SolverFunction& solver) {
    if (!solver) return;
    algorithm = [&solver](const Hypergraph& h, Epsilon epsilon, const StepObserver&) {
      return solver(h, epsilon);
    };
  }

  Algorithm algorithm;
  bool traces = false;
};

ConformReport Test(const Function& solver, const CaseList& list, const ConformOptions& options) {
  if (!solver.algorithm) throw std::invalid_argument("the solver is an empty function");
  if (!(options.timeout > 0)) throw std::invalid_argument("the timeout must be more than 0");
  ConformReport report = RunCampaign(
      [&] { return std::make_unique<FunctionRunner>(solver.algorithm, solver.traces, options); },
      list, options);
  if (!options.out.empty()) SaveFailures(options, {list.paths}, report);
  return report;
}

CaseReport TestOne(const Function& solver, const Case& c, const ConformOptions& options) {
  CaseList list{{c}};
  RequireWithin(options.promise, list.cases[0], c.id);
  return std::move(Test(solver, list, options).cases[0]);
}

}  // namespace

ConformReport Conform(const SolverFunction& solver, const ConformOptions& options) {
  return Test(Function(solver), ChooseCases(options), options);
}

ConformReport Conform(const Algorithm& solver, const ConformOptions& options) {
  return Test(Function(solver), ChooseCases(options), options);
}

std::vector<Case> ConformCases(const ConformOptions& options) { return ChooseCases(options).cases; }

CaseReport ConformCase(const SolverFunction& solver, const Case& c, const ConformOptions& options) {
  return TestOne(Function(solver), c, options);
}

CaseReport ConformCase(const Algorithm& solver, const Case& c, const ConformOptions& options) {
  return TestOne(Function(solver), c, options);
}

}  // namespace hypermatch
