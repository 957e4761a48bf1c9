#include "src/oracle/runners/command_runner.h"

#include <fmt/format.h>

#include <cstdlib>
#include <cstring>
#include <string_view>
#include <utility>

#include "src/io/directory.h"
#include "src/io/output.h"
#include "src/io/scanner.h"
#include "src/io/source.h"
#include "src/io/text_out.h"
#include "src/oracle/report/excerpt.h"
#include "src/oracle/runners/process.h"
#include "src/oracle/suite/case_file.h"

namespace hypermatch {
namespace {

constexpr std::size_t kKeptOfFlood = std::size_t{64} << 10;

std::string DescribeSignal(int signal) {
  const char* const description = strsignal(signal);
  return fmt::format("{} {} ({})", kKilledBySignal, signal, description ? description : "unnamed");
}

// Python and Java exit with 1 whatever was thrown, so the exception's name tells crashes apart.
Attempt Crash(std::string how, const Finished& run) {
  if (const std::string_view name = ExceptionName(run.err); !name.empty()) {
    how = fmt::format("{}, and {}", name, how);
  }
  return {CaseResult::kCrash, how, how};
}

// A pipe or a device in the trace's place could block us or never end.
std::optional<std::string> ReadTrace(const std::string& path) {
  if (!IsRegularFile(path)) return std::nullopt;
  try {
    return ReadSource(path).bytes;
  } catch (const IoError&) {
    return std::nullopt;
  }
}

// Of the first line that is no comment; empty if there is none.
std::string FirstWord(const std::string& out) {
  const Source source = {"standard output", out};
  return std::string(Scanner(source).NextKeyword());
}

class ProgramRunner : public Runner {
 public:
  ProgramRunner(Words words, std::size_t max_output_mib)
      : words_(std::move(words)), max_output_mib_(max_output_mib) {}

  bool traces() const final { return Mentions(words_, kTracePlaceholder); }

 protected:
  const Words& words() const { return words_; }
  const Witness& witness() const { return witness_; }

  Launch LaunchIn(const ScratchDirectory& scratch, std::string_view instance,
                  Epsilon epsilon) const {
    return {.words = Substitute(words_, instance, epsilon, TracePath(scratch)),
            .environment = {fmt::format("{}={}", kPerturb, PerturbValue())},
            .watched_path = TracePath(scratch),
            .max_bytes = max_output_mib_ << 20};
  }

  std::string TracePath(const ScratchDirectory& scratch) const {
    return traces() ? JoinPath(scratch.path(), "trace") : "";
  }

  Attempt AttemptOf(Finished run, double timeout, const ScratchDirectory& scratch) const {
    Attempt attempt = JudgeEnding(run, timeout);
    if (attempt.result == CaseResult::kFlood) run.out = run.out.substr(0, kKeptOfFlood);
    attempt.out = std::move(run.out);
    attempt.err = std::move(run.err);
    if (run.ending != Ending::kFloodedFile) attempt.trace = ReadTrace(TracePath(scratch));
    attempt.seconds = run.seconds;
    return attempt;
  }

 private:
  // A failure, unless the process ended as a solver may.
  Attempt JudgeEnding(const Finished& run, double timeout) const {
    const auto flood = [&](const char* what) {
      return Attempt{
          CaseResult::kFlood, what,
          fmt::format("wrote more than {} MiB to {} (see --max-output)", max_output_mib_, what)};
    };
    switch (run.ending) {
      case Ending::kFloodedOut:
        return flood("standard output");
      case Ending::kFloodedErr:
        return flood("standard error");
      case Ending::kFloodedFile:
        return flood("its trace");
      case Ending::kTimedOut:
        return {CaseResult::kTimeOut, "",
                fmt::format("still running after {:g} s (see --timeout)", timeout)};
      case Ending::kSignalled:
        return Crash(DescribeSignal(run.code), run);
      case Ending::kExited:
        if (run.code == 0 || run.code == 10 || run.code == 20) break;
        return Crash(fmt::format("exit code {}; only 0, 10 and 20 are normal", run.code), run);
      case Ending::kReplied:
        break;
    }
    return {};
  }

  const Words words_;
  const std::size_t max_output_mib_;
  const Witness witness_{ProcessGroup::kKill};
};

class OneShotRunner : public ProgramRunner {
 public:
  using ProgramRunner::ProgramRunner;

  Reply Run(const Case& c, double timeout) override {
    // Each run has a directory of its own, so no trace can be left over from another.
    const ScratchDirectory scratch;
    const std::string instance = JoinPath(scratch.path(), "instance" + FileEnding(c));
    WriteFile(instance, InstanceText(c));
    Launch launch = LaunchIn(scratch, instance, c.epsilon);
    if (!c.cover) launch.environment.push_back("HYPERMATCH_EPSILON=" + AsFraction(c.epsilon));
    if (!Mentions(words(), kInstancePlaceholder)) launch.input_path = instance;
    Finished run = Process(std::move(launch), witness()).Wait(timeout);
    return {AttemptOf(std::move(run), timeout, scratch)};
  }
};

class PersistentRunner : public ProgramRunner {
 public:
  using ProgramRunner::ProgramRunner;

  Reply Run(const Case& c, double timeout) override {
    if (traces()) RemoveTree(TracePath(scratch_));
    if (!process_) process_.emplace(LaunchIn(scratch_, "", Epsilon()), witness());
    Finished run = process_->Exchange(PersistentRequest(c), timeout);
    const Ending ending = run.ending;
    if (ending != Ending::kReplied) Restart();

    Attempt attempt = AttemptOf(std::move(run), timeout, scratch_);
    if (ending == Ending::kExited && !IsFailure(attempt.result)) {
      attempt.result = CaseResult::kCrash;
      attempt.reason = attempt.variant = "exited before it printed the line `end`";
    } else if (ending == Ending::kTimedOut) {
      attempt.reason = fmt::format(
          "had not printed and flushed the line `end` after {:g} s (see --timeout)", timeout);
    }
    return {std::move(attempt)};
  }

  bool is_warm() const override { return process_.has_value(); }
  void Restart() override { process_.reset(); }

  std::optional<Attempt> Finish(double timeout) override {
    if (!process_) return std::nullopt;
    Finished run = process_->Wait(timeout);
    Restart();
    Attempt attempt = AttemptOf(std::move(run), timeout, scratch_);
    if (IsFailure(attempt.result)) {
      attempt.reason = "at the end of its input: " + attempt.reason;
    } else if (const std::string word = FirstWord(attempt.out); !word.empty()) {
      attempt.result = CaseResult::kMalformedOutput;
      attempt.reason = fmt::format("printed {} after the line `end` of this case", Quoted(word));
    } else {
      return std::nullopt;
    }
    attempt.at_exit = true;
    return attempt;
  }

 private:
  const ScratchDirectory scratch_;
  std::optional<Process> process_;
};

}  // namespace

std::unique_ptr<Runner> CommandRunner(const SolverCommand& command, std::size_t max_output_mib) {
  if (command.persistent) return std::make_unique<PersistentRunner>(command.words, max_output_mib);
  return std::make_unique<OneShotRunner>(command.words, max_output_mib);
}

std::string PerturbValue() {
  const char* const own = std::getenv(kPerturb);
  return own != nullptr ? own : "165";
}

}  // namespace hypermatch
