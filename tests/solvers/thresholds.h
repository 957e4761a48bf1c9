// The four comparisons of the algorithm, right or with a mistake.
#pragma once

#include <cmath>
#include <cstdint>

#include "src/model/parameters.h"
#include "tests/solvers/plain.h"

namespace hypermatch::variants {

class Thresholds {
 public:
  Thresholds(const Parameters& p, Mistake mistake) : p_(p), mistake_(mistake) {
    const double epsilon = Real(p.epsilon.numerator()) / Real(p.epsilon.denominator());
    mu_ = epsilon * epsilon / (10.0 * p.r * p.r);
    delta_ = epsilon / (5.0 * p.r * p.r);
  }

  // Whether a vertex with this many edges in X may take another.
  bool HasRoom(std::uint64_t degree, bool is_root) const {
    if (mistake_ == Mistake::kDegreeLow) return degree < p_.U - 1;
    if (mistake_ == Mistake::kDegreeHigh) return degree <= p_.U;
    if (mistake_ == Mistake::kDegreeFloor) return std::uint64_t{1} >= p_.mu * (degree + 1);
    if (mistake_ == Mistake::kDegreeCountsBlocker) return degree + (is_root ? 0 : 1) < p_.U;
    if (mistake_ == Mistake::kNoDegreeBound) return true;
    if (mistake_ == Mistake::kDoubles) return Real(degree) < std::ceil(1 / mu_);
    return degree < p_.U;
  }

  bool Collapses(std::uint64_t addable, std::uint64_t x) const {
    if (addable == 0) return false;
    if (mistake_ == Mistake::kCollapseLow) return addable > p_.mu * (x - 1);
    if (mistake_ == Mistake::kCollapseHigh) return addable > p_.mu * (x + 1);
    if (mistake_ == Mistake::kCollapseInclusive) return addable >= p_.mu * x;
    if (mistake_ == Mistake::kEagerCollapse) return true;
    if (mistake_ == Mistake::kDoubles) return Real(addable) > mu_ * Real(x);
    return addable > p_.mu * x;
  }

  bool Commits(std::uint64_t added, std::uint64_t x) const {
    if (added == 0) return false;
    if (mistake_ == Mistake::kCommitLow) return added >= p_.mu * (x - 1);
    if (mistake_ == Mistake::kCommitHigh) return added >= p_.mu * (x + 1);
    if (mistake_ == Mistake::kCommitStrict) return added > p_.mu * x;
    if (mistake_ == Mistake::kAlwaysCommit) return true;
    if (mistake_ == Mistake::kDoubles) return Real(x + added) >= (1 + mu_) * Real(x);
    return added >= p_.mu * x;
  }

  bool Stops(std::uint64_t x, std::uint64_t y_below) const {
    if (x == 0) return true;
    if (mistake_ == Mistake::kStopLow) return x <= p_.delta * (y_below - 1);
    if (mistake_ == Mistake::kStopHigh) return x <= p_.delta * (y_below + 1);
    if (mistake_ == Mistake::kStopStrict) return x < p_.delta * y_below;
    if (mistake_ == Mistake::kStopOnEmpty) return false;
    if (mistake_ == Mistake::kDoubles || mistake_ == Mistake::kDeltaDouble) {
      return Real(x) <= delta_ * Real(y_below);
    }
    return x <= p_.delta * y_below;
  }

 private:
  static double Real(std::uint64_t count) { return static_cast<double>(count); }

  Parameters p_;
  Mistake mistake_;
  double mu_;
  double delta_;
};

}  // namespace hypermatch::variants
