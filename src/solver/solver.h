//   L_0   Y_0            a3                the root, which M does not match
//                        |
//   L_1   X_1      (a3; b1 b3)             edges that the root would like to use
//                    /       \             each line here is a shared B vertex
//         Y_1  [a1; b1 b2]  [a2; b3 b4]    the edges of M that block them
//                  |            |
//   L_2   X_2  (a1; b5 b6)  (a2; b7 b8)    edges that A(Y_1) could swap to; nothing blocks these
//
// The algorithm of C. Annamalai, "Finding Perfect Matchings in Bipartite Hypergraphs", section 3,
// with the stop of Theorem 5.4. It matches one root at a time. It builds an alternating tree layer
// by layer, until enough of the top X is immediately addable. Then that layer collapses: above, a1
// and a2 swap to the edges of X_2, which empties Y_1, so L_1 collapses too and a3 is matched.
//
// Where it departs from the printed text (docs/algorithm.md has the reasons):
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
