// What can be known about an instance quickly.
#pragma once

#include <cstdint>
#include <optional>

#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// Of a matching in a graph, shown by a checked cover.
std::uint32_t MaximumSize(const Hypergraph& graph);

// Known for r = 2 and for tiny instances.
std::optional<bool> QuicklyHasMatching(const Hypergraph& h);

// Whether epsilon(|A|-1) < 1. Since tau is whole, the condition is then Haxell's own.
bool IsNegligible(Epsilon epsilon, const Hypergraph& h);

// True only if tau(E_S) > (2r-3+epsilon)(|S|-1) for every S; false means "not shown". It is exact
// on tiny instances, and for r = 2 with a negligible epsilon. On others it looks for enough
// disjoint edges.
bool ProvablyMeetsCondition(const Hypergraph& h, Epsilon epsilon);

}  // namespace hypermatch
