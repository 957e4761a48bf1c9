// Judges a proof of NO-MATCHING by the rules of docs/proofs.md, and searches for nothing.
#pragma once

#include <functional>

#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "src/model/proof.h"

namespace hypermatch {

// Verified if `proof` shows that `h` has no perfect matching, and otherwise rejected.
// `pause` is called before each step and each hint, and may throw to end a long check. Between two
// calls lie at most a few passes over the instance and the proof.
Verdict CheckProof(const Hypergraph& h, const Proof& proof,
                   const std::function<void()>& pause = {});

}  // namespace hypermatch
