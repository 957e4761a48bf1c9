#pragma once

#include "src/io/source.h"
#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// Verifies that a trace is a whole legal run, under any tie-breaking. A rejection gives the first
// line at fault, the rule that it breaks, and what was due instead.
Verdict Replay(const Hypergraph& h, Epsilon epsilon, Source trace);

}  // namespace hypermatch
