// The statements that bound the length of a run: depth (4.7) and the signature vector (5.1, 5.2).
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "invariants/failure.h"
#include "invariants/signature.h"
#include "invariants/state.h"
#include "src/model/parameters.h"

namespace hypermatch {

class Progress {
 public:
  explicit Progress(const Parameters& p) : p_(p) {}

  // Call when an iteration starts. Layers below `first` must be as they were at the last call.
  void CheckIteration(const State& state, std::size_t first, const Fail& fail);

 private:
  void CheckDepth(const State& state, const Fail& fail) const;
  void CheckDecreases(const State& state, std::size_t first, const Fail& fail) const;
  void CheckMonotone(const State& state, std::size_t first, const Fail& fail) const;

  const Parameters p_;
  // Made when first needed: an augmentation of one iteration takes no logarithm.
  std::optional<Signatures> signatures_;
  Integer max_depth_;
  std::vector<Signature> vector_;  // of L_1, L_2, ... at the last call
  std::vector<Signature> fresh_;   // of L_first, ..., L_l now
};

}  // namespace hypermatch
