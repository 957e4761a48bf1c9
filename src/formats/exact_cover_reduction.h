// Any exact-cover problem as a bipartite hypergraph, and its solutions as perfect matchings.
//
// A has a vertex for each option, then one for each primary item. B has the items, then a token
// (o, i) for each primary item i of each option o.
//
//   option o         has two edges: *take*, with its items, and *skip*, with all its tokens
//   primary item i   has an edge for each option o that holds i, with the token (o, i)
//
// In a perfect matching the options taken are disjoint, and each primary item has found a token,
// which is free only if its option was taken. So they are an exact cover. Conversely, an exact
// cover leaves each primary item the token of the option that covers it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "src/formats/instance.h"
#include "src/model/edge_list.h"
#include "src/model/names.h"

namespace hypermatch {

// Option 3 is named `option:3`, and its token for x `x:3`, so no item may have a colon. There must
// be an option, and each must have a primary item. r is at least `rank`. Throws
// std::invalid_argument past a limit.
Instance ReduceExactCover(std::vector<std::string> items, Names::Cover problem, std::uint32_t rank);

// Whether this edge takes an option. Its B vertices are then the option's items.
bool TakesOption(const Names::Cover& problem, Edge edge);

// The edges that take these options, counted from 0, and skip the others, with a token for each
// primary item that they hold. That is a perfect matching exactly if they are an exact cover, each
// listed once. This judges nothing: the answer checker finds an overlap or a missing item.
EdgeList EdgesTaking(const Names::Cover& problem, const std::vector<std::uint32_t>& options);

}  // namespace hypermatch
