// The algorithm of C. Annamalai, "Finding Perfect Matchings in Bipartite Hypergraphs", section 3,
// with the stop of Theorem 5.4. Where it departs from the printed text (docs/algorithm.md has the
// reasons):
//  - A superposed build on L_i takes its parents from A(Y_{i-1}), and L_0 gets none.
//  - Each layer remembers its last dropped superposed build. The certificate is made from these,
//    because Proposition 4.2 is false for a fresh superposed build.
//  - The run stops when a new layer has |X_{l+1}| <= delta |Y_{<=l}|.
//  - Epsilon = 0 runs as 1/|A|, and an edge may have fewer than r - 1 vertices of B.
// Ties are broken in the canonical order, so the steps and the answer are the same everywhere.
#pragma once

#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/step.h"

namespace hypermatch {

// Returns a MATCHING or a VIOLATION, and checks neither: Solve, in src/api, does.
Answer RunAlgorithm(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer = {});

}  // namespace hypermatch
