#include "src/oracle/frameworks/candidates.h"

#include <algorithm>

#include "src/exact/exact.h"
#include "src/oracle/shrink/shrink_instance.h"
#include "src/oracle/suite/truth.h"

namespace hypermatch {
namespace {

bool StaysWithin(const SampleSpace& space, const Hypergraph& smaller, Cut cut) {
  if (smaller.rank() < space.options.min_rank) return false;
  // A perfect matching and the condition both hold for each subset of A.
  if (space.kind == SampleKind::kAny || cut == Cut::kSubsetOfA) return true;
  if (space.kind == SampleKind::kMeetsCondition) {
    return ProvablyMeetsCondition(smaller, space.epsilon);
  }
  if (const std::optional<bool> known = QuicklyHasMatching(smaller)) return *known;
  return SolveExact(smaller).answer.status == Status::kMatching;
}

}  // namespace

std::optional<Hypergraph> Candidates::Next() {
  if (ready_.empty() && !seen_all_) Refill();
  if (ready_.empty()) return std::nullopt;
  Hypergraph next = std::move(ready_.front());
  ready_.pop_front();
  return next;
}

// With every candidate discarded, the shrinker offers the same ones in the same order each time. It
// cannot be resumed, and all of them at once could fill the memory, so they come in batches.
void Candidates::Refill() {
  const std::size_t batch = std::clamp<std::size_t>(seen_, 8, 512);
  std::size_t offered = 0;
  seen_all_ = ShrinkInstance(h_, [&](const Hypergraph& smaller, Cut cut) {
                if (++offered <= seen_) return Trial::kDiscard;
                ++seen_;
                if (StaysWithin(space_, smaller, cut)) ready_.push_back(smaller);
                return ready_.size() < batch ? Trial::kDiscard : Trial::kOutOfBudget;
              }).minimal;
}

}  // namespace hypermatch
