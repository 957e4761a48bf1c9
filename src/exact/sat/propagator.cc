#include "src/exact/sat/propagator.h"

#include <algorithm>
#include <utility>

#include "src/exact/limit.h"

namespace hypermatch {

Propagator::Propagator(int variables)
    : watches_(Index(-variables) + 2),
      is_false_(watches_.size()),
      assigned_(Variable(variables) + 1) {}

Propagator::ClauseId Propagator::Store(std::span<const int> literals) {
  RequireAtMost(kNoClause, clauses_.size() + 1, "clauses");
  clauses_.push_back({literals_.size(), static_cast<std::uint32_t>(literals.size()), false});
  literals_.insert(literals_.end(), literals.begin(), literals.end());
  return static_cast<ClauseId>(clauses_.size() - 1);
}

Propagator::ClauseId Propagator::SwitchOn(ClauseId c) {
  clauses_[c].is_on = true;
  const std::span<int> clause = std::span(literals_).subspan(clauses_[c].start, clauses_[c].size);
  // The literals that became false last are the first to be free again on a shorter trail.
  const auto lateness = [&](int literal) { return IsFalse(literal) ? place(literal) : SIZE_MAX; };
  for (std::size_t i = 0; i < std::min<std::size_t>(2, clause.size()); ++i) {
    std::swap(clause[i], *std::ranges::max_element(clause.subspan(i), {}, lateness));
  }
  if (clause.size() >= 2) {
    watches_[Index(clause[0])].push_back({c, clause[1]});
    watches_[Index(clause[1])].push_back({c, clause[0]});
  }
  if (clause.empty() || IsFalse(clause[0])) return c;
  if (clause.size() == 1 || IsFalse(clause[1])) Assign(clause[0], c);
  return Propagate();
}

Propagator::ClauseId Propagator::Propagate() {
  ClauseId conflict = kNoClause;
  while (conflict == kNoClause && propagated_ < trail_.size()) {
    conflict = VisitWatchers(-trail_[propagated_++]);
  }
  return conflict;
}

Propagator::ClauseId Propagator::VisitWatchers(int falsified) {
  std::vector<Watch>& watches = watches_[Index(falsified)];
  ClauseId conflict = kNoClause;
  auto kept = watches.begin();
  auto next = watches.begin();
  while (next != watches.end() && conflict == kNoClause) {
    const Watch watch = *next++;
    if (IsFalse(-watch.blocker)) {
      *kept++ = watch;
      continue;
    }
    const Clause clause = clauses_[watch.clause];
    if (!clause.is_on) continue;
    int* const first = &literals_[clause.start];
    int* const end = first + clause.size;
    if (first[0] == falsified) std::swap(first[0], first[1]);
    if (first[1] != falsified) continue;
    int* const free =
        IsFalse(-first[0]) ? end : std::find_if(first + 2, end, [&](int l) { return !IsFalse(l); });
    if (free != end) {
      std::swap(first[1], *free);
      watches_[Index(first[1])].push_back({watch.clause, first[0]});
      continue;
    }
    *kept++ = {watch.clause, first[0]};
    if (IsFalse(first[0])) conflict = watch.clause;
    Assign(first[0], watch.clause);
  }
  watches.erase(kept, next);
  return conflict;
}

void Propagator::Assign(int literal, ClauseId reason) {
  if (IsFalse(literal) || IsFalse(-literal)) return;
  is_false_[Index(-literal)] = 1;
  assigned_[Variable(literal)] = {static_cast<std::uint32_t>(trail_.size()), reason};
  trail_.push_back(literal);
}

void Propagator::ShortenTrail(std::size_t length) {
  for (; trail_.size() > length; trail_.pop_back()) is_false_[Index(-trail_.back())] = 0;
  propagated_ = length;
}

}  // namespace hypermatch
