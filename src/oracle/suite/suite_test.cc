#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "invariants/exhaustive.h"
#include "src/api/solve.h"
#include "src/exact/exact.h"
#include "src/exact/maximum.h"
#include "src/io/output.h"
#include "src/oracle/families/family.h"
#include "src/oracle/judge/reach.h"
#include "src/oracle/suite/backtracking.h"
#include "src/oracle/suite/choose.h"
#include "src/oracle/suite/fingerprint.h"
#include "src/oracle/suite/suite.h"
#include "src/oracle/suite/truth.h"

namespace hypermatch {
namespace {

using enum Situation;

std::set<std::string> Ids(const std::vector<Case>& suite) {
  std::set<std::string> ids;
  for (const Case& c : suite) ids.insert(c.id);
  return ids;
}

Reach ReachOfSuite(const ConformOptions& options) {
  Reach reach;
  for (const Case& c : MakeSuite(options)) reach |= ReachOf(c.graph, c.epsilon);
  return reach;
}

// Reach, on runs small enough to follow by hand: r = 2 and epsilon = 1 give U = 40, delta = 1/20.
TEST(Reach, HasExactlyWhatTheRunMeets) {
  const struct {
    Recipe recipe;
    std::size_t depth;
    std::vector<Situation> situations;
  } table[] = {
      {{"path", {{"a", "7"}}}, 7, {}},
      {{"deep", {{"depth", "4"}}}, 4, {kCommittedBuild}},
      {{"degree", {{"rank", "2"}, {"side", "below"}}}, 1, {kDegreeBelow}},
      {{"degree", {{"rank", "2"}}}, 2, {kDegreeEqual, kCollapseEqual, kLazyLayer, kPrunedByDegree}},
      {{"degree", {{"rank", "2"}, {"side", "above"}}},
       2,
       {kDegreeAbove, kHeldBack, kPrunedByDegree}},
      {{"collapse", {{"rank", "2"}, {"side", "below"}}}, 3, {kCollapseBelow, kLazyLayer}},
      {{"collapse", {{"rank", "2"}, {"side", "above"}}}, 2, {kCollapseAbove}},
      {{"commit", {{"side", "below"}}}, 3, {kCommitBelow, kDroppedBuild}},
      {{"commit"}, 3, {kCommitEqual, kCommittedBuild}},
      {{"commit", {{"side", "above"}}}, 3, {kCommitAbove, kCommittedBuild}},
      {{"stop", {{"rank", "2"}, {"side", "below"}}}, 3, {kStopBelow, kStopOnEdges}},
      {{"stop", {{"rank", "2"}}}, 3, {kStopEqual, kStopOnEdges}},
      {{"stop", {{"rank", "2"}, {"side", "above"}, {"top", "free"}}}, 3, {kStopAbove}},
      {{"remembered"},
       5,
       {kDegreeBelow, kDegreeAbove, kHeldBack, kCommitBelow, kDroppedBuild, kPrunedByBuild}},
  };
  for (const auto& [recipe, depth, situations] : table) {
    const Generated made = Generate(recipe);
    const Reach reach = ReachOf(made.graph, made.epsilon);
    EXPECT_EQ(reach.depth, depth) << CommandFor(recipe);
    for (const Situation situation : AllSituations()) {
      EXPECT_EQ(reach.Has(situation), std::ranges::count(situations, situation) == 1)
          << CommandFor(recipe) << ": " << Name(situation);
    }
  }
}

TEST(Truth, DisjointEdgesProveTheConditionUpToTheirBound) {
  // Each vertex has `degrees[i]` edges, all disjoint, so tau is their sum. c = 1 + epsilon.
  const auto meets = [](const std::vector<std::uint32_t>& degrees, Epsilon epsilon) {
    HypergraphBuilder builder(0, 0, 2);
    for (std::size_t i = 0; i < degrees.size() + 20; ++i) {
      const AVertex a = builder.AddA();
      for (std::uint32_t k = i < degrees.size() ? degrees[i] : 2; k > 0; --k) {
        builder.AddEdge(a, std::vector{builder.AddB()});
      }
    }
    return ProvablyMeetsCondition(builder.Build(), epsilon);
  };
  EXPECT_TRUE(meets({1}, Epsilon(1, 1)));
  EXPECT_FALSE(meets({1, 1}, Epsilon(1, 1)));
  EXPECT_TRUE(meets({1, 1}, Epsilon(1, 2)));
  EXPECT_FALSE(meets({1, 1, 1}, Epsilon(1, 2)));
  EXPECT_TRUE(meets({1, 1, 1}, Epsilon(499'999'999'999'999'999, Epsilon::kMaxDenominator)));
  EXPECT_FALSE(meets({0}, Epsilon(0, 1)));
}

TEST(Truth, HallsConditionIsEnoughOnlyWhileEpsilonIsNegligible) {
  const Hypergraph path = Generate({"path", {{"a", "41"}}}).graph;
  EXPECT_TRUE(ProvablyMeetsCondition(path, Epsilon(1, 41)));
  EXPECT_FALSE(ProvablyMeetsCondition(path, Epsilon(1, 40)));
}

TEST(Suite, TruthAgreesWithExactSolvers) {
  std::map<std::string, int> confirmed;
  for (const std::optional<Epsilon> epsilon :
       {std::optional<Epsilon>(), {Epsilon(0, 1)}, {Epsilon(1, 1)}}) {
    for (const Case& c :
         MakeSuite({.promise = Promise::kExact, .epsilon = epsilon, .max_edges = 5000})) {
      if (!epsilon) {
        const Status status = SolveExact(c.graph, {.checks = Checks::kOff}).answer.status;
        EXPECT_EQ(status, c.has_matching == true ? Status::kMatching : Status::kNoMatching) << c.id;
        ++confirmed[std::string(Name(status))];
      }
      if (c.meets_condition && c.graph.num_a() <= 7 && c.graph.num_edges() <= 40) {
        EXPECT_TRUE(exhaustive::MeetsCondition(c.graph, c.epsilon)) << c.id;
        ++confirmed["condition"];
      }
    }
  }
  // The promise `exact` does not get these.
  for (const char* barred_by : {"degree", "edge", "blocker", "stale"}) {
    const Generated made = Generate({"chase", {{"barred-by", barred_by}}});
    EXPECT_EQ(made.has_matching, SolveExact(made.graph).answer.status == Status::kMatching);
  }
  for (const char* kind : {"MATCHING", "NO-MATCHING", "condition"}) {
    EXPECT_GE(confirmed[kind], 50) << kind;
  }
}

std::uint64_t Hash(const std::vector<Case>& suite) {
  std::uint64_t hash = 0;
  const auto add = [&](std::uint64_t number) { hash = (hash ^ number) * 0x100000001b3; };
  for (const Case& c : suite) {
    for (const char letter : c.id + c.family + c.epsilon.ToString() + c.command) {
      add(static_cast<unsigned char>(letter));
    }
    add(Fingerprint(c.graph));
    add(c.has_matching ? (*c.has_matching ? 1 : 2) : 0);
    add(c.meets_condition ? 1 : 0);
    if (c.maximum_size) add(*c.maximum_size);
  }
  return hash;
}

// Users keep case ids and results, so the hashes of a released suite must never change. Those of
// suites 1 and 2 are of what release 1.1.0 exports.
TEST(Suite, IsPinned) {
  using enum Promise;
  const struct {
    std::uint32_t suite;
    Promise promise;
    std::size_t size;
    std::uint64_t hash;
    std::uint64_t with_stress;  // up to 70,000 edges
  } table[] = {
      {1, kCertifying, 413, 12502529933499910410U, 16982229792762849882U},
      {1, kHaxell, 134, 7525935318176521066U, 10593768506190674170U},
      {1, kExact, 399, 7428560022600823951U, 2107187540122666747U},
      {1, kMaximum, 186, 15445615521646379114U, 14939652444167970798U},
      {2, kCertifying, 635, 16157866061720924132U, 12798080753138325870U},
      {2, kHaxell, 228, 14358594918548245982U, 2857212321037928595U},
      {2, kExact, 581, 16231495102349873282U, 3347899248608716856U},
      {2, kMaximum, 258, 6071877186573226690U, 5995425586125607474U},
      {3, kCertifying, 708, 9356668688330696417U, 11245683621458146125U},
      {3, kHaxell, 243, 11265418599714703386U, 6271477757746470319U},
      {3, kExact, 651, 12674793805861456484U, 5467779693113941758U},
      {3, kMaximum, 267, 2296537673251773030U, 14750298568726279586U},
      {4, kCertifying, 746, 7513604937221243682U, 2125862846777268420U},
      {4, kHaxell, 247, 6835421225150235391U, 13192984325388969892U},
      {4, kExact, 651, 12674793805861456484U, 5467779693113941758U},
      {4, kMaximum, 267, 2296537673251773030U, 14750298568726279586U},
  };
  EXPECT_EQ(std::size(table), 4 * kNewestSuite);
  for (const auto& [suite, promise, size, hash, with_stress] : table) {
    SCOPED_TRACE(testing::Message() << "suite " << suite << ", " << Name(promise));
    const std::vector<Case> cases = MakeSuite({.promise = promise, .suite = suite});
    EXPECT_EQ(cases.size(), size);
    EXPECT_EQ(Hash(cases), hash);
    EXPECT_EQ(Ids(cases).size(), cases.size());
    EXPECT_TRUE(
        std::ranges::is_sorted(cases, {}, [](const Case& c) { return c.graph.num_edges(); }));
    EXPECT_EQ(
        Hash(MakeSuite({.promise = promise, .suite = suite, .stress = true, .max_edges = 70'000})),
        with_stress);
  }
  EXPECT_EQ(Hash(MakeSuite({.suite = 4, .max_edges = 5000, .miniature = true})),
            16098717125437889925U);
  for (const std::uint32_t suite : {0U, kNewestSuite + 1}) {
    EXPECT_THROW(MakeSuite({.suite = suite}), std::invalid_argument);
  }
}

// They take seconds to make, so this is done once for all suites and promises.
TEST(Suite, IsPinnedUpToTheLargestStressCases) {
  std::map<int, std::vector<Case>> added_by;
  for (Case& c : MakeSuite({.suite = 3, .cases = 0, .stress = true})) {
    added_by[c.family == "zigzag" ? 3 : 2].push_back(std::move(c));
  }
  EXPECT_EQ(Hash(added_by[2]), 6525969943501188567U);
  EXPECT_EQ(Hash(added_by[3]), 5065034001239570634U);
}

TEST(Suite, ForBacktrackingIsPinnedAndHasEveryRankSmallAndLarge) {
  const std::vector<Case> cases =
      MakeSuite({.promise = Promise::kExact, .suite = 3, .backtracking = true});
  EXPECT_EQ(Hash(cases), 11414877851997919834U);
  for (std::uint32_t rank = 2; rank <= 8; ++rank) {
    const auto has = [&](bool matching, std::uint32_t least_edges, std::uint32_t most_edges) {
      return std::ranges::any_of(cases, [&](const Case& c) {
        return c.graph.rank() == rank && c.has_matching == matching &&
               c.graph.num_edges() >= least_edges && c.graph.num_edges() <= most_edges;
      });
    };
    EXPECT_TRUE(has(true, 2, 12) && has(false, 2, 12) && has(true, 65, kMaxEdges)) << rank;
  }
}

TEST(Suite, ForBacktrackingHasNothingDeepWideOrExponential) {
  const auto partition = [](const char* a) {
    return Generate({"partition", {{"a", a}, {"decoys", "0"}}}).graph;
  };
  EXPECT_TRUE(SuitsBacktracking(partition("400")));
  EXPECT_FALSE(SuitsBacktracking(partition("401")));
  EXPECT_FALSE(SuitsBacktracking(Generate({"empty", {{"b", "100000000"}}}).graph));
  EXPECT_TRUE(SuitsBacktracking(Generate({"latin", {{"a", "6"}}}).graph));
  EXPECT_FALSE(SuitsBacktracking(Generate({"latin", {{"a", "12"}}}).graph));
  // Only a solver that takes the A vertices in order is slow on this one.
  EXPECT_FALSE(SuitsBacktracking(Generate({"triangle", {{"a", "30"}}}).graph));
}

TEST(Suite, HasALayerThatDropsABuildCommitsALaterOneAndLastsUntilTheStop) {
  const std::vector<Case> cases = MakeSuite({.max_edges = 3000});
  const auto c =
      std::ranges::find(cases, "random_a-500_b-1150_degree-6_rank-3_eps-1_seed-2", &Case::id);
  ASSERT_NE(c, cases.end());
  enum class Seen { kNothing, kDrop, kDropThenCommit };
  std::vector<Seen> layers;
  const StepObserver follow = [&](const Step& step) {
    if (step.kind == StepKind::kBuild) layers.push_back(Seen::kNothing);
    if (step.kind == StepKind::kCollapse) layers.pop_back();
    if (step.kind == StepKind::kDrop && !step.edges.empty()) layers.back() = Seen::kDrop;
    if (step.kind == StepKind::kExtend && layers.back() == Seen::kDrop) {
      layers.back() = Seen::kDropThenCommit;
    }
  };
  EXPECT_EQ(Solve(c->graph, {.epsilon = c->epsilon, .observer = follow}).status,
            Status::kViolation);
  EXPECT_GE(std::ranges::count(layers, Seen::kDropThenCommit), 1);
}

TEST(Suite, NamesExactlyTheCasesThatItsLimitsLeaveOut) {
  using enum Promise;
  for (const Promise promise : {kCertifying, kHaxell, kExact, kMaximum}) {
    std::vector<CaseName> left_out;
    const std::set<std::string> all = Ids(MakeSuite({promise}, &left_out));
    EXPECT_TRUE(left_out.empty()) << Name(promise);
    std::set<std::string> ids = Ids(MakeSuite({.promise = promise,
                                               .max_rank = 3,
                                               .max_edges = 100,
                                               .max_vertices = 60,
                                               .backtracking = true},
                                              &left_out));
    for (const CaseName& name : left_out) EXPECT_TRUE(ids.insert(name.id).second) << name.id;
    EXPECT_EQ(ids, all) << Name(promise);
  }
}

TEST(Suite, MayBeNamedAlongWithFilesIfItWasEverTheDefault) {
  const std::string path = testing::TempDir() + "one.hm";
  WriteFile(path, "p hypermatch 1 1 1 2\ne 1 1\n");
  for (const std::uint32_t suite : {2U, 3U, kNewestSuite}) {
    EXPECT_EQ(ChooseCases({.suite = suite, .regress = {path}}).cases.size(), 1U);
  }
  EXPECT_THROW(ChooseCases({.suite = 1, .regress = {path}}), std::invalid_argument);
}

TEST(Suite, KeepsTheCasesOfTheOneBefore) {
  for (std::uint32_t suite = 1; suite < kNewestSuite; ++suite) {
    const std::vector<Case> before = MakeSuite({.suite = suite, .max_edges = 5000});
    const std::set<std::string> ids = Ids(before);
    std::vector<Case> kept = MakeSuite({.suite = suite + 1, .max_edges = 5000});
    std::erase_if(kept, [&](const Case& c) { return !ids.contains(c.id); });
    EXPECT_EQ(Hash(kept), Hash(before)) << suite;
  }
}

TEST(Suite, GivesAMaximumMatcherGraphsOfKnownSizeAndFewLazyOnes) {
  int lazy = 0;
  int deficient = 0;
  for (const Case& c : MakeSuite({.promise = Promise::kMaximum, .max_edges = 5000})) {
    ASSERT_TRUE(c.graph.is_graph()) << c.id;
    EXPECT_EQ(c.maximum_size, MaximumSize(c.graph)) << c.id;
    EXPECT_EQ(c.has_matching, c.maximum_size == c.graph.num_a()) << c.id;
    if (c.id.find("_side-") != std::string::npos) ++lazy;
    if (c.has_matching == false) ++deficient;
  }
  EXPECT_EQ(lazy, 3);
  EXPECT_GE(deficient, 90);
}

TEST(Suite, AddsOneGrowingSeriesOfStressCasesForEachFamilyThatHasAny) {
  std::map<std::string, std::vector<std::uint32_t>> series;
  std::vector<Case> usual;
  for (Case& c : MakeSuite({.cases = 10, .stress = true, .max_edges = 70'000})) {
    if (c.stress) series[c.family].push_back(c.graph.num_edges());
    if (!c.stress) usual.push_back(std::move(c));
  }
  EXPECT_EQ(Hash(usual), Hash(MakeSuite({.cases = 10, .max_edges = 70'000})));
  EXPECT_EQ(series.size(), 10U);
  for (const auto& [family, sizes] : series) {
    ASSERT_EQ(sizes.size(), 2U) << family;
    EXPECT_NEAR(sizes[1], 4 * sizes[0], 0.1 * sizes[0]) << family;
  }
}

TEST(Suite, LeavesOutExactlyTheCasesWithTooManyVertices) {
  std::vector<Case> small = MakeSuite({.max_edges = 5000});
  std::erase_if(small, [](const Case& c) { return c.graph.num_a() + c.graph.num_b() > 60; });
  EXPECT_EQ(Hash(MakeSuite({.max_edges = 5000, .max_vertices = 60})), Hash(small));
}

TEST(Suite, KeepsToItsOptionsAndStaysUseful) {
  for (const Promise promise : {Promise::kCertifying, Promise::kHaxell, Promise::kExact}) {
    for (const std::optional<Epsilon> epsilon :
         {std::optional<Epsilon>(), {Epsilon(0, 1)}, {Epsilon::Parse("1e-18")}, {Epsilon()}}) {
      for (const std::uint32_t max_rank : {2U, kMaxRank}) {
        const std::vector<Case> suite = MakeSuite(
            {.promise = promise, .epsilon = epsilon, .max_rank = max_rank, .max_edges = 1000});
        EXPECT_GE(suite.size(), 25U) << Name(promise) << " " << max_rank;
        for (const Case& c : suite) {
          EXPECT_LE(c.graph.rank(), max_rank) << c.id;
          EXPECT_LE(c.graph.num_edges(), 1000U) << c.id;
          EXPECT_EQ(c.epsilon, epsilon.value_or(c.epsilon)) << c.id;
          EXPECT_TRUE(promise != Promise::kHaxell || c.meets_condition) << c.id;
          EXPECT_TRUE(promise != Promise::kExact || c.has_matching.has_value()) << c.id;
        }
      }
    }
  }
  EXPECT_TRUE(MakeSuite({.cases = 5, .max_rank = 1, .max_edges = 10}).empty());
}

TEST(Suite, AimsAtAPinnedEpsilon) {
  for (const Epsilon epsilon : {Epsilon(1, 2), Epsilon(3, 5)}) {
    const Reach reach = ReachOfSuite({.epsilon = epsilon, .max_edges = 5000});
    for (const Situation situation : AllSituations()) {
      EXPECT_TRUE(reach.Has(situation)) << epsilon.ToString() << " " << Name(situation);
    }
  }
}

TEST(Suite, ReachesAllThatItsRestrictionsAllow) {
  // For r = 2 a swap frees no vertex of the tree, so a superposed build adds nothing.
  const Reach graphs = ReachOfSuite({.max_rank = 2, .max_edges = 5000});
  const std::set superposed = {kDroppedBuild, kPrunedByBuild, kCommittedBuild,
                               kCommitBelow,  kCommitEqual,   kCommitAbove};
  // Where the condition holds there is no stop.
  const Reach haxell = ReachOfSuite({.promise = Promise::kHaxell, .max_edges = 5000});
  const std::set stopping = {kStopOnEdges, kPrunedByDegree, kPrunedByBuild, kStopBelow, kStopEqual};
  for (const Situation situation : AllSituations()) {
    EXPECT_NE(graphs.Has(situation), superposed.contains(situation)) << Name(situation);
    if (situation == kStopAbove) continue;
    EXPECT_NE(haxell.Has(situation), stopping.contains(situation)) << Name(situation);
  }
}

TEST(Suite, SpreadsAnyNumberOfCasesOverTheFamilies) {
  const std::set<std::string> usual = Ids(MakeSuite({.max_edges = 5000}));
  const std::size_t num_families = Families().size() - 1;  // all but `miniature`
  for (const std::size_t count : {std::size_t{0}, num_families, std::size_t{100}, usual.size(),
                                  usual.size() + 1, std::size_t{1500}}) {
    const std::vector<Case> suite = MakeSuite({.cases = count, .max_edges = 5000});
    const std::set<std::string> ids = Ids(suite);
    EXPECT_EQ(suite.size(), count);
    EXPECT_EQ(ids.size(), count);
    EXPECT_TRUE(count < usual.size() ? std::ranges::includes(usual, ids)
                                     : std::ranges::includes(ids, usual));
    std::set<std::string> families;
    for (const Case& c : suite) families.insert(c.family);
    EXPECT_EQ(families.size(), std::min(count, num_families));
  }
}

TEST(Suite, AnotherSeedChangesOnlyTheSeededCases) {
  const std::set<std::string> usual = Ids(MakeSuite({.max_edges = 5000}));
  const std::set<std::string> other = Ids(MakeSuite({.seed = 7, .max_edges = 5000}));
  EXPECT_EQ(other.size(), usual.size());
  for (const std::string& id : other) {
    // The seeds of `tangle` were chosen for what they reach.
    const bool stays = id.find("_seed-") == std::string::npos || id.starts_with("tangle");
    EXPECT_EQ(usual.contains(id), stays) << id;
  }
}

}  // namespace
}  // namespace hypermatch
