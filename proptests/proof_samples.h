// Proofs, right and wrong, for the tests of the proof checkers.
#pragma once

#include <vector>

#include "src/exact/finding.h"
#include "src/model/hypergraph.h"
#include "src/model/proof.h"
#include "src/oracle/families/random.h"

namespace hypermatch {

// What backtracking and then CaDiCaL find in a small instance: first without counting, and then
// after it. If counting refutes the instance, its proof takes the place of the last two.
std::vector<Finding> FindingsOfEachFinder(const Hypergraph& h);

// With one step dropped, moved or given another rule, or one number changed, added or dropped.
// It is still well formed, and may still be right. `proof` must not be empty.
Proof DamagedProof(const Proof& proof, Random& random);

// With one more edge, or with one edge that has lost or exchanged a vertex. `h` must have an edge.
Hypergraph Neighbour(const Hypergraph& h, Random& random);

}  // namespace hypermatch
