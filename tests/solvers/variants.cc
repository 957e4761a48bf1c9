#include "tests/solvers/variants.h"

#include <algorithm>
#include <map>
#include <stdexcept>
#include <string>

#include "src/exact/exact.h"
#include "tests/solvers/plain.h"

namespace hypermatch::variants {
namespace {

using Run = decltype(Variant::run);
using Seed = std::optional<std::uint64_t>;

Answer RandomTies(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  return RunPlain(h, epsilon, observer, Mistake::kNone, 1);
}

Answer RandomTiesThenSearch(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  const Answer answer = RandomTies(h, epsilon, observer);
  return answer.status == Status::kViolation ? SolveExact(h).answer : answer;
}

Answer ViolationAsNoMatching(const Run& run, const Hypergraph& h, Epsilon epsilon,
                             const StepObserver& observer) {
  const Answer answer = run(h, epsilon, observer);
  return answer.status == Status::kViolation ? Answer{Status::kNoMatching} : answer;
}

Answer ZeroAsDefault(const Run& run, const Hypergraph& h, Epsilon epsilon,
                     const StepObserver& observer) {
  return run(h, epsilon.is_zero() ? Epsilon() : epsilon, observer);
}

// Reads the matching off a table of each B vertex's last owner, which a swap never clears.
Answer StaleOwners(const Run& run, const Hypergraph& h, Epsilon epsilon,
                   const StepObserver& observer) {
  std::map<BVertex, AVertex> owner;
  Answer answer = run(h, epsilon, [&](const Step& step) {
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

Answer SizeFromEdges(const Run& run, const Hypergraph& h, Epsilon epsilon,
                     const StepObserver& observer) {
  std::uint32_t num_a = 0;
  for (const Edge edge : h.edges()) num_a = std::max(num_a, Number(edge.a));
  HypergraphBuilder seen(num_a, h.num_b(), h.rank());
  for (const Edge edge : h.edges()) seen.AddEdge(edge.a, edge.bs);
  return run(seen.Build(), epsilon, observer);
}

Answer RankFromEdges(const Run& run, const Hypergraph& h, Epsilon epsilon,
                     const StepObserver& observer) {
  std::size_t longest = 1;
  for (const Edge edge : h.edges()) longest = std::max(longest, edge.bs.size());
  HypergraphBuilder seen(h.num_a(), h.num_b(), static_cast<std::uint32_t>(longest + 1));
  for (const Edge edge : h.edges()) seen.AddEdge(edge.a, edge.bs);
  return run(seen.Build(), epsilon, observer);
}

}  // namespace

std::vector<Variant> AllWithTies(Seed seed) {
  using enum Mistake;
  using enum Caught;
  const auto with = [seed](Mistake mistake) -> Run {
    return [=](const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
      return RunPlain(h, epsilon, observer, mistake, seed);
    };
  };
  const auto around = [&](auto wrapper) -> Run { return std::bind_front(wrapper, with(kNone)); };
  return {
      {"canonical", "legal, in the canonical order", kNever, with(kNone)},
      {"random", "legal, with random roots and random tie-breaking", kNever, RandomTies},
      {"fresh-builds", "legal, with a certificate from fresh superposed builds", kNever,
       with(kFreshBuilds)},
      {"random-exact", "`random`, and a complete search after a violation", kNever,
       RandomTiesThenSearch, Promise::kExact},

      {"degree-low", "the degree bound is U-1", kIllegalTrace, with(kDegreeLow)},
      {"degree-high", "the degree bound is U+1: `<=` for `<`", kIllegalTrace, with(kDegreeHigh)},
      {"degree-floor", "U is 1/mu rounded down", kIllegalTrace, with(kDegreeFloor)},
      {"degree-counts-blocker", "a vertex's matched edge counts towards U", kIllegalTrace,
       with(kDegreeCountsBlocker)},
      {"no-degree-bound", "there is no degree bound", kIllegalTrace, with(kNoDegreeBound)},
      {"collapse-low", "the collapse rule counts X one too small", kIllegalTrace,
       with(kCollapseLow)},
      {"collapse-high", "the collapse rule counts X one too large", kIllegalTrace,
       with(kCollapseHigh)},
      {"collapse-inclusive", "the collapse rule has `>=` for `>`", kIllegalTrace,
       with(kCollapseInclusive)},
      {"eager-collapse", "one immediately addable edge collapses a layer", kIllegalTrace,
       with(kEagerCollapse)},
      {"commit-low", "the commit rule counts X one too small", kIllegalTrace, with(kCommitLow)},
      {"commit-high", "the commit rule counts X one too large", kIllegalTrace, with(kCommitHigh)},
      {"commit-strict", "the commit rule has `>` for `>=`", kIllegalTrace, with(kCommitStrict)},
      {"always-commit", "every superposed build that adds an edge is committed", kIllegalTrace,
       with(kAlwaysCommit)},
      {"stop-low", "the stop rule counts Y one too small", kIllegalTrace, with(kStopLow)},
      {"stop-high", "the stop rule counts Y one too large", kIllegalTrace, with(kStopHigh)},
      {"stop-strict", "the stop rule has `<` for `<=`", kIllegalTrace, with(kStopStrict)},
      {"stop-on-empty", "only an empty layer stops the run", kIllegalTrace, with(kStopOnEmpty)},
      {"collapse-before-stop", "a layer that is too small may still collapse", kIllegalTrace,
       with(kCollapseBeforeStop)},
      {"doubles", "mu, delta and U are computed in floating point", kIllegalTrace, with(kDoubles)},
      {"delta-double", "only delta is a double", kIllegalTrace, with(kDeltaDouble)},
      {"rank-from-edges", "r is taken from the longest edge", kIllegalTrace, around(RankFromEdges)},
      {"count-misses-extend", "the count of Y is not updated after an `extend`", kIllegalTrace,
       with(kCountMissesExtend)},
      {"no-superposed-build", "a superposed build adds nothing", kIllegalTrace,
       with(kNoSuperposedBuild)},
      {"wrong-parents", "a superposed build on L_i takes its parents from Y_i", kIllegalTrace,
       with(kWrongParents)},
      {"not-maximal", "a build gives each vertex one edge", kIllegalTrace, with(kNotMaximal)},
      {"partial-swap", "a collapse makes only its first swap", kIllegalTrace, with(kPartialSwap)},

      {"omit-root", "S lacks the root", kWrongAnswer, with(kOmitRoot)},
      {"keep-saturated", "S keeps the vertices at the degree bound", kWrongAnswer,
       with(kKeepSaturated)},
      {"keep-saturated-in-last", "S keeps those that reach it in the layer that was too small",
       kWrongAnswer, with(kKeepSaturatedInLast)},
      {"keep-remembered", "S keeps the vertices of remembered builds", kWrongAnswer,
       with(kKeepRemembered)},
      {"omit-blockers", "T lacks the blocking edges", kWrongAnswer, with(kOmitBlockers)},
      {"omit-last-layer", "T lacks the layer that was too small", kWrongAnswer,
       with(kOmitLastLayer)},
      {"omit-last-blockers", "T lacks the blockers of the layer that was too small", kWrongAnswer,
       with(kOmitLastBlockers)},
      {"omit-remembered-edges", "T lacks the edges of remembered builds", kWrongAnswer,
       with(kOmitRememberedEdges)},
      {"omit-remembered-blockers", "T lacks the blockers of remembered builds", kWrongAnswer,
       with(kOmitRememberedBlockers)},
      {"forget-remembered", "S and T both ignore remembered builds", kWrongAnswer,
       with(kForgetRemembered)},
      {"blockers-of-now", "T has the blockers that a remembered build has at the stop",
       kWrongAnswer, with(kBlockersOfNow)},
      {"zero-as-default", "epsilon 0 is taken for unset, and runs as 1/2", kWrongAnswer,
       around(ZeroAsDefault)},
      {"non-edge", "an `m` line keeps B vertices that a swap gave up", kWrongAnswer,
       around(StaleOwners)},
      {"size-from-edges", "A ends at the highest vertex in an edge", kWrongAnswer,
       around(SizeFromEdges)},
      {"trusts-4.2", "it asserts Proposition 4.2 as printed", kCrash, with(kTrustsProposition42)},
      {"violation-as-no-matching", "a violation is reported as NO-MATCHING", kWrongAnswer,
       around(ViolationAsNoMatching), Promise::kExact},
  };
}

std::string_view Name(Caught caught) {
  constexpr std::string_view kNames[] = {"legal", "slow",  "illegal trace", "wrong answer",
                                         "crash", "crash", "time-out"};
  return kNames[static_cast<int>(caught)];
}

const std::vector<Variant>& All() {
  static const std::vector<Variant> all = AllWithTies({});
  return all;
}

const Variant& Find(std::string_view name, const std::vector<Variant>& among) {
  const auto found = std::ranges::find(among, name, &Variant::name);
  if (found == among.end()) throw std::invalid_argument("there is no variant " + std::string(name));
  return *found;
}

}  // namespace hypermatch::variants
