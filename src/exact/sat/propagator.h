// Unit propagation with two watched literals, over clauses that come and go.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <span>
#include <vector>

namespace hypermatch {

class Propagator {
 public:
  using ClauseId = std::uint32_t;  // counted from 0
  static constexpr ClauseId kNoClause = UINT32_MAX;

  explicit Propagator(int variables);

  // A stored clause takes no part until it is switched on. Its literals may change their order.
  ClauseId Store(std::span<const int> literals);
  std::span<const int> literals(ClauseId c) const {
    return std::span(literals_).subspan(clauses_[c].start, clauses_[c].size);
  }
  std::size_t num_clauses() const { return clauses_.size(); }

  // Both return a clause all of whose literals are false, or kNoClause.
  ClauseId SwitchOn(ClauseId c);
  ClauseId Propagate();
  void SwitchOff(ClauseId c) { clauses_[c].is_on = false; }

  // Makes a literal true, unless its variable has a value.
  void Assign(int literal, ClauseId reason = kNoClause);
  // Only to a length that the trail had when nothing was left to propagate.
  void ShortenTrail(std::size_t length);

  // The true literals, oldest first.
  const std::vector<int>& trail() const { return trail_; }
  bool IsFalse(int literal) const { return is_false_[Index(literal)] != 0; }
  // These two take either literal of a variable that has a value.
  std::size_t place(int literal) const { return assigned_[Variable(literal)].place; }
  ClauseId reason(int literal) const { return assigned_[Variable(literal)].reason; }

  static std::size_t Variable(int literal) { return static_cast<std::size_t>(std::abs(literal)); }

 private:
  struct Clause {
    std::size_t start;
    std::uint32_t size;
    bool is_on;
  };
  // It is stale, and dropped when met, unless the clause is on and has the literal in its first
  // two.
  struct Watch {
    ClauseId clause;
    int blocker;  // another of its literals: while that is true, the clause needs no visit
  };
  struct Assigned {
    std::uint32_t place;
    ClauseId reason;
  };

  static std::size_t Index(int literal) { return 2 * Variable(literal) + (literal < 0 ? 1 : 0); }
  ClauseId VisitWatchers(int falsified);

  std::vector<int> literals_;
  std::vector<Clause> clauses_;
  std::vector<std::vector<Watch>> watches_;  // by Index
  std::vector<std::uint8_t> is_false_;       // by Index
  std::vector<Assigned> assigned_;           // by variable
  std::vector<int> trail_;
  std::size_t propagated_ = 0;  // of the trail
};

}  // namespace hypermatch
