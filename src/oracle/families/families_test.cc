#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "src/exact/exact.h"
#include "src/exact/exhaustive.h"
#include "src/oracle/families/family.h"
#include "src/oracle/families/fingerprint.h"
#include "src/oracle/families/random.h"
#include "src/oracle/families/reach.h"
#include "src/oracle/families/suite.h"

namespace hypermatch {
namespace {

using enum Situation;
using Options = std::map<std::string, std::string>;

Hypergraph Make(const std::string& family, const Options& options, std::uint64_t seed = 0) {
  return Generate({family, options, seed}).graph;
}

std::set<std::string> Ids(const std::vector<Case>& suite) {
  std::set<std::string> ids;
  for (const Case& c : suite) ids.insert(c.id);
  return ids;
}

Reach ReachOfSuite(const SuiteOptions& options) {
  Reach reach;
  for (const Case& c : MakeSuite(options)) reach |= ReachOf(c.graph, c.epsilon);
  return reach;
}

// The standard gives the 10,000th output for this seed, 9981545732273789042.
TEST(Random, FollowsTheStandardEngine) {
  Random random(5489);
  for (int i = 1; i < 10'000; ++i) random.Below(2);
  EXPECT_EQ(random.Below(1'000'000'000), 273789042U);
}

TEST(Families, DrawEachSubsetEquallyOften) {
  const Hypergraph h = Make("random", {{"a", "1"}, {"b", "5"}, {"degree", "10000"}});
  std::map<std::set<BVertex>, int> times;
  for (const Edge edge : h.edges()) ++times[{edge.bs.begin(), edge.bs.end()}];
  ASSERT_EQ(times.size(), 10U);
  for (const auto& [subset, count] : times) EXPECT_NEAR(count, 1000, 120);
}

TEST(Families, UseTheSeedExactlyIfTheySaySo) {
  for (const Family& family : Families()) {
    const std::string name(family.name);
    EXPECT_TRUE(Make(name, {}, 1) == Make(name, {}, 1)) << name;
    EXPECT_EQ(Make(name, {}, 1) != Make(name, {}, 2), family.seeded) << name;
  }
}

TEST(Families, KeepToTheLimitOnEdgesExactly) {
  for (const Family& family : Families()) {
    const Recipe recipe{std::string(family.name)};
    const std::uint32_t edges = Generate(recipe).graph.num_edges();
    EXPECT_NO_THROW(Generate(recipe, edges)) << family.name;
    if (edges == 0) continue;
    EXPECT_THROW(Generate(recipe, edges - 1), TooLarge) << family.name;
  }
}

TEST(Families, TightIsAtHaxellsBoundOnlyForAllOfA) {
  for (const std::uint32_t rank : {2U, 3U, 4U}) {
    Options options = {{"a", "3"}, {"rank", std::to_string(rank)}, {"matchable", "no"}};
    const Hypergraph h = Make("tight", options);
    for (std::uint32_t set = 1; set < 8; ++set) {
      std::vector<AVertex> s;
      for (const AVertex a : h.a_vertices()) {
        if ((set >> (Number(a) - 1)) % 2 == 1) s.push_back(a);
      }
      const std::size_t bound = (2 * rank - 3) * (s.size() - 1);
      const std::size_t tau = exhaustive::Tau(h, s);
      EXPECT_TRUE(set == 7 ? tau == bound : tau > bound) << rank << " " << set;
    }
    options["matchable"] = "yes";
    EXPECT_TRUE(exhaustive::MeetsCondition(Make("tight", options), Epsilon(0, 1))) << rank;
  }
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
  const Hypergraph path = Make("path", {{"a", "41"}});
  EXPECT_TRUE(ProvablyMeetsCondition(path, Epsilon(1, 41)));
  EXPECT_FALSE(ProvablyMeetsCondition(path, Epsilon(1, 40)));
}

TEST(Suite, TruthAgreesWithExactSolvers) {
  std::map<std::string, int> confirmed;
  for (const std::optional<Epsilon> epsilon :
       {std::optional<Epsilon>(), {Epsilon(0, 1)}, {Epsilon(1, 1)}}) {
    for (const Case& c : MakeSuite({Promise::kExact, epsilon, 0, {}, kMaxRank, 5000})) {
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
  for (const char* kind : {"MATCHING", "NO-MATCHING", "condition"}) {
    EXPECT_GE(confirmed[kind], 50) << kind;
  }
}

// Users keep case ids and results, so a change to this hash is a change that they will notice.
TEST(Suite, IsPinned) {
  const std::vector<Case> suite = MakeSuite();
  std::uint64_t hash = 0;
  const auto add = [&](std::uint64_t number) { hash = (hash ^ number) * 0x100000001b3; };
  for (const Case& c : suite) {
    for (const char letter : c.id + c.family + c.epsilon.ToString() + c.command) {
      add(static_cast<unsigned char>(letter));
    }
    add(Fingerprint(c.graph));
    add(c.has_matching ? (*c.has_matching ? 1 : 2) : 0);
    add(c.meets_condition ? 1 : 0);
  }
  EXPECT_EQ(suite.size(), 413U);
  EXPECT_EQ(hash, 12502529933499910410U);
  EXPECT_EQ(Ids(suite).size(), suite.size());
  EXPECT_TRUE(std::ranges::is_sorted(suite, {}, [](const Case& c) { return c.graph.num_edges(); }));
  EXPECT_EQ(std::ranges::count_if(suite, [](const Case& c) { return c.graph.num_edges() > 5000; }),
            3);
}

TEST(Suite, KeepsToItsOptionsAndStaysUseful) {
  for (const Promise promise : {Promise::kCertifying, Promise::kHaxell, Promise::kExact}) {
    for (const std::optional<Epsilon> epsilon :
         {std::optional<Epsilon>(), {Epsilon(0, 1)}, {Epsilon::Parse("1e-18")}, {Epsilon()}}) {
      for (const std::uint32_t max_rank : {2U, kMaxRank}) {
        const std::vector<Case> suite = MakeSuite({promise, epsilon, 0, {}, max_rank, 1000});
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
  for (const std::size_t count : {std::size_t{0}, Families().size(), std::size_t{100}, usual.size(),
                                  usual.size() + 1, std::size_t{1500}}) {
    const std::vector<Case> suite = MakeSuite({.cases = count, .max_edges = 5000});
    const std::set<std::string> ids = Ids(suite);
    EXPECT_EQ(suite.size(), count);
    EXPECT_EQ(ids.size(), count);
    EXPECT_TRUE(count < usual.size() ? std::ranges::includes(usual, ids)
                                     : std::ranges::includes(ids, usual));
    std::set<std::string> families;
    for (const Case& c : suite) families.insert(c.family);
    EXPECT_EQ(families.size(), std::min(count, Families().size()));
  }
}

TEST(Suite, AnotherSeedChangesOnlyTheSeededCases) {
  const std::set<std::string> usual = Ids(MakeSuite({.max_edges = 5000}));
  const std::set<std::string> other = Ids(MakeSuite({.seed = 7, .max_edges = 5000}));
  EXPECT_EQ(other.size(), usual.size());
  for (const std::string& id : other) {
    EXPECT_EQ(usual.contains(id), id.find("_seed-") == std::string::npos) << id;
  }
}

}  // namespace
}  // namespace hypermatch
