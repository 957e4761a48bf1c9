// Turns CaDiCaL's record of a refutation into one of our proofs.
//
// The record lists the clauses that were learnt and deleted, but not why each follows. It is played
// forwards to the conflict, and then backwards. On the way back, unit propagation finds the hints
// of each clause that is needed, and so the earlier clauses that are needed too.
#pragma once

#include <string_view>

#include "src/exact/proof/proof_builder.h"
#include "src/exact/sat/encoding.h"
#include "src/io/clock.h"

namespace hypermatch {

// `drat` is in the binary DRAT format. Throws OutOfTime, and InvariantFailure unless it refutes
// `cnf` by unit propagation alone.
void TranslateDrat(const Cnf& cnf, std::string_view drat, Deadline& deadline, ProofBuilder& proof);

}  // namespace hypermatch
