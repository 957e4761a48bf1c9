// When is an exact-cover problem a matching problem? Take a set A of primary items that meets each
// option exactly once. An exact cover is then a perfect matching. The converse needs the matching
// to cover the other primary items too, and counting can prove that it must: it holds one option
// for each item of A, these are disjoint, and so it covers at least
//
//   the sum, over A, of the fewest primary items in any option of that item.
//
// If that reaches the number of primary items, none is left out. Parts of the problem that share
// no primary item are counted separately.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "src/formats/foreign/set_system.h"

namespace hypermatch {

// Items below `primary` are primary, and every option must have one.
bool CountingProves(const Lists& options, std::uint32_t primary, const std::vector<bool>& in_a);

// Which primary items are in a set A that counting proves. The search is itself an exact-cover
// problem, so its work is bounded and it may miss one. Deterministic, and prefers earlier items.
std::optional<std::vector<bool>> FindSideA(const Lists& options, std::uint32_t primary);

}  // namespace hypermatch
