// Judges an answer by the definitions alone, in time about linear in the instance.
#pragma once

#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/names.h"

namespace hypermatch {

// Above epsilon = 1, a stop shows only that T meets E_S: T may be large, and S empty. So such a
// VIOLATION can be rejected, but never verified.
inline bool IsMiniatureViolation(const Answer& answer, Epsilon epsilon) {
  return answer.status == Status::kViolation && epsilon.is_miniature();
}

// Verifies or rejects a MATCHING, a VIOLATION, and a NO-MATCHING or MAXIMUM that has S and T.
// UNKNOWN, a bare NO-MATCHING, and a MAXIMUM that is a matching but has no S and T give
// Outcome::kUnknown. A MAXIMUM is rejected unless `h` is a graph. `names` only words the reason.
Verdict CheckAnswer(const Hypergraph& h, const Answer& answer, Epsilon epsilon,
                    const Names& names = {});

}  // namespace hypermatch
