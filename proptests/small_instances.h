// Instances small enough for exhaustive search.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/oracle/families/random.h"

namespace hypermatch {

// 0, 1, 1/2, 1/3 or 10^-18.
Epsilon RandomEpsilon(Random& random);

// At most 7 vertices of A, and edges of one size or of mixed sizes. It is uniformly random, has a
// planted matching, has just enough B vertices or one too few, lies near Haxell's bound, or has two
// edges at every vertex.
Hypergraph RandomSmallInstance(std::uint32_t rank, Random& random);

// Every instance with one A vertex, B vertex, edge or vertex of an edge less. The rank stays.
std::vector<Hypergraph> SmallerInstances(const Hypergraph& h);

// Every edge that could be drawn on these vertices, for |B| < 32.
EdgeList PossibleEdges(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank);

// Visits every set of edges on these vertices. There must be fewer than 32 possible edges.
void ForEachHypergraph(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank,
                       const std::function<void(const Hypergraph&)>& visit);

}  // namespace hypermatch
