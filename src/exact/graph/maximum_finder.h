// An answer from the matcher for graphs. It is not checked here.
#pragma once

#include "src/io/clock.h"
#include "src/model/answer.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// A MAXIMUM, with the S and T of König's construction. Throws OutOfTime.
Answer FindMaximum(const Hypergraph& graph, Deadline& deadline);

}  // namespace hypermatch
