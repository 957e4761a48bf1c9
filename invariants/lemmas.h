// What section 4 proves of each layer L_i when an iteration starts.
#pragma once

#include <cstddef>

#include "invariants/failure.h"
#include "invariants/state.h"
#include "src/model/parameters.h"

namespace hypermatch {

// Proposition 4.1: at most mu |X_i| edges of X_i are immediately addable, so |Y_i| >= (1-mu)|X_i|.
void CheckNotCollapsible(const State& state, const Parameters& p, std::size_t i, const Fail& fail);

// Proposition 4.2 as repaired, first half: the remembered build has fewer than mu |X_i| edges.
void CheckRememberedBuildIsSmall(const State& state, const Parameters& p, std::size_t i,
                                 const Fail& fail);

// Its second half, for L_1 to L_last: each edge of each a in A(Y_{i-1}) meets B(X_{<=i} u Y_{<=i})
// or the remembered build, unless a has U edges in X_i and that build together. At the step that
// last changed L_i, this was CheckBuildMaximal.
void CheckRememberedBuildsCover(const State& state, const Parameters& p, std::size_t last,
                                const Fail& fail);

// Theorem 4.3: |X_i| > delta |Y_{<=i-1}|, where the latter is `y_below`.
void CheckGrowth(const State& state, const Parameters& p, std::size_t i, std::size_t y_below,
                 const Fail& fail);

}  // namespace hypermatch
