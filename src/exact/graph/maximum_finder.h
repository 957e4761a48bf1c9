// Answers from the matcher for graphs. They are not checked here. Both throw OutOfTime.
#pragma once

#include "src/io/clock.h"
#include "src/model/answer.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// A MAXIMUM, with the S and T of König's construction.
Answer FindMaximum(const Hypergraph& graph, Deadline& deadline);

// A MATCHING, or a NO-MATCHING with |T| < |S|.
Answer FindPerfectOrDeficient(const Hypergraph& graph, Deadline& deadline);

}  // namespace hypermatch
