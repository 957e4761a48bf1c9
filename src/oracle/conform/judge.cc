#include "src/oracle/conform/judge.h"

#include <fmt/core.h>

#include <cstring>
#include <utility>

#include "invariants/answer_checker.h"
#include "invariants/failure.h"
#include "src/exact/exact.h"
#include "src/formats/answer.h"
#include "src/formats/native.h"
#include "src/io/output.h"
#include "src/io/source.h"
#include "src/oracle/conform/directory.h"
#include "src/oracle/process/process.h"
#include "src/oracle/replay.h"

namespace hypermatch {
namespace {

constexpr std::size_t kKeptOfFlood = std::size_t{64} << 10;

std::string DescribeSignal(int signal) {
  const char* const description = sigdescr_np(signal);
  return fmt::format("killed by signal {} ({})", signal, description ? description : "unnamed");
}

// A failure, unless the process ended as a solver should.
std::optional<Attempt> JudgeEnding(const Subject& subject, const Finished& run) {
  const auto flood = [&](const char* what) {
    return Attempt{Result::kFlood, what,
                   fmt::format("wrote more than {} MiB to {} (see --max-output)",
                               subject.max_output_mib, what)};
  };
  const auto crash = [](const std::string& how) { return Attempt{Result::kCrash, how, how}; };
  switch (run.ending) {
    case Ending::kFloodedOut:
      return flood("standard output");
    case Ending::kFloodedErr:
      return flood("standard error");
    case Ending::kFloodedFile:
      return flood("its trace");
    case Ending::kTimedOut:
      return Attempt{
          Result::kTimeOut, "",
          fmt::format("still running after {:g} s (see --timeout, --max-edges)", subject.timeout)};
    case Ending::kSignalled:
      return crash(DescribeSignal(run.code));
    case Ending::kExited:
      break;
  }
  if (run.code == 0 || run.code == 10 || run.code == 20) return std::nullopt;
  return crash(fmt::format("exit code {}; only 0, 10 and 20 are normal", run.code));
}

// Why the promise rules out this status on this case, or nothing if it does not.
std::string_view Objection(Promise promise, Status status, const Case& c) {
  if (status == Status::kMatching) return {};
  if (promise == Promise::kHaxell) {
    return "the instance meets Haxell's condition, so it has a perfect matching";
  }
  if (status == Status::kNoMatching && c.has_matching == true) {
    return "the instance has a perfect matching";
  }
  if (promise == Promise::kExact && status == Status::kViolation) {
    return "the promise `exact` asks for MATCHING or NO-MATCHING";
  }
  if (promise == Promise::kCertifying && status == Status::kNoMatching) {
    return "the promise `certifying` asks for MATCHING or VIOLATION (see --promise)";
  }
  return {};
}

// The solver must not be blamed, or praised, by a ground truth that it has just disproved.
void RequireConsistent(const Case& c, Status verified) {
  const bool refuted = verified == Status::kMatching    ? c.has_matching == false
                       : verified == Status::kViolation ? c.meets_condition
                                                        : c.has_matching == true;
  if (refuted) {
    throw InvariantFailure(
        fmt::format("a valid {} refutes what was known of case {}", Name(verified), c.id));
  }
}

Attempt JudgeAnswer(Promise promise, const Case& c, const std::string& out, double search_seconds) {
  Answer answer;
  try {
    answer = ReadAnswer({"standard output", out});
  } catch (const ParseError& error) {
    return {Result::kMalformedOutput, "", error.what()};
  }
  if (answer.status == Status::kUnknown) {
    return {Result::kGaveUp, "", "answered UNKNOWN, which keeps no promise"};
  }
  const std::string status(Name(answer.status));
  const auto wrong = [&](std::string_view why) {
    return Attempt{Result::kWrongAnswer, status, fmt::format("answered {}, but {}", status, why)};
  };
  Verdict verdict = CheckAnswer(c.graph, answer, c.epsilon);
  if (verdict.verified()) RequireConsistent(c, answer.status);
  if (const std::string_view why = Objection(promise, answer.status, c); !why.empty()) {
    return wrong(why);
  }
  if (verdict.outcome == Outcome::kUnknown) {  // a bare NO-MATCHING
    if (c.has_matching == false) return {Result::kPassed};
    verdict = CheckWithSearch(c.graph, answer, c.epsilon, {}, search_seconds);
    if (verdict.outcome == Outcome::kUnknown) return {Result::kUndecided, "", verdict.reason};
    if (!verdict.verified()) return wrong("the instance has a perfect matching");
  }
  return verdict.verified() ? Attempt{Result::kPassed} : wrong(verdict.reason);
}

Attempt JudgeTrace(const Case& c, const std::optional<std::string>& trace) {
  if (!trace) return {Result::kIllegalTrace, "missing", "left no readable file at {trace}"};
  const Verdict verdict = Replay(c.graph, c.epsilon, {"trace", *trace});
  if (verdict.verified()) return {Result::kPassed};
  return {Result::kIllegalTrace, "", verdict.reason};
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

struct Execution {
  Finished run;
  std::optional<std::string> trace;
};

Execution Execute(const Subject& subject, const Case& c) {
  // Each run has a directory of its own, so no trace can be left over from another.
  const ScratchDirectory scratch;
  const std::string instance = JoinPath(scratch.path(), "instance.hm");
  const std::string trace_path = subject.traces() ? JoinPath(scratch.path(), "trace") : "";
  WriteFile(instance, WriteNative(c.graph));
  Finished run = RunProcess(
      {.words = Substitute(subject.command, instance, c.epsilon, trace_path),
       .environment = {"HYPERMATCH_EPSILON=" + AsFraction(c.epsilon)},
       .input_path = Mentions(subject.command, kInstancePlaceholder) ? "/dev/null" : instance,
       .watched_path = trace_path,
       .timeout = subject.timeout,
       .max_bytes = subject.max_output_mib << 20});

  std::optional<std::string> trace;
  if (run.ending != Ending::kFloodedFile) trace = ReadTrace(trace_path);
  return {std::move(run), std::move(trace)};
}

}  // namespace

Attempt RunCase(const Subject& subject, const Case& c, double search_seconds) {
  auto [run, trace] = Execute(subject, c);
  std::optional<Attempt> abnormal = JudgeEnding(subject, run);
  Attempt attempt =
      abnormal ? std::move(*abnormal) : JudgeAnswer(subject.promise, c, run.out, search_seconds);
  if (subject.traces() && !IsFailure(attempt.result)) {
    if (Attempt steps = JudgeTrace(c, trace); IsFailure(steps.result)) attempt = std::move(steps);
  }
  attempt.out =
      attempt.result == Result::kFlood ? run.out.substr(0, kKeptOfFlood) : std::move(run.out);
  attempt.err = std::move(run.err);
  attempt.trace = std::move(trace);
  attempt.seconds = run.seconds;
  return attempt;
}

}  // namespace hypermatch
