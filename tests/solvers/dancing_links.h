// Knuth's dancing links, with at most one mistake. It recurses once for each option that it takes.
#pragma once

#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "src/oracle/cover_solver.h"
#include "tests/solvers/budget.h"

namespace hypermatch::variants {

enum class Misstep {
  kNone,
  // Covering an item.
  kItemStaysListed,
  kItemHalfUnlinked,
  kLastOptionNotHidden,
  kLastNodeNotHidden,
  kNodeHalfUnlinked,
  kLastItemNotCovered,
  // Uncovering it.
  kItemNotRelinked,
  kItemHalfRelinked,
  kNodeHalfRelinked,
  kSizesNotRestored,
  kUncoversForward,
  kOptionNotUncovered,
  kChosenItemNotUncovered,
  kDeadEndNotUncovered,
  // The search.
  kStopsAtFirst,
  kLeavesLevelAfterCover,
  kSkipsLastOption,
  kSkipsEmptyItem,
  kBranchesOnEveryItem,
  kKeepsFailedChoice,
  kReportsStaleLevels,
  // Reading the problem.
  kItemsFromOptions,
  kNoOptionsIsSolved,
  kMergesEqualOptions,
  kAllPrimary,
  kSecondaryIgnored,
  kFirstItemIsPrimary,
  // Limits.
  kLevelLimit,
  kItemsInAWord,
  kSizesInAByte,
  kOptionsInTwoBytes,
  // From here on they are only for MatchByLinks. textbook.cc says what each one is.
  kOnlyInMatching,
  kEmptyIsFailure = kOnlyInMatching,
  kNeedsSpareVertex,
  kNeedsSpareEdge,
  kFourItems,
  kOneWord,
};

// Lists every exact cover. Where a mistake would hang or leave its arrays, it throws.
void DanceLinks(Misstep misstep, const CoverProblem& problem, const CoverSink& sink);

// MATCHING or a bare NO-MATCHING. A is the primary items, and B the secondary.
Answer MatchByLinks(const Hypergraph& h, Misstep misstep, Budget& budget);

}  // namespace hypermatch::variants
