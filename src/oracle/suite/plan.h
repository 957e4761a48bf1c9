// The recipes of the suites.
#pragma once

#include <cstdint>
#include <vector>

#include "src/oracle/families/family.h"

namespace hypermatch {

struct PlannedCases {
  Recipe recipe;            // without its seed
  std::uint32_t seeds = 1;  // how many cases it gives
  // False where a complete search may take long, and would show nothing new.
  bool fair_to_exact = true;
  // False where it aims only at a rule of the paper's algorithm, which no graph matcher has.
  bool useful_to_maximum = true;
  bool stress = false;
  // If there are any, `seeds` of them: those of the first round, under any `--seed`.
  std::vector<std::uint64_t> chosen_seeds = {};
};

inline constexpr std::uint32_t kFirstMiniatureSuite = 4;

std::vector<PlannedCases> Plan(std::uint32_t suite);

// For a generator that takes `seeds` of them in each round, under `--seed suite_seed`.
constexpr std::uint64_t FirstSeed(std::uint64_t suite_seed, std::uint64_t round,
                                  std::uint32_t seeds) {
  constexpr std::uint64_t kSeedsOfOneSuite = 1'000'000;
  return suite_seed * kSeedsOfOneSuite + round * seeds;
}

}  // namespace hypermatch
