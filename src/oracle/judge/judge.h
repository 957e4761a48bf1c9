// One run of the solver on one case, and what it amounts to.
#pragma once

#include <span>

#include "src/oracle/runners/runner.h"

namespace hypermatch {

struct Terms {
  Promise promise = Promise::kCertifying;
  double timeout = 10;         // for the solver
  double search_seconds = 10;  // for us, to confirm a NO-MATCHING that has no certificate
  bool from_zero = false;
};

// CheckWithSearch, with more time if the machine is busy.
Verdict CheckPatiently(const Case& c, const Answer& answer, double seconds, bool from_zero = false);

// No answer passes on what the case says of itself. Throws what the runner throws, and
// InvariantFailure if a verified answer refutes what the case says is known.
Attempt RunCase(Runner& runner, const Case& c, const Terms& terms);

// RunCase in a new process, which first gets `earlier`, and afterwards must exit as it should.
Attempt RunAfresh(Runner& runner, std::span<const Case> earlier, const Case& c, const Terms& terms);

}  // namespace hypermatch
