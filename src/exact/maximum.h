// Maximum matchings in graphs, each with a vertex cover that shows it to be one.
#pragma once

#include <optional>

#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "src/model/names.h"

namespace hypermatch {

// Throws std::invalid_argument, naming an edge, unless every edge has one B vertex.
void RequireGraph(const Hypergraph& h);

// A MAXIMUM with S and T, which has passed CheckAnswer, or UNKNOWN when `time_limit` seconds run
// out. S is the A vertices that some maximum matching leaves out, and T their neighbours. Throws as
// RequireGraph does, and InvariantFailure if the answer fails its check.
Answer SolveMaximum(const Hypergraph& h, std::optional<double> time_limit = {});

// CheckAnswer for a MAXIMUM, except that it finds a cover for an answer that has none, and rejects
// a matching that is too small with the true size and an augmenting path.
Verdict CheckMaximum(const Hypergraph& h, const Answer& answer, const Names& names = {},
                     std::optional<double> time_limit = {});

}  // namespace hypermatch
