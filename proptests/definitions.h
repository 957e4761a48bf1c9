// What a valid answer is, written with sets and no thought of speed, to hold the checkers against.
#pragma once

#include <cstddef>
#include <cstdint>

#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// t <= (2r - 3 + epsilon)(s - 1).
bool WithinBound(std::size_t t, std::size_t s, std::uint32_t r, Epsilon epsilon);

// kUnknown for UNKNOWN, and for a NO-MATCHING with no certificate.
Outcome OutcomeByDefinition(const Hypergraph& h, const Answer& answer, Epsilon epsilon);

}  // namespace hypermatch
