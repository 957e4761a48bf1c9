// A maximum matching of a graph, in time O(|E| sqrt(|V|)). Nothing here is trusted.
#pragma once

#include <vector>

#include "src/exact/deadline.h"
#include "src/exact/graph.h"

namespace hypermatch {

// A maximal matching, made by always matching a vertex with the fewest free neighbours. This
// extends Karp and Sipser's rule for a vertex with one, so it is exact on forests and cycles, and
// it sweeps a grid or a band from one end however the vertices are numbered.
Mates MatchByLeastDegree(const Graph& g, Deadline& deadline);

// Makes `mates` maximum. Returns, for each A vertex, whether an alternating path leads to it from
// an unmatched one.
std::vector<bool> HopcroftKarp(const Graph& g, Mates& mates, Deadline& deadline);

}  // namespace hypermatch
