// Runs a property under RapidCheck. Its headers are slow to compile, so only for_all.cc has them.
#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <functional>
#include <string_view>

#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/oracle/families/random.h"

namespace hypermatch {

// It fails by throwing. `random` starts from the same seed on each shrunk form of an instance.
using Property = std::function<void(const Hypergraph& h, Epsilon epsilon, Random& random)>;

// Throws std::logic_error unless `holds`.
void Require(bool holds, std::string_view what);

// Tries `property` on the public Hypergraphs() and Epsilons(). A failure is shrunk and reported
// with its seed and a .hm file. The environment overrides the defaults: RC_PARAMS="seed=7
// max_success=9".
testing::AssertionResult ForAll(std::uint32_t rank, const Property& property);

// The same on the family `miniature`, at this epsilon above 1.
testing::AssertionResult ForAllMiniature(std::uint32_t rank, Epsilon epsilon,
                                         const Property& property);

// Tries `property` on every hypergraph without repeated edges that has r <= 5, |A| <= 4, |B| <= 5
// and at most 14 possible edges, with |B| >= r - 1 if r > 2. A failure is reported with a .hm file.
testing::AssertionResult ForAllTiny(const std::function<void(const Hypergraph&)>& property);

}  // namespace hypermatch
