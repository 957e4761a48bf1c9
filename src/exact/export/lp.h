#pragma once

#include "src/io/text_out.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// An integer program in CPLEX LP format, feasible exactly if `h` has a perfect matching. The
// variable x7 is edge 7.
void WriteLp(const Hypergraph& h, const TextSink& out);

}  // namespace hypermatch
