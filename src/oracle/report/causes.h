// Tells the causes of failures apart, so that one bug is shrunk and counted once, and so decides
// which cases still run. Two failures with traces have one cause if they break the same check.
// Others have if their kinds and reasons agree, numbers aside, and either their cases are of one
// generated family or they shrink to the same size.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "src/oracle/report/results.h"

namespace hypermatch {

CaseReport BlankReport(const Case& c);

// Cases may be done in any order; the outcome is as if they were done in theirs. Not thread-safe.
class Causes {
 public:
  // `cases` must outlive this. With a `limit` of 0, each case runs and each failure is its own.
  Causes(const std::vector<Case>& cases, bool generated, std::size_t limit);

  // The next case to run. Those that follow a time-out in their family would only take as long.
  std::optional<std::size_t> Next();
  // False if an earlier case is known to have the same cause, so that this one need not be shrunk.
  bool NoteFailure(std::size_t i, const ShrunkFailure& unshrunk);
  // A failure must have `shrunk`, if only as it came. A case that passed may come again, failed.
  void Done(std::size_t i, CaseReport report);
  // The run was interrupted during this case, which so is undecided, unless it has failed.
  void Interrupt(std::size_t i);
  bool stopped() const { return limit_ > 0 && count_ >= limit_; }

  std::vector<CaseReport> Reports() &&;

 private:
  bool FollowsTimeOut(std::size_t i) const;
  void Settle(std::size_t i);

  const std::vector<Case>& cases_;
  const bool generated_;
  const std::size_t limit_;
  std::size_t next_ = 0;
  std::vector<CaseReport> reports_;
  std::vector<bool> done_;
  std::vector<std::string> family_keys_;  // of the failures of generated cases

  // The lowest case so far, in whatever order they were done.
  std::map<std::string, std::size_t> first_of_key_;
  std::map<std::string, std::size_t> first_time_out_;

  // Of the cases before `settled_`, which are all done.
  std::size_t settled_ = 0;
  std::size_t count_ = 0;
  std::size_t repeats_ = 0;                       // of broken checks
  std::map<std::string, std::string> id_of_key_;  // the case that stands for that cause
};

}  // namespace hypermatch
