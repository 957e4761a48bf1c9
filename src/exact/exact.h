// Settles whether a perfect matching exists, which a VIOLATION does not. The paper's algorithm
// takes turns with counting and three searches. See docs/exact.md.
#pragma once

#include <optional>
#include <string>

#include "src/api/solve.h"
#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/names.h"
#include "src/model/proof.h"
#include "src/model/step.h"

namespace hypermatch {

struct ExactOptions {
  std::optional<double> time_limit = {};  // seconds of wall-clock time
  Checks checks = Checks::kOn;            // on the run of the paper's algorithm
  StepObserver observer = {};             // hears the steps of that run, which may be cut short
  std::optional<Epsilon> epsilon = {};    // of that run: by default 1/2, or 0 for a graph
};

struct ExactResult {
  Answer answer;
  std::string method;               // a sentence on how the answer was reached
  std::optional<Proof> proof = {};  // of every NO-MATCHING
};

// MATCHING, NO-MATCHING, or UNKNOWN when the time limit or the memory runs out. A matching or a
// certificate has passed CheckAnswer, and a proof CheckProof. Throws InvariantFailure if one does
// not, and std::invalid_argument for a time limit that is negative or not a number. After an
// UNKNOWN, a thread that was running CaDiCaL may take a moment more to end.
ExactResult SolveExact(const Hypergraph& h, const ExactOptions& options = {});

// CheckAnswer, except that a NO-MATCHING with no certificate is judged by SolveExact, and a
// MAXIMUM by CheckMaximum.
Verdict CheckWithSearch(const Hypergraph& h, const Answer& answer, Epsilon epsilon,
                        const Names& names = {}, std::optional<double> time_limit = {});

}  // namespace hypermatch
