#pragma once

#include <string>

#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "src/model/names.h"

namespace hypermatch {

// Graphviz DOT: A on the left, B on the right, and each edge as a node between them.
std::string DrawInstance(const Hypergraph& h, const Names& names);

// The same, with the matching or the certificate marked, and the verdict on it in the caption.
// The answer may be wrong in any way.
std::string DrawAnswer(const Hypergraph& h, const Names& names, const Answer& answer,
                       const Verdict& verdict);

}  // namespace hypermatch
