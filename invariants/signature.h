// The two formulas of the analysis that need logarithms.
#pragma once

#include <cstdint>
#include <utility>

#include "invariants/constants.h"
#include "invariants/logarithm.h"

namespace hypermatch {

// The two coordinates that a layer gives to the signature vector (section 5): of X, then of Y.
using Signature = std::pair<Integer, Integer>;

class Signatures {
 public:
  explicit Signatures(const Constants& p);

  // For L_i with |X_i| = x_size and |Y_i| = y_size, all three at least 1.
  Signature Of(std::uint64_t i, std::uint64_t x_size, std::uint64_t y_size);

 private:
  FloorOfLog floor_log_b_;
};

// The greatest l with (1 + (1 - mu) delta)^l <= n, for n >= 1 (Lemma 4.7).
Integer MaxDepth(const Constants& p, std::uint64_t n);

}  // namespace hypermatch
