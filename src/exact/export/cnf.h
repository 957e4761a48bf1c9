#pragma once

#include "src/io/text_out.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// A formula in DIMACS CNF, satisfiable exactly if `h` has a perfect matching. Variable 7 is edge 7.
void WriteCnf(const Hypergraph& h, const TextSink& out);

// The same with only the clauses that restate the definition, and none that counting derived.
void WritePlainCnf(const Hypergraph& h, const TextSink& out);

}  // namespace hypermatch
