// The usual matchers for graphs, each right or with one slip. An array that a slip can overrun is
// indexed with `at`, so that it fails as it would in Python or Java.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "tests/solvers/budget.h"

namespace hypermatch::variants {

// textbook.cc says what each one is.
enum class Slip {
  kNone,

  kMarksKept,
  kByteMarks,
  kUnmarks,
  kStopsAtFailure,
  kSmallerSide,
  kSquare,
  kZeroIsFree,
  kDepthLimit,
  kShortDegree,

  kNoDeadEnds,
  kDeadForGood,
  kFirstRootOnly,
  kPhaseLimit,
  kTwoPhases,
  kLowInfinity,
  kFixedStack,
  kOnePathAPhase,

  kLowLimit,
  kNoLimit,
  kEvictedIsLost,
  kStaleMate,
  kUnreachedIsZero,
  kEmptyRow,
  kNoGlobalRelabel,

  kHeuristicOnly,
  kForcedAfterGuess,
  kCountsCopiesOnce,
  kByteDegree,
  kStaleQueue,

  kNoSearch,
  kOneRoot,
  kAnyEdge,
  kSkipsIsolated,
  kShallow,
};

using Numbers = std::vector<std::uint32_t>;

// A graph and a matching in it. Vertices count from 1, and 0 is none.
struct Matcher {
  Matcher(const Hypergraph& h, Slip its_slip, Budget& its_budget);

  bool Makes(Slip which) const { return slip == which; }
  void Pair(std::uint32_t a, std::uint32_t b) {
    mate_of_a[a] = b;
    mate_of_b[b] = a;
  }
  // A MAXIMUM, read from the A side.
  Answer ToAnswer() const;

  const Slip slip;
  Budget& budget;
  const std::uint32_t num_a;
  const std::uint32_t num_b;
  std::vector<Numbers> bs_of;
  std::vector<Numbers> as_of;
  Numbers mate_of_a;
  Numbers mate_of_b;
  std::optional<Certificate> cover;
};

void Kuhn(Matcher& m);
// The same by recursion, which is its only fault.
void RecursiveKuhn(Matcher& m);
// With the usual speed-ups: a greedy start, marks that are cleared only after all roots have been
// tried, and a look at each vertex for an unmatched neighbour.
void PhasedKuhn(Matcher& m);

// Both extend the matching that `m` has. The first tries a vertex's edges one by one. The second
// pushes all its neighbours on a stack, and so tries the last edge first.
void HopcroftKarp(Matcher& m);
void StackHopcroftKarp(Matcher& m);

void PushRelabel(Matcher& m);

// Matches vertices of degree 1 for good, guesses the rest, and mends that by Hopcroft-Karp.
void KarpSipser(Matcher& m);

// Hopcroft-Karp, and then a cover by König's construction.
void Konig(Matcher& m);

}  // namespace hypermatch::variants
