#include "src/oracle/judge/judge.h"

#include <fmt/format.h>

#include <ctime>
#include <string_view>
#include <utility>

#include "invariants/answer_checker.h"
#include "invariants/failure.h"
#include "src/exact/exact.h"
#include "src/formats/answer.h"
#include "src/oracle/judge/judge_covers.h"
#include "src/oracle/judge/replay.h"

namespace hypermatch {
namespace {

constexpr std::string_view kHasMatching = "the instance has a perfect matching";

// Why the promise rules out this status on this case, or nothing if it does not.
std::string_view Objection(Promise promise, Status status, const Case& c) {
  if (status == Status::kMatching) return {};
  if (promise == Promise::kMaximum) {
    return status == Status::kMaximum ? "" : "the promise `maximum` asks for MAXIMUM or MATCHING";
  }
  if (status == Status::kMaximum) return "only the promise `maximum` takes that (see --promise)";
  if (promise == Promise::kHaxell) {
    return "the instance meets Haxell's condition, so it has a perfect matching";
  }
  if (status == Status::kNoMatching && c.has_matching == true) return kHasMatching;
  if (promise == Promise::kExact && status == Status::kViolation) {
    return "the promise `exact` asks for MATCHING or NO-MATCHING";
  }
  if (promise == Promise::kCertifying && status == Status::kNoMatching) {
    return "the promise `certifying` asks for MATCHING or VIOLATION (see --promise)";
  }
  return {};
}

[[noreturn]] void Refuted(const Case& c, Status by) {
  throw InvariantFailure(
      fmt::format("a valid {} refutes what was known of case {}", Name(by), c.id));
}

// The solver must not be blamed, or praised, by a ground truth that it has just disproved.
void RequireConsistent(const Case& c, const Answer& verified) {
  if (verified.status == Status::kViolation) {
    if (c.meets_condition) Refuted(c, verified.status);
    return;
  }
  const bool says_no = verified.status == Status::kNoMatching;
  const bool perfect = !says_no && verified.matching.size() == c.graph.num_a();
  if (c.has_matching == !perfect ||
      (!says_no && c.maximum_size && c.maximum_size != verified.matching.size())) {
    Refuted(c, verified.status);
  }
}

Attempt JudgeAnswer(const Case& c, const Answer& answer, const Terms& terms) {
  if (answer.status == Status::kUnknown) {
    return {CaseResult::kGaveUp, "", "answered UNKNOWN, which keeps no promise"};
  }
  const std::string status(Name(answer.status));
  const auto wrong = [&](std::string_view why) {
    const char* const joint = why.find(", but ") == std::string_view::npos ? ", but" : ":";
    return Attempt{CaseResult::kWrongAnswer, status,
                   fmt::format("answered {}{} {}", status, joint, why)};
  };
  // An answer that the promise rules out is not worth a search.
  const std::string_view objection = Objection(terms.promise, answer.status, c);
  const Verdict verdict =
      CheckPatiently(c, answer, objection.empty() ? terms.search_seconds : 0, terms.from_zero);
  if (verdict.verified()) RequireConsistent(c, answer);
  if (!objection.empty()) return wrong(objection);
  if (verdict.verified()) return {CaseResult::kPassed};
  if (IsMiniatureViolation(answer, c.epsilon) && verdict.outcome != Outcome::kRejected) {
    return {CaseResult::kPassed};
  }
  if (verdict.outcome == Outcome::kUnknown) return {CaseResult::kUndecided, "", verdict.reason};
  if (answer.status != Status::kNoMatching || answer.certificate) return wrong(verdict.reason);
  if (c.has_matching == false) Refuted(c, Status::kMatching);
  return wrong(kHasMatching);
}

Attempt JudgeOutput(const Case& c, Reply& reply, const Terms& terms) {
  try {
    if (c.cover) return JudgeCovers(*c.cover, reply.attempt.out, terms);
    if (!reply.answer) reply.answer = ReadAnswer({"standard output", reply.attempt.out});
  } catch (const ParseError& error) {
    return {CaseResult::kMalformedOutput, "", error.what()};
  }
  return JudgeAnswer(c, *reply.answer, terms);
}

void Blame(Attempt& attempt, CaseResult result, std::string variant, std::string reason) {
  attempt.result = result;
  attempt.variant = std::move(variant);
  attempt.reason = std::move(reason);
}

// Adds what the trace shows to what is known of the attempt. An illegal step comes before anything
// else that went wrong, so it is named whatever that was.
void JudgeTrace(const Case& c, Reply& reply, bool ended_well, const Terms& terms) {
  Attempt& attempt = reply.attempt;
  const bool failed = IsFailure(attempt.result);
  if (!attempt.trace) {
    if (failed) return;
    return Blame(attempt, CaseResult::kIllegalTrace, "missing", "left no readable file at {trace}");
  }
  // A solver that was cut off may have left half a line.
  const std::size_t whole = ended_well ? attempt.trace->size() : attempt.trace->rfind('\n') + 1;
  Replay replay(c.graph, c.epsilon, terms.from_zero);
  const Verdict verdict = replay.Judge({"trace", attempt.trace->substr(0, whole)});
  if (verdict.verified()) {
    const Status due = replay.monitor().stopped() ? Status::kViolation : Status::kMatching;
    // Above epsilon = 1 a VIOLATION proves nothing, so only the trace can vouch for it.
    if (!failed && c.epsilon.is_miniature() && reply.answer && reply.answer->status != due) {
      Blame(attempt, CaseResult::kWrongAnswer, "not as traced",
            fmt::format("answered {}, but its trace leads to {}", Name(reply.answer->status),
                        Name(due)));
    }
    if (attempt.result != CaseResult::kWrongAnswer) return;
    attempt.check = Check::kAnswer;
    attempt.reason += fmt::format("\nits steps are legal, but check {} ({}) failed after them",
                                  Name(Check::kAnswer), Rule(Check::kAnswer));
    return;
  }
  const std::optional<Failure>& failure = replay.failure();
  if (failed && (!failure || failure->check == Check::kWholeRun)) return;
  if (failure) attempt.check = failure->check;
  if (failure) attempt.illegal_line = replay.line();
  if (!ended_well) {
    attempt.reason += "\nbefore that: " + verdict.reason;
    return;
  }
  Blame(attempt, CaseResult::kIllegalTrace, failure ? std::string(Name(failure->check)) : "",
        verdict.reason + (failed ? "\nafter that: " + attempt.reason : ""));
}

}  // namespace

// The search is limited by the wall clock, so one that had little of the processor is tried again,
// for longer.
Verdict CheckPatiently(const Case& c, const Answer& answer, double seconds, bool from_zero) {
  constexpr double kMostSlowdown = 16;
  for (double limit = seconds;; limit *= 4) {
    const std::clock_t start = std::clock();
    Verdict verdict = CheckWithSearch(c.graph, answer, c.epsilon,
                                      {.a = {}, .b = {}, .from_zero = from_zero}, limit);
    const double used = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    const bool starved = used < seconds / 2 && limit < kMostSlowdown * seconds;
    if (verdict.outcome != Outcome::kUnknown || !starved) return verdict;
  }
}

Attempt RunCase(Runner& runner, const Case& c, const Terms& terms) {
  Reply reply = runner.Run(c, terms.timeout);
  Attempt& attempt = reply.attempt;
  const bool ended_well = !IsFailure(attempt.result);
  const bool is_text = !reply.answer;
  if (ended_well) {
    Attempt judged = JudgeOutput(c, reply, terms);
    Blame(attempt, judged.result, std::move(judged.variant), std::move(judged.reason));
  }
  if (runner.traces()) JudgeTrace(c, reply, ended_well, terms);
  if (!is_text && reply.answer && IsFailure(attempt.result)) {
    attempt.out = WriteAnswer(*reply.answer);
  }
  return std::move(attempt);
}

Attempt RunAfresh(Runner& runner, std::span<const Case> earlier, const Case& c,
                  const Terms& terms) {
  runner.Restart();
  for (const Case& before : earlier) {
    Attempt attempt = runner.Run(before, terms.timeout).attempt;
    if (!IsFailure(attempt.result)) continue;
    attempt.variant = "earlier " + attempt.variant;
    attempt.reason = "on one of the earlier cases: " + attempt.reason;
    return attempt;
  }
  Attempt attempt = RunCase(runner, c, terms);
  if (IsFailure(attempt.result)) {
    runner.Restart();
    return attempt;
  }
  return runner.Finish(terms.timeout).value_or(std::move(attempt));
}

}  // namespace hypermatch
