#include "tests/solvers/variants.h"

#include <algorithm>
#include <map>
#include <stdexcept>
#include <string>

#include "src/exact/exact.h"
#include "tests/solvers/matchers.h"
#include "tests/solvers/plain.h"

namespace hypermatch::variants {
namespace {

using Run = decltype(Variant::run);

Run With(Mistake mistake) {
  return [mistake](const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
    return RunPlain(h, epsilon, observer, mistake);
  };
}

Run Untraced(Answer (*matcher)(const Hypergraph&)) {
  return [matcher](const Hypergraph& h, Epsilon, const StepObserver&) { return matcher(h); };
}

Answer RandomTies(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  return RunPlain(h, epsilon, observer, Mistake::kNone, 1);
}

Answer RandomTiesThenSearch(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  const Answer answer = RandomTies(h, epsilon, observer);
  return answer.status == Status::kViolation ? SolveExact(h).answer : answer;
}

Answer ViolationAsNoMatching(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  const Answer answer = RunPlain(h, epsilon, observer);
  return answer.status == Status::kViolation ? Answer{Status::kNoMatching} : answer;
}

Answer ZeroAsDefault(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  return RunPlain(h, epsilon.is_zero() ? Epsilon() : epsilon, observer);
}

// Reads the matching off a table of each B vertex's last owner, which a swap never clears.
Answer StaleOwners(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  std::map<BVertex, AVertex> owner;
  Answer answer = RunPlain(h, epsilon, [&](const Step& step) {
    if (observer) observer(step);
    if (step.kind != StepKind::kCollapse) return;
    for (const EdgeId e : step.edges) {
      for (const BVertex b : h.bs(e)) owner[b] = h.a(e);
    }
  });
  if (answer.status != Status::kMatching) return answer;
  std::map<AVertex, std::vector<BVertex>> owned;
  for (const auto& [b, a] : owner) owned[a].push_back(b);
  answer.matching = {};
  for (const auto& [a, bs] : owned) answer.matching.Add({a, bs});
  return answer;
}

Answer SizeFromEdges(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  std::uint32_t num_a = 0;
  for (const Edge edge : h.edges()) num_a = std::max(num_a, Number(edge.a));
  HypergraphBuilder seen(num_a, h.num_b(), h.rank());
  for (const Edge edge : h.edges()) seen.AddEdge(edge.a, edge.bs);
  return RunPlain(seen.Build(), epsilon, observer);
}

std::vector<Variant> MakeAll() {
  using enum Mistake;
  using enum Caught;
  return {
      {"canonical", "legal, in the canonical order", kNever, With(kNone)},
      {"random", "legal, with random roots and random tie-breaking", kNever, RandomTies},
      {"random-exact", "the same, and a complete search after a violation", kNever,
       RandomTiesThenSearch, "exact"},

      {"degree-low", "the degree bound is U-1", kIllegalTrace, With(kDegreeLow)},
      {"degree-high", "the degree bound is U+1: `<=` for `<`", kIllegalTrace, With(kDegreeHigh)},
      {"degree-floor", "U is 1/mu rounded down", kIllegalTrace, With(kDegreeFloor)},
      {"degree-counts-blocker", "a vertex's matched edge counts towards U", kIllegalTrace,
       With(kDegreeCountsBlocker)},
      {"no-degree-bound", "there is no degree bound", kIllegalTrace, With(kNoDegreeBound)},
      {"collapse-low", "the collapse rule counts X one too small", kIllegalTrace,
       With(kCollapseLow)},
      {"collapse-high", "the collapse rule counts X one too large", kIllegalTrace,
       With(kCollapseHigh)},
      {"collapse-inclusive", "the collapse rule has `>=` for `>`", kIllegalTrace,
       With(kCollapseInclusive)},
      {"eager-collapse", "one immediately addable edge collapses a layer", kIllegalTrace,
       With(kEagerCollapse)},
      {"commit-low", "the commit rule counts X one too small", kIllegalTrace, With(kCommitLow)},
      {"commit-high", "the commit rule counts X one too large", kIllegalTrace, With(kCommitHigh)},
      {"commit-strict", "the commit rule has `>` for `>=`", kIllegalTrace, With(kCommitStrict)},
      {"always-commit", "every superposed build that adds an edge is committed", kIllegalTrace,
       With(kAlwaysCommit)},
      {"stop-low", "the stop rule counts Y one too small", kIllegalTrace, With(kStopLow)},
      {"stop-high", "the stop rule counts Y one too large", kIllegalTrace, With(kStopHigh)},
      {"stop-strict", "the stop rule has `<` for `<=`", kIllegalTrace, With(kStopStrict)},
      {"stop-on-empty", "only an empty layer stops the run", kIllegalTrace, With(kStopOnEmpty)},
      {"collapse-before-stop", "a layer that is too small may still collapse", kIllegalTrace,
       With(kCollapseBeforeStop)},
      {"doubles", "mu, delta and U are computed in floating point", kIllegalTrace, With(kDoubles)},
      {"no-superposed-build", "a superposed build adds nothing", kIllegalTrace,
       With(kNoSuperposedBuild)},
      {"wrong-parents", "a superposed build on L_i takes its parents from Y_i", kIllegalTrace,
       With(kWrongParents)},
      {"not-maximal", "a build gives each vertex one edge", kIllegalTrace, With(kNotMaximal)},
      {"partial-swap", "a collapse makes only its first swap", kIllegalTrace, With(kPartialSwap)},

      {"omit-root", "S lacks the root", kWrongAnswer, With(kOmitRoot)},
      {"keep-saturated", "S keeps the vertices at the degree bound", kWrongAnswer,
       With(kKeepSaturated)},
      {"keep-remembered", "S keeps the vertices of remembered builds", kWrongAnswer,
       With(kKeepRemembered)},
      {"omit-blockers", "T lacks the blocking edges", kWrongAnswer, With(kOmitBlockers)},
      {"omit-last-layer", "T lacks the layer that was too small", kWrongAnswer,
       With(kOmitLastLayer)},
      {"omit-last-blockers", "T lacks the blockers of the layer that was too small", kWrongAnswer,
       With(kOmitLastBlockers)},
      {"omit-remembered-edges", "T lacks the edges of remembered builds", kWrongAnswer,
       With(kOmitRememberedEdges)},
      {"omit-remembered-blockers", "T lacks the blockers of remembered builds", kWrongAnswer,
       With(kOmitRememberedBlockers)},
      {"forget-remembered", "S and T both ignore remembered builds", kWrongAnswer,
       With(kForgetRemembered)},
      {"zero-as-default", "epsilon 0 is taken for unset, and runs as 1/2", kWrongAnswer,
       ZeroAsDefault},
      {"non-edge", "an `m` line keeps B vertices that a swap gave up", kWrongAnswer, StaleOwners},
      {"size-from-edges", "A ends at the highest vertex in an edge", kWrongAnswer, SizeFromEdges},
      {"trusts-4.2", "it asserts Proposition 4.2 as printed", kCrash, With(kTrustsProposition42)},

      {"first-fit", "it trusts the condition to make one greedy pass enough", kWrongAnswer,
       Untraced(MatchFirstFit), "haxell"},
      {"violation-as-no-matching", "a violation is reported as NO-MATCHING", kWrongAnswer,
       ViolationAsNoMatching, "exact"},
      {"greedy", "it never takes an edge back", kWrongAnswer, Untraced(MatchGreedily), "exact"},
      {"recursive", "depth-first search by recursion", kCrash, Untraced(MatchRecursively), "exact",
       2},
      {"revisiting", "depth-first search that unmarks vertices on the way back", kTimeout,
       Untraced(MatchRevisiting), "exact", 2},
  };
}

}  // namespace

std::string_view Name(Caught caught) {
  constexpr std::string_view kNames[] = {"legal", "illegal trace", "wrong answer", "crash",
                                         "time-out"};
  return kNames[static_cast<int>(caught)];
}

const std::vector<Variant>& All() {
  static const std::vector<Variant> all = MakeAll();
  return all;
}

const Variant& Find(std::string_view name) {
  const auto found = std::ranges::find(All(), name, &Variant::name);
  if (found == All().end()) throw std::invalid_argument("there is no variant " + std::string(name));
  return *found;
}

}  // namespace hypermatch::variants
