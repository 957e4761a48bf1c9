// What section 4 proves of each layer L_i when an iteration starts. The names in backquotes are
// those of spec/Invariants.v.
#pragma once

#include <cstddef>
#include <vector>

#include "invariants/constants.h"
#include "invariants/failure.h"
#include "invariants/snapshot.h"

namespace hypermatch {

// Proposition 4.1, the size of the remembered build in 4.2 as repaired, and Theorem 4.3. `free`
// has the immediately addable edges of X_i, and `y_below` is |Y_{<=i-1}|.
void CheckLemmasOfLayer(const Constants& p, std::size_t i, const Snapshot::Layer& layer,
                        const std::vector<EdgeId>& free, std::size_t y_below, const Fail& fail);

// Those, and the rest of 4.2 as repaired, for each layer below the top one, from the snapshot
// alone. They hold for the top layer only once the next iteration starts.
void CheckLemmas(const Hypergraph& h, const Constants& p, const Snapshot& now, const Fail& fail);

}  // namespace hypermatch
