// Judges a proof of NO-MATCHING by the rules of docs/proofs.md, and searches for nothing.
#pragma once

#include <functional>

#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "src/model/proof.h"

namespace hypermatch {

// Verified if `proof` shows that `h` has no perfect matching, and otherwise rejected.
// `before_step` is called before each step is checked, and may throw to end a long check.
Verdict CheckProof(const Hypergraph& h, const Proof& proof,
                   const std::function<void()>& before_step = {});

}  // namespace hypermatch
