// Judges an answer by the definitions alone, in time about linear in the instance.
#pragma once

#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/names.h"

namespace hypermatch {

// Verifies or rejects a MATCHING, a VIOLATION, and a NO-MATCHING that has a certificate. UNKNOWN
// and a bare NO-MATCHING hold nothing to check, and give Outcome::kUnknown. `names` only words
// the reason.
Verdict CheckAnswer(const Hypergraph& h, const Answer& answer, Epsilon epsilon,
                    const Names& names = {});

}  // namespace hypermatch
