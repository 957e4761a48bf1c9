// Where one rule of a run acts on what another left behind. A pair is an event that changes a
// layer, and a later decision. A run reaches it if a solver that overlooked the event there would
// compare to another outcome, or would give a T that misses an edge of E_S.
#pragma once

#include <array>
#include <set>
#include <span>
#include <string_view>

#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/step.h"

namespace hypermatch {

// As EVENT/DECISION. In the other pairs the event cannot change the decision, or does so only as
// one of these does. `above` is a collapse further up, and `last` the build on which the run stops.
inline constexpr std::array<std::string_view, 25> kPairs = {
    "swap/collapse", "swap/commit",   "swap/stop",     "swap/S",      "extend/collapse",
    "extend/commit", "extend/stop",   "extend/degree", "extend/S",    "extend/T",
    "drop/collapse", "drop/commit",   "drop/stop",     "drop/degree", "drop/S",
    "drop/T",        "redrop/commit", "redrop/S",      "redrop/T",    "above/commit",
    "above/stop",    "above/degree",  "above/S",       "above/T",     "last/S"};

// The pairs that a legal run reaches. It takes time about quadratic in the instance.
std::set<std::string_view> PairsOf(const Hypergraph& h, Epsilon epsilon,
                                   std::span<const Step> steps);

}  // namespace hypermatch
