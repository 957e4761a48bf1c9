// Random instances for property tests. By default they are small enough for exhaustive search.
#pragma once

#include <cstdint>

#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/oracle/families/random.h"

namespace hypermatch {

inline constexpr std::uint32_t kDefaultMaxA = 7;

struct SampleOptions {
  std::uint32_t min_rank = 2;
  std::uint32_t max_rank = 5;          // at most 8
  std::uint32_t max_a = kDefaultMaxA;  // from 2 to 50; the other sizes follow from it
};

// Throws std::invalid_argument for options out of range.
void RequireValid(const SampleOptions& options);

enum class SampleKind { kAny, kWithMatching, kMeetsCondition };

// What a generator gives, and what its shrinking must stay within.
struct SampleSpace {
  SampleOptions options = {};
  SampleKind kind = SampleKind::kAny;
  Epsilon epsilon = {};  // of the condition
};

Hypergraph RandomSample(const SampleSpace& space, Random& random);

// 0, 1, 1/2, 1/3 or 10^-18.
Epsilon RandomEpsilon(Random& random);

}  // namespace hypermatch
