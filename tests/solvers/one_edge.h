// Haxell's procedure, which the paper's algorithm improves on.
#pragma once

#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "tests/solvers/budget.h"

namespace hypermatch::variants {

// Adds one edge to the tree at a time, the lowest of the lowest vertex, and swaps as soon as it
// can. It finds a perfect matching where the condition holds, and otherwise may answer UNKNOWN.
Answer OneEdgeAtATime(const Hypergraph& h, Budget& budget);

}  // namespace hypermatch::variants
