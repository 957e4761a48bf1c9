// The constants of a run, and comparisons with them. The solver has its own, in
// src/model/parameters.h, so that a mistake in either fails a check.
#pragma once

#include <compare>
#include <cstdint>
#include <string>

#include "invariants/logarithm.h"
#include "src/model/epsilon.h"

namespace hypermatch {

struct Constants {
  // Epsilon = 0 runs as 1/|A|.
  Constants(std::uint32_t rank, Epsilon slack, std::uint32_t num_a = 1);

  std::uint32_t r;
  Epsilon epsilon;
  Ratio mu;     // epsilon^2 / (10 r^2)
  Ratio delta;  // epsilon / (5 r^2)
  Integer U;    // ceil(1 / mu)
};

// These two compare a count exactly with a share of another, as in `addable > mu * size`.
struct Share {
  const Ratio& ratio;
  std::uint64_t of;
};
inline Share operator*(const Ratio& ratio, std::uint64_t of) { return {ratio, of}; }
std::strong_ordering operator<=>(std::uint64_t count, Share share);

// In lowest terms, such as `1/360` or `2`.
std::string ToString(Share share);
// `r = 3, epsilon = 1/2, mu = 1/360, delta = 1/90, U = 360`.
std::string ToString(const Constants& constants);

}  // namespace hypermatch
