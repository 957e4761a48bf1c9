#pragma once

#include "src/api/solve.h"

namespace hypermatch {

// What Solve and SolveWith share. Another implementation may give any valid answer, but the
// reference must give the very one that its steps lead to.
Answer RunChecked(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options,
                  bool is_reference);

// Throws InvariantFailure unless CheckAnswer verifies an answer that hypermatch itself has found.
void RequireValid(const Hypergraph& h, const Answer& answer, Epsilon epsilon = {});

}  // namespace hypermatch
