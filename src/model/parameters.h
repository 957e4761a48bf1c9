#pragma once

#include <cstdint>

#include "src/model/epsilon.h"
#include "src/model/fraction.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// The constants of one run of the algorithm.
struct Parameters {
  // Throws std::invalid_argument for epsilon > 3r, and for 0, which has no mu: use For.
  Parameters(std::uint32_t rank, Epsilon slack);

  // Epsilon = 0 runs as 1/|A|. Then epsilon(|S| - 1) < 1, so an integer within the bound for that
  // epsilon is within Haxell's own.
  static Parameters For(const Hypergraph& h, Epsilon slack);

  std::uint32_t r;
  Epsilon epsilon;
  Fraction mu;      // epsilon^2 / (10 r^2)
  Fraction delta;   // epsilon / (5 r^2)
  std::uint64_t U;  // ceil(1 / mu), capped at 2^64 - 1, which no degree reaches
};

// Up to 3r, mu is less than 1.
bool FitsRank(Epsilon epsilon, std::uint32_t r);

}  // namespace hypermatch
