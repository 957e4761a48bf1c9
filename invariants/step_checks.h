// What makes one step legal and complete: the premises of `next` in spec/Algorithm.v. Each check
// costs only what the step touches, and together they carry the matching and Definitions 2.3 and
// 2.4 from one state to the next.
#pragma once

#include <span>

#include "invariants/constants.h"
#include "invariants/failure.h"
#include "invariants/state.h"

namespace hypermatch {

// `build_layer`. Adds the edges to L_l: each is addable when its turn comes (section 3.1), and
// afterwards none is.
void CheckAndBuild(State& state, const Constants& p, std::span<const EdgeId> es, const Fail& fail);

// `collapse_choice`: `es` has one edge of `free` for each A vertex that has any, where `free` is
// the immediately addable edges of X_l, ascending.
// Collapses L_l: M stays a matching, gains no vertex but the root, and gains no blocking edge for
// the layers that are left.
void CheckAndCollapse(State& state, std::span<const EdgeId> free, std::span<const EdgeId> es,
                      const Fail& fail);

}  // namespace hypermatch
