// How --exact settles a graph: by the paper's algorithm while that is cheap, then by a matcher.
#pragma once

#include <optional>

#include "src/exact/exact.h"
#include "src/io/clock.h"

namespace hypermatch {

// The paper's algorithm with epsilon = 0, which makes every violation a Hall violator. Returns
// nothing once the run has cost a few passes over the edges: it builds every layer in full, which
// can take quadratic time. Throws OutOfTime.
std::optional<Answer> TryPaperOnGraph(const Hypergraph& graph, const ExactOptions& options,
                                      const Deadline& deadline);

}  // namespace hypermatch
