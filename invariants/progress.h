// The statements that bound the length of a run: depth (4.7) and the signature vector (5.1, 5.2).
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "invariants/constants.h"
#include "invariants/failure.h"
#include "invariants/signature.h"
#include "invariants/snapshot.h"

namespace hypermatch {

class Progress {
 public:
  Progress(const Constants& p, std::uint32_t num_a)
      : p_(p), num_a_(num_a), signatures_(p), max_depth_(MaxDepth(p, std::max(num_a, 1U))) {}

  // Call when an iteration starts. Layers below `first` must be as they were at the last call.
  void CheckIteration(const Snapshot& now, std::size_t first, const Fail& fail);

  // Of L_i, for i >= 1.
  Signature Of(const Snapshot& now, std::size_t i) const;
  // Of L_1, L_2, ... when the last iteration started.
  const std::vector<Signature>& vector() const { return vector_; }

 private:
  void CheckDepth(const Snapshot& now, const Fail& fail) const;
  void CheckDecreases(const Snapshot& now, std::size_t first, const std::vector<Signature>& fresh,
                      const Fail& fail) const;
  void CheckMonotone(const Snapshot& now, std::size_t first, const Fail& fail) const;

  const Constants& p_;
  const std::uint32_t num_a_;
  mutable Signatures signatures_;  // it keeps the logarithms that it has found
  const Integer max_depth_;
  std::vector<Signature> vector_;
};

}  // namespace hypermatch
