// Solvers that owe nothing to the paper: the usual algorithms, right and miswritten.
#pragma once

#include <vector>

#include "tests/solvers/budget.h"
#include "tests/solvers/variants.h"

namespace hypermatch::variants {

// Each run starts `budget` afresh, and throws OutOfSteps past its limit. It must outlive them.
std::vector<Variant> Textbook(Budget& budget);

}  // namespace hypermatch::variants
