#include "src/oracle/report/causes.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "src/oracle/suite/case_file.h"
#include "src/oracle/suite/fingerprint.h"

namespace hypermatch {
namespace {

constexpr char kTooMany[] = "too many failures";
constexpr char kAfterTimeOut[] = "a smaller case of its family timed out";

// A broken rule fails hundreds of cases, and each costs a new process. So this many repeats of one
// count as a further cause.
constexpr std::size_t kRepeatsThatCount = 5;

// The kind of failure, and the first letters of its reason.
std::string Symptom(const Attempt& attempt) {
  constexpr std::size_t kLetters = 60;
  std::string letters;
  for (const char c : attempt.reason) {
    if (std::isalpha(static_cast<unsigned char>(c)) != 0 && letters.size() < kLetters) letters += c;
  }
  return fmt::format("{}|{}|{}", Name(attempt.result), attempt.variant, letters);
}

// A slow algorithm times out on stress cases, and should still get the others.
std::string Series(const Case& c) { return c.stress ? c.family + " stress" : c.family; }

std::string FamilyKey(const Case& c, const ShrunkFailure& unshrunk) {
  if (unshrunk.attempt.check) return std::string(Name(*unshrunk.attempt.check));
  // What depends on earlier cases says little about the family of this one.
  return fmt::format("{}|in {}", Symptom(unshrunk.attempt),
                     unshrunk.earlier.empty() ? Series(c) : "a sequence");
}

// Least instances of one size mostly differ in their numbering alone.
std::string ShrunkKey(const ShrunkFailure& shrunk) {
  if (shrunk.attempt.check) return std::string(Name(*shrunk.attempt.check));
  const Case& c = shrunk.smallest;
  const CaseSize size = SizeOf(c);
  const std::uint64_t fingerprint = c.cover ? Fingerprint(*c.cover) : Fingerprint(c.graph);
  return fmt::format("{}|{} {} {} {} {}", Symptom(shrunk.attempt), size.a, size.b, size.edges,
                     shrunk.earlier.size(), shrunk.minimal ? 0 : fingerprint);
}

std::size_t NoteFirst(std::map<std::string, std::size_t>& first, const std::string& key,
                      std::size_t i) {
  std::size_t& least = first.try_emplace(key, i).first->second;
  return least = std::min(least, i);
}

CaseReport NotRun(const Case& c, const char* why) {
  CaseReport report = BlankReport(c);
  report.reason = why;
  return report;
}

}  // namespace

CaseReport BlankReport(const Case& c) {
  return {.id = c.id, .family = c.family, .num_edges = SizeOf(c).edges, .stress = c.stress};
}

Causes::Causes(const std::vector<Case>& cases, bool generated, std::size_t limit)
    : cases_(cases),
      generated_(generated),
      limit_(limit),
      reports_(cases.size()),
      done_(cases.size()),
      family_keys_(cases.size()) {}

bool Causes::FollowsTimeOut(std::size_t i) const {
  const auto first = first_time_out_.find(Series(cases_[i]));
  return first != first_time_out_.end() && first->second < i;
}

std::optional<std::size_t> Causes::Next() {
  while (next_ < cases_.size() && !stopped()) {
    const std::size_t i = next_++;
    if (!FollowsTimeOut(i)) return i;
    Done(i, {});
  }
  return std::nullopt;
}

bool Causes::NoteFailure(std::size_t i, const ShrunkFailure& unshrunk) {
  const Case& c = cases_[i];
  // A user's files have nothing in common but their folder.
  if (limit_ == 0 || !generated_) return true;
  const Attempt& attempt = unshrunk.attempt;
  if (attempt.result == CaseResult::kTimeOut && !attempt.at_exit) {
    NoteFirst(first_time_out_, Series(c), i);
  }
  family_keys_[i] = FamilyKey(c, unshrunk);
  return NoteFirst(first_of_key_, family_keys_[i], i) == i;
}

void Causes::Done(std::size_t i, CaseReport report) {
  if (stopped()) return;
  reports_[i] = std::move(report);
  done_[i] = true;
  if (i < settled_) Settle(i);
  while (!stopped() && settled_ < cases_.size() && done_[settled_]) Settle(settled_++);
}

void Causes::Interrupt(std::size_t i) {
  if (IsFailure(reports_[i].result)) return;
  CaseReport report = NotRun(cases_[i], "the run was interrupted during this case");
  report.result = CaseResult::kUndecided;
  Done(i, std::move(report));
}

void Causes::Settle(std::size_t i) {
  CaseReport& report = reports_[i];
  if (FollowsTimeOut(i)) report = NotRun(cases_[i], kAfterTimeOut);
  if (limit_ == 0 || !report.shrunk) return;

  const std::array keys = {family_keys_[i], ShrunkKey(*report.shrunk)};
  for (const std::string& key : keys) {
    const auto known = id_of_key_.find(key);
    if (known != id_of_key_.end() && report.same_cause_as.empty()) {
      report.same_cause_as = known->second;
    }
  }
  const bool is_new = report.same_cause_as.empty();
  if (!keys[0].empty()) id_of_key_.emplace(keys[0], is_new ? report.id : report.same_cause_as);
  if (is_new) id_of_key_.emplace(keys[1], report.id);
  if (!is_new && generated_ && report.shrunk->attempt.check &&
      ++repeats_ % kRepeatsThatCount == 0) {
    ++count_;
  }
  if (!is_new) report.shrunk.reset();
  // Each time-out costs so much that it counts, whatever its cause.
  if (is_new || report.result == CaseResult::kTimeOut) ++count_;
}

std::vector<CaseReport> Causes::Reports() && {
  // Only an interrupt leaves gaps. What other jobs have found beyond one still counts.
  for (std::size_t i = settled_; i < cases_.size(); ++i) {
    if (!done_[i]) Done(i, NotRun(cases_[i], "the run was interrupted"));
  }
  // Another job may have got further.
  for (std::size_t i = settled_; i < cases_.size(); ++i) reports_[i] = NotRun(cases_[i], kTooMany);
  return std::move(reports_);
}

}  // namespace hypermatch
