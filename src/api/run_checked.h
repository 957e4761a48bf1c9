#pragma once

#include "invariants/monitor.h"
#include "src/api/solve.h"

namespace hypermatch {

// What Solve and SolveWith share. Another implementation may give any valid answer, but the
// reference must give the very one that its steps lead to.
Answer RunChecked(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options,
                  bool is_reference);

// Solve, under the caller's own monitor, which `options.observer` may then read.
Answer SolveUnder(Monitor& monitor, const Hypergraph& h, const SolveOptions& options);

// Throws InvariantFailure unless CheckAnswer verifies an answer that hypermatch itself has found.
void RequireValid(const Hypergraph& h, const Answer& answer, Epsilon epsilon = {});

}  // namespace hypermatch
