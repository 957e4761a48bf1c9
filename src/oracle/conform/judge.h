// One run of another implementation on one case, and what it amounts to.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "src/oracle/families/suite.h"
#include "src/oracle/process/words.h"

namespace hypermatch {

// The implementation under test, and the terms that it is held to.
struct Subject {
  Words command = {};
  Promise promise = Promise::kCertifying;
  double timeout = 10;              // seconds for one case
  std::size_t max_output_mib = 64;  // for each of standard output, standard error and the trace

  bool traces() const { return Mentions(command, kTracePlaceholder); }
};

enum class Result {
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
};

constexpr bool IsFailure(Result result) { return result >= Result::kWrongAnswer; }

constexpr std::string_view Name(Result result) {
  constexpr std::string_view kNames[] = {
      "passed",  "undecided", "not run",  "wrong answer", "malformed output",
      "gave up", "crash",     "time-out", "flood",        "illegal trace"};
  return kNames[static_cast<int>(result)];
}

struct Attempt {
  Result result = Result::kNotRun;
  // Tells failures of one kind apart: the signal, the exit code, the status answered.
  std::string variant = {};
  std::string reason = {};
  std::string out = {};
  std::string err = {};
  std::optional<std::string> trace = {};
  double seconds = 0;
};

// Judges by certificate and ground truth only. Where a bare NO-MATCHING needs a truth that the case
// lacks, searches for up to `search_seconds`. Throws what RunProcess throws, and InvariantFailure
// if a verified answer refutes what the case says is known.
Attempt RunCase(const Subject& subject, const Case& c, double search_seconds);

}  // namespace hypermatch
