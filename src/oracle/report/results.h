// What comes of testing a solver.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "invariants/failure.h"
#include "src/oracle/suite/case.h"

namespace hypermatch {

enum class CaseResult {
  kPassed,
  kUndecided,  // it answered NO-MATCHING, and we could not find out whether that is true
  kNotRun,
  // The failures.
  kWrongAnswer,
  kMalformedOutput,
  kGaveUp,
  kCrash,
  kTimeOut,
  kFlood,
  kIllegalTrace,
  kException,
};

constexpr bool IsFailure(CaseResult result) { return result >= CaseResult::kWrongAnswer; }

constexpr std::string_view Name(CaseResult result) {
  constexpr std::string_view kNames[] = {
      "passed", "undecided", "not run", "wrong answer",  "malformed output", "gave up",
      "crash",  "time-out",  "flood",   "illegal trace", "exception"};
  return kNames[static_cast<int>(result)];
}

// One run of the solver on one instance.
struct Attempt {
  CaseResult result = CaseResult::kNotRun;
  // Tells failures of one kind apart: the signal, the exit code, the exception, the status
  // answered.
  std::string variant = {};
  std::string reason = {};
  std::string out = {};  // its answer, as text
  std::string err = {};
  std::optional<std::string> trace = {};
  double seconds = 0;
  bool at_exit = false;  // a persistent solver answered, and failed when its input ended
  // If it has a trace: the check that its first illegal step breaks, with that step's line, or
  // kAnswer if the steps are legal and the answer is wrong.
  std::optional<Check> check = {};
  std::size_t illegal_line = 0;
};

// A failure, on the smallest instance that was found to show it.
struct ShrunkFailure {
  Case smallest;    // with the id of the case that it was shrunk from, which may be an earlier one
  Attempt attempt;  // on `smallest`
  // A persistent solver passes `smallest` alone, and fails it after these.
  std::vector<Case> earlier = {};
  bool repeatable = true;  // false if a persistent solver never failed so again
  std::uint64_t runs = 0;
  bool minimal = false;  // false if the budget ran out
  // Set once it is saved.
  std::string saved_path = {};
  std::string reproduce = {};           // through `hypermatch conform`
  std::string by_hand = {};             // the solver alone
  std::string explain = {};             // `hypermatch replay --explain`, if a check failed
  std::string draw = {};                // a picture of that
  std::vector<std::string> hints = {};  // the usual slips that would explain it
};

struct CaseReport {
  std::string id;
  std::string family;
  std::uint32_t num_edges = 0;
  bool stress = false;
  CaseResult result = CaseResult::kNotRun;
  std::string reason = {};  // unless it passed
  double seconds = 0;
  // A failure has one of these two: it was shrunk, or it is like that of the case with this id.
  std::optional<ShrunkFailure> shrunk = {};
  std::string same_cause_as = {};
  // If it passed and its steps were judged: the names of the rarely used rules that they came to.
  std::vector<std::string_view> rules_reached = {};

  bool passed() const { return result == CaseResult::kPassed; }
  // The result, the reason and the shrunk instance, as the command prints them.
  std::string ToString() const;
};

struct Tally {
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t undecided = 0;
  std::size_t not_run = 0;

  void Add(CaseResult result);
  std::size_t total() const { return passed + failed + undecided + not_run; }
  // PASSED, FAILED or UNDECIDED.
  std::string_view verdict() const;
};

struct ConformReport {
  Promise promise = Promise::kCertifying;
  bool steps_judged = false;
  std::vector<CaseReport> cases = {};  // small first
  // Further cases, which `max_rank`, `max_edges`, `max_vertices` or `backtracking` kept out.
  std::size_t left_out = 0;
  bool interrupted = false;  // by a signal, so that not every case has run

  Tally tally() const;
  // Every case was run, and passed.
  bool passed() const { return tally().passed == cases.size(); }
  // What the command prints: each failure, each family's result, and last the verdict. Only stress
  // cases show a time, so otherwise equal runs give equal text.
  std::string ToString() const;
};

std::ostream& operator<<(std::ostream& out, const CaseReport& report);
std::ostream& operator<<(std::ostream& out, const ConformReport& report);

}  // namespace hypermatch
