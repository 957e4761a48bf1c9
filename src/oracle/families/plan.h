// The recipes of the default suite.
#pragma once

#include <cstdint>
#include <vector>

#include "src/oracle/families/family.h"

namespace hypermatch {

struct PlannedCases {
  Recipe recipe;            // without its seed
  std::uint32_t seeds = 1;  // how many cases it gives
  // False where it takes a long search to find the matching that is known to exist.
  bool fair_to_exact = true;
};

std::vector<PlannedCases> Plan();

}  // namespace hypermatch
