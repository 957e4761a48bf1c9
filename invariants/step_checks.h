// What makes one step legal and complete. Each check costs only what the step touches, and
// together they carry the matching and Definitions 2.3 and 2.4 from one state to the next.
#pragma once

#include <span>

#include "invariants/failure.h"
#include "invariants/state.h"
#include "src/model/parameters.h"

namespace hypermatch {

// Adds the edges to L_l. Each is addable when its turn comes (section 3.1), and afterwards no
// vertex has an addable edge left.
void CheckAndBuild(State& state, const Parameters& p, std::span<const EdgeId> edges,
                   const Fail& fail);

// Before L_l collapses: `swapped` has one of the immediately addable edges of X_l, `addable`, for
// each A vertex that has any. Reorders both.
void CheckCollapseSwaps(const State& state, std::span<EdgeId> addable, std::span<EdgeId> swapped,
                        const Fail& fail);

// After the collapsed layer is gone, and before e enters M: M stays a matching, gains no vertex
// but the root, and gains no blocking edge for the layers that are left.
void CheckSwap(const State& state, EdgeId e, const Fail& fail);

}  // namespace hypermatch
