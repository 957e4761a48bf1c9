#include "invariants/progress.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace hypermatch {

void Progress::CheckIteration(const Snapshot& now, std::size_t first, const Fail& fail) {
  if (now.depth() == 0) {
    vector_.clear();  // a new augmentation, whose vector is (infinity)
    return;
  }
  CheckDepth(now, fail);

  std::vector<Signature> fresh;  // of L_first, ..., L_l
  for (std::size_t i = first; i <= now.depth(); ++i) fresh.push_back(Of(now, i));
  // The proof of Lemma 5.1 needs epsilon <= 1.
  if (!p_.epsilon.is_miniature()) CheckDecreases(now, first, fresh, fail);
  vector_.resize(first - 1);
  vector_.insert(vector_.end(), fresh.begin(), fresh.end());
  CheckMonotone(now, first, fail);
}

// An empty X or Y has no logarithm. It has failed 4.1 or 4.3 already, and counts as 1 here.
Signature Progress::Of(const Snapshot& now, std::size_t i) const {
  return signatures_.Of(i, std::max<std::size_t>(now.layers[i].x.size(), 1),
                        std::max<std::size_t>(now.layers[i].y.size(), 1));
}

// Lemma 4.7: n >= (1 + (1 - mu) delta)^l.
void Progress::CheckDepth(const Snapshot& now, const Fail& fail) const {
  fail.Ran(Check::kDepth);
  if (now.depth() <= max_depth_) return;
  fail(Check::kDepth, now.depth(), now.layers.back().x,
       fmt::format("|A| = {} allows at most {} layers", num_a_, max_depth_.str()));
}

// Lemma 5.1. Both vectors end in infinity, so where one extends the other, the longer is less.
void Progress::CheckDecreases(const Snapshot& now, std::size_t first,
                              const std::vector<Signature>& fresh, const Fail& fail) const {
  fail.Ran(Check::kSignatureDecreases);
  const auto before = std::span(vector_).subspan(first - 1);
  const auto [ours, theirs] = std::ranges::mismatch(fresh, before);
  if (ours != fresh.end() && (theirs == before.end() || *ours < *theirs)) return;
  const std::size_t i =
      std::min(first + static_cast<std::size_t>(ours - fresh.begin()), now.depth());
  fail(Check::kSignatureDecreases, i, now.layers[i].x,
       "the signature vector is no less than at the start of the iteration before");
}

// Proposition 5.2: |s_1| <= |s_2| <= ... <= |s_2l|.
void Progress::CheckMonotone(const Snapshot& now, std::size_t first, const Fail& fail) const {
  fail.Ran(Check::kSignatureMonotone);
  for (std::size_t i = first; i <= vector_.size(); ++i) {
    const Signature& s = vector_[i - 1];
    const Integer x = abs(s.first);
    if ((i == 1 || vector_[i - 2].second <= x) && x <= s.second) continue;
    fail(Check::kSignatureMonotone, i, now.layers[i].x,
         fmt::format("the signature ({}, {}) makes the vector fall in absolute value",
                     s.first.str(), s.second.str()));
  }
}

}  // namespace hypermatch
