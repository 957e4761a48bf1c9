// A maximum matching of a graph, in time O(|E| sqrt(|V|)). Nothing here is trusted.
#pragma once

#include <vector>

#include "src/exact/graph/graph.h"
#include "src/io/clock.h"

namespace hypermatch {

// From no matching to a maximal one, by always matching a vertex with the fewest free neighbours.
// This extends Karp and Sipser's rule for a vertex with one, so it is exact on forests and cycles,
// and it sweeps a grid or a band from one end however the vertices are numbered.
void MatchByLeastDegree(Graph& g, Deadline& deadline);

// Makes the matching maximum. An A vertex wants one mate, and one more for each time that it is in
// `wanting`. Afterwards a vertex has the label kNone unless an alternating path leads to it from an
// A vertex that has too few.
void HopcroftKarp(Graph& g, Deadline& deadline, std::vector<Graph::Vertex> wanting = {});

}  // namespace hypermatch
