// What the answer of an exact-cover solver amounts to.
#pragma once

#include <string>

#include "src/oracle/judge/judge.h"

namespace hypermatch {

// Throws ParseError if `out` is no such answer, and InvariantFailure if our own search has missed a
// cover.
Attempt JudgeCovers(const CoverProblem& problem, const std::string& out, const Terms& terms);

}  // namespace hypermatch
