// Instances small enough for exhaustive search: random ones from samples.h, or every one.
#pragma once

#include <cstdint>
#include <functional>

#include "src/model/hypergraph.h"
#include "src/oracle/frameworks/samples.h"

namespace hypermatch {

// Every edge that could be drawn on these vertices, for |B| < 32.
EdgeList PossibleEdges(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank);

// Visits every set of edges on these vertices. There must be fewer than 32 possible edges.
void ForEachHypergraph(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank,
                       const std::function<void(const Hypergraph&)>& visit);

}  // namespace hypermatch
