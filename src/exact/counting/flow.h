// Weights for counting, from a bipartite relaxation that a maximum flow solves.
#pragma once

#include <functional>
#include <span>

#include "src/exact/subgraph.h"
#include "src/io/clock.h"

namespace hypermatch {

// Narrows an edge to some of its B vertices.
using Narrowing = std::function<std::span<const BVertex>(std::span<const BVertex>)>;

// In the relaxation each A vertex wants as many B vertices as its smallest narrowed edge has, from
// any of its narrowed edges. If a set S cannot be served, its neighbours get weight 1. Otherwise
// the neighbours of the sets with none to spare get weight, the more the deeper such sets nest.
// Every A vertex must have an edge.
Weights WeighByFlow(const Subgraph& g, const Narrowing& narrow, Deadline& deadline);

}  // namespace hypermatch
