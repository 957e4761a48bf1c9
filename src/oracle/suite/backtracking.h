// Which instances are fair to a solver that backtracks.
#pragma once

#include "src/model/hypergraph.h"

namespace hypermatch {

// Whether Algorithm X in plain Python settles it in a second or so, whichever of the usual A
// vertices it branches on. This counts steps, so it says the same on every machine.
bool SuitsBacktracking(const Hypergraph& h);

}  // namespace hypermatch
