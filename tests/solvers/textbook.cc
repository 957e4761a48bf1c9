#include "tests/solvers/textbook.h"

#include <algorithm>

#include "tests/solvers/dancing_links.h"
#include "tests/solvers/graph_matchers.h"
#include "tests/solvers/one_edge.h"

namespace hypermatch::variants {
namespace {

using enum Caught;

// Takes each edge that fits, and never takes one back.
EdgeList Pack(const Hypergraph& h, const std::vector<EdgeId>& offers) {
  auto matched = h.MapOverA<char>();
  auto taken = h.MapOverB<char>();
  EdgeList edges;
  for (const EdgeId e : offers) {
    if (matched[h.a(e)] != 0) continue;
    if (std::ranges::any_of(h.bs(e), [&](BVertex b) { return taken[b] != 0; })) continue;
    matched[h.a(e)] = 1;
    for (const BVertex b : h.bs(e)) taken[b] = 1;
    edges.Add(h.edge(e));
  }
  return edges;
}

Answer FirstFit(const Hypergraph& h, Epsilon, const StepObserver&) {
  std::vector<EdgeId> offers;
  for (const EdgeId e : h.edge_ids()) offers.push_back(e);
  return {Status::kMatching, Pack(h, offers)};
}

Answer Greedy(const Hypergraph& h, Epsilon, const StepObserver&) {
  std::vector<EdgeId> offers;
  for (const AVertex a : h.a_vertices()) {
    for (const EdgeId e : h.edges_of(a)) offers.push_back(e);
  }
  const Answer answer{Status::kMatching, Pack(h, offers)};
  return answer.matching.size() == h.num_a() ? answer : Answer{Status::kNoMatching};
}

struct GraphRow {
  std::string_view name;
  std::string_view what;
  Caught caught;
  void (*algorithm)(Matcher&);
  Slip slip = Slip::kNone;
};

std::vector<GraphRow> GraphRows() {
  using enum Slip;
  return {
      {"kuhn", "Kuhn's algorithm, which searches afresh from every root", kSlow, Kuhn},
      {"kuhn-phases", "the same with a greedy start, and marks that last a phase", kSlow,
       PhasedKuhn},
      {"recursive", "it searches by recursion", kOverflow, RecursiveKuhn},
      {"revisiting", "it unmarks vertices on the way back", kTimeout, Kuhn, kUnmarks},
      {"kuhn-marks-kept", "marks are not cleared between roots", kWrongAnswer, Kuhn, kMarksKept},
      {"kuhn-byte-marks", "a mark is the root's number, in one byte", kWrongAnswer, Kuhn,
       kByteMarks},
      {"kuhn-stops-early", "it ends at the first root that it cannot match", kWrongAnswer, Kuhn,
       kStopsAtFailure},
      {"kuhn-smaller-side", "it tries only as many roots as B has vertices", kWrongAnswer, Kuhn,
       kSmallerSide},
      {"kuhn-square", "an array over B has the size of A", kCrash, Kuhn, kSquare},
      {"kuhn-zero-is-free", "vertex 0 also stands for no mate", kWrongAnswer, Kuhn, kZeroIsFree},
      {"kuhn-depth-limit", "it gives up at depth 1,000", kWrongAnswer, Kuhn, kDepthLimit},
      {"kuhn-short-degree", "a degree is held in two bytes", kWrongAnswer, Kuhn, kShortDegree},

      {"hk", "Hopcroft-Karp", kNever, HopcroftKarp},
      {"hk-stack", "Hopcroft-Karp that pushes all neighbours on a stack", kNever,
       StackHopcroftKarp},
      {"hk-one-path", "Hopcroft-Karp that takes one path in each phase", kSlow, HopcroftKarp,
       kOnePathAPhase},
      {"hk-no-dead-ends", "dead ends are not marked", kTimeout, HopcroftKarp, kNoDeadEnds},
      {"hk-stack-no-dead-ends", "the same with a stack, which tries the last edge first", kTimeout,
       StackHopcroftKarp, kNoDeadEnds},
      {"hk-fixed-stack", "the stack has one place for each vertex", kCrash, StackHopcroftKarp,
       kFixedStack},
      {"hk-dead-for-good", "dead ends stay marked in later phases", kWrongAnswer, HopcroftKarp,
       kDeadForGood},
      {"hk-first-root", "levels start from the first unmatched vertex only", kWrongAnswer,
       HopcroftKarp, kFirstRootOnly},
      {"hk-phase-limit", "it takes the square root of the size of A for a bound on phases",
       kWrongAnswer, HopcroftKarp, kPhaseLimit},
      {"hk-two-phases", "it ends after two phases", kWrongAnswer, HopcroftKarp, kTwoPhases},
      {"hk-low-infinity", "the size of A stands for an infinite level", kWrongAnswer, HopcroftKarp,
       kLowInfinity},

      {"pr", "push-relabel", kNever, PushRelabel},
      {"pr-local", "push-relabel that never relabels globally", kSlow, PushRelabel,
       kNoGlobalRelabel},
      {"pr-low-limit", "the limit on labels forgets that they rise by 2", kWrongAnswer, PushRelabel,
       kLowLimit},
      {"pr-no-limit", "labels have no limit", kTimeout, PushRelabel, kNoLimit},
      {"pr-unreached-zero", "a global relabel gives unreached vertices label 0", kTimeout,
       PushRelabel, kUnreachedIsZero},
      {"pr-evicted-lost", "an evicted vertex is not queued again", kWrongAnswer, PushRelabel,
       kEvictedIsLost},
      {"pr-stale-mate", "an evicted vertex keeps its mate", kWrongAnswer, PushRelabel, kStaleMate},
      {"pr-empty-row", "it takes the lowest label of no neighbours", kCrash, PushRelabel,
       kEmptyRow},

      {"ks", "Karp-Sipser, then Hopcroft-Karp on what was guessed", kNever, KarpSipser},
      {"ks-only", "the heuristic's matching is taken for a maximum", kWrongAnswer, KarpSipser,
       kHeuristicOnly},
      {"ks-forced-after-guess", "a match that a guess forced is taken as final", kWrongAnswer,
       KarpSipser, kForcedAfterGuess},
      {"ks-copies", "a degree counts neighbours, but falls once for each edge", kWrongAnswer,
       KarpSipser, kCountsCopiesOnce},
      {"ks-byte-degree", "a degree is held in one byte", kWrongAnswer, KarpSipser, kByteDegree},
      {"ks-stale-queue", "a queued vertex is assumed to have a neighbour left", kCrash, KarpSipser,
       kStaleQueue},

      {"konig", "Hopcroft-Karp, with a cover by König's construction", kNever, Konig},
      {"konig-no-search", "the cover is the matched A vertices", kWrongAnswer, Konig, kNoSearch},
      {"konig-one-root", "the search starts from one unmatched vertex only", kWrongAnswer, Konig,
       kOneRoot},
      {"konig-any-edge", "the search does not alternate", kWrongAnswer, Konig, kAnyEdge},
      {"konig-skips-isolated", "a vertex in no edge is put in the cover", kWrongAnswer, Konig,
       kSkipsIsolated},
      {"konig-shallow", "the search ends at depth 500", kWrongAnswer, Konig, kShallow},
  };
}

struct LinksRow {
  std::string_view name;
  std::string_view what;
  Caught caught;
  Misstep misstep;
};

std::vector<LinksRow> LinksRows() {
  using enum Misstep;
  return {
      {"dlx", "dancing links", kNever, kNone},
      {"dlx-all-primary", "every B vertex must be used", kWrongAnswer, kAllPrimary},
      {"dlx-no-secondary", "B vertices are never covered", kWrongAnswer, kSecondaryIgnored},
      {"dlx-uncovers-forward", "items are uncovered in the order of covering", kWrongAnswer,
       kUncoversForward},
      {"dlx-stale-sizes", "uncovering does not restore the sizes of items", kWrongAnswer,
       kSizesNotRestored},
      {"dlx-skips-empty", "an item with no options is passed over", kWrongAnswer, kSkipsEmptyItem},
      {"dlx-keeps-choice", "a failed choice stays in the solution", kWrongAnswer,
       kKeepsFailedChoice},
      {"dlx-empty-solution", "an empty solution is taken for none", kWrongAnswer, kEmptyIsFailure},
      {"dlx-spare-vertex", "a bound asks for one B vertex more than is needed", kWrongAnswer,
       kNeedsSpareVertex},
      {"dlx-spare-edge", "the stack is too short if every edge is used", kCrash, kNeedsSpareEdge},
      {"dlx-level-limit", "the stack has 100 levels", kCrash, kLevelLimit},
      {"dlx-four-items", "an option has room for four items", kWrongAnswer, kFourItems},
      {"dlx-64-options", "the set of options is one 64-bit word", kWrongAnswer, kOneWord},
  };
}

}  // namespace

std::vector<Variant> Textbook(Budget& budget) {
  const auto one_edge = [&budget](const Hypergraph& h, Epsilon, const StepObserver&) {
    budget.used = 0;
    return OneEdgeAtATime(h, budget);
  };
  std::vector<Variant> all = {
      {"one-edge", "Haxell's procedure, which adds one edge at a time", kTimeout, one_edge,
       Promise::kHaxell},
      {"first-fit", "it trusts the condition to make one greedy pass enough", kWrongAnswer,
       FirstFit, Promise::kHaxell},
      {"greedy", "it never takes an edge back", kWrongAnswer, Greedy, Promise::kExact},
  };
  for (const GraphRow& row : GraphRows()) {
    const auto run = [row, &budget](const Hypergraph& h, Epsilon, const StepObserver&) {
      budget.used = 0;
      Matcher matcher(h, row.slip, budget);
      row.algorithm(matcher);
      return matcher.ToAnswer();
    };
    all.push_back({row.name, row.what, row.caught, run, Promise::kMaximum, 2});
  }
  for (const LinksRow& row : LinksRows()) {
    const auto run = [row, &budget](const Hypergraph& h, Epsilon, const StepObserver&) {
      budget.used = 0;
      return MatchByLinks(h, row.misstep, budget);
    };
    all.push_back({row.name, row.what, row.caught, run, Promise::kExact, kMaxRank, kDefaultMaxEdges,
                   /*backtracking=*/true});
  }
  return all;
}

}  // namespace hypermatch::variants
