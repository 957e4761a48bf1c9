#include "invariants/progress.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace hypermatch {

void Progress::CheckIteration(const State& state, std::size_t first, const Fail& fail) {
  if (state.depth() == 0) {
    vector_.clear();  // a new augmentation, whose vector is (infinity)
    return;
  }
  if (!signatures_) {
    signatures_.emplace(p_);
    max_depth_ = MaxDepth(p_, state.graph().num_a());
  }
  CheckDepth(state, fail);

  fresh_.clear();
  for (std::size_t i = first; i <= state.depth(); ++i) {
    // An empty X or Y has no logarithm. It has failed 4.1 or 4.3 already, and counts as 1 here.
    fresh_.push_back(signatures_->Of(i, std::max<std::size_t>(state.layer(i).x.size(), 1),
                                     std::max<std::size_t>(state.layer(i).y.size(), 1)));
  }
  CheckDecreases(state, first, fail);
  vector_.resize(first - 1);
  vector_.insert(vector_.end(), fresh_.begin(), fresh_.end());
  CheckMonotone(state, first, fail);
}

// Lemma 4.7: n >= (1 + (1 - mu) delta)^l.
void Progress::CheckDepth(const State& state, const Fail& fail) const {
  if (state.depth() <= max_depth_) return;
  fail(Check::kDepth, state.depth(), state.top().x,
       fmt::format("|A| = {} allows at most {} layers", state.graph().num_a(), max_depth_.str()));
}

// Lemma 5.1. Both vectors end in infinity, so where one extends the other, the longer is less.
void Progress::CheckDecreases(const State& state, std::size_t first, const Fail& fail) const {
  const auto before = std::span(vector_).subspan(first - 1);
  const auto [now, then] = std::ranges::mismatch(fresh_, before);
  if (now != fresh_.end() && (then == before.end() || *now < *then)) return;
  const std::size_t i =
      std::min(first + static_cast<std::size_t>(now - fresh_.begin()), state.depth());
  fail(Check::kSignatureDecreases, i, state.layer(i).x,
       "the signature vector is no less than at the start of the iteration before");
}

// Proposition 5.2: |s_1| <= |s_2| <= ... <= |s_2l|.
void Progress::CheckMonotone(const State& state, std::size_t first, const Fail& fail) const {
  for (std::size_t i = first; i <= vector_.size(); ++i) {
    const Signature& s = vector_[i - 1];
    const Integer x = abs(s.first);
    if ((i == 1 || vector_[i - 2].second <= x) && x <= s.second) continue;
    fail(Check::kSignatureMonotone, i, state.layer(i).x,
         fmt::format("the signature ({}, {}) makes the vector fall in absolute value",
                     s.first.str(), s.second.str()));
  }
}

}  // namespace hypermatch
