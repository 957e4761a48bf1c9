// Dancing links that lists every exact cover, with at most one mistake.
#pragma once

#include "src/oracle/cover_solver.h"

namespace hypermatch::variants {

enum class Slip {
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
  kEnd,
};

// Where a mistake would hang or leave its arrays, it throws.
void DanceLinks(Slip slip, const CoverProblem& problem, const CoverSink& sink);

}  // namespace hypermatch::variants
