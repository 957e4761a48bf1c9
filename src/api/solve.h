// The algorithm with its checks around it.
#pragma once

#include "invariants/failure.h"
#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/step.h"

namespace hypermatch {

enum class Checks {
  kOff,   // only the answer
  kOn,    // also what each step touched
  kFull,  // also the whole state after each step
};

struct SolveOptions {
  Epsilon epsilon = {};
  Checks checks = Checks::kOn;
  StepObserver observer = {};  // hears each step once it has passed the checks
};

// A perfect matching, or a violation of the condition; a perfect matching may exist despite the
// latter. The answer has passed CheckAnswer. Throws InvariantFailure if any check fails.
Answer Solve(const Hypergraph& h, const SolveOptions& options = {});

// Solve, with another implementation in the place of the reference.
using Algorithm = std::function<Answer(const Hypergraph&, Epsilon, const StepObserver&)>;
Answer SolveWith(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options = {});

}  // namespace hypermatch
