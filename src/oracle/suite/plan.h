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
};

std::vector<PlannedCases> Plan(std::uint32_t suite);

}  // namespace hypermatch
