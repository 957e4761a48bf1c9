#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "src/io/source.h"
#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/names.h"

namespace hypermatch {

struct TreeOptions {
  Epsilon epsilon = {};
  std::uint64_t step = 1;  // from 1
  std::size_t width = 8;   // the most edges drawn of each X_i and each Y_i
};

struct TreePicture {
  std::string dot;
  Verdict verdict;  // on the whole trace; the caption has it too
};

// The alternating tree just after a step, by layers. If the trace goes wrong sooner, the tree after
// its last legal step. Throws std::invalid_argument if a right trace has no such step.
TreePicture DrawTree(const Hypergraph& h, const Names& names, const Source& trace,
                     const TreeOptions& options);

}  // namespace hypermatch
