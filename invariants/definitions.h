// The definitions of section 2, checked on a whole state from its lists of edges alone: none of
// the indexes that State keeps for speed is trusted.
#pragma once

#include "invariants/failure.h"
#include "invariants/state.h"
#include "src/model/parameters.h"

namespace hypermatch {

// M is a matching of exactly the earlier roots, each L_i is a layer (Definition 2.3), the layers
// form an alternating tree (Definition 2.4), and the degree bound holds.
void CheckDefinitions(const State& state, const Parameters& p, const Fail& fail);

}  // namespace hypermatch
