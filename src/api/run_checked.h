#pragma once

#include "src/api/solve.h"

namespace hypermatch {

// What Solve and SolveWith share. Another implementation may give any valid answer, but the
// reference must give the very one that its steps lead to.
Answer RunChecked(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options,
                  bool is_reference);

}  // namespace hypermatch
