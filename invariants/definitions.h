// The definitions of section 2, checked on a whole snapshot.
#pragma once

#include "invariants/constants.h"
#include "invariants/failure.h"
#include "invariants/snapshot.h"

namespace hypermatch {

// M is a matching of exactly the earlier roots, each L_i is a layer (Definition 2.3), the layers
// form an alternating tree (Definition 2.4), and the degree bound holds.
void CheckDefinitions(const Hypergraph& h, const Constants& p, const Snapshot& now,
                      const Fail& fail);

}  // namespace hypermatch
