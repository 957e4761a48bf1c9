// Knuth's dancing links, right or with one slip. A is the primary items, and B the secondary.
#pragma once

#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "tests/solvers/budget.h"

namespace hypermatch::variants {

// textbook.cc says what each one is.
enum class Misstep {
  kNone,
  kAllPrimary,
  kSecondaryIgnored,
  kUncoversForward,
  kSizesNotRestored,
  kSkipsEmptyItem,
  kKeepsFailedChoice,
  kEmptyIsFailure,
  kNeedsSpareVertex,
  kNeedsSpareEdge,
  kLevelLimit,
  kFourItems,
  kOneWord,
};

// MATCHING or a bare NO-MATCHING. It recurses once for each A vertex.
Answer DancingLinks(const Hypergraph& h, Misstep misstep, Budget& budget);

}  // namespace hypermatch::variants
