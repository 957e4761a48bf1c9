// Wrong matchers that owe nothing to the paper. Each answers MATCHING or a bare NO-MATCHING.
#pragma once

#include "src/model/answer.h"
#include "src/model/hypergraph.h"

namespace hypermatch::variants {

// Gives each vertex its first free edge, and never takes one back.
Answer MatchGreedily(const Hypergraph& h);

// Takes each edge that fits, in file order, and takes whatever that gives for perfect.
Answer MatchFirstFit(const Hypergraph& h);

// Augmenting paths by depth-first search, for r = 2: right, but recursive.
Answer MatchRecursively(const Hypergraph& h);

// The same, but it unmarks a vertex on the way back.
Answer MatchRevisiting(const Hypergraph& h);

}  // namespace hypermatch::variants
