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
#include "src/oracle/families/family.h"
#include "src/oracle/families/random.h"
#include "src/oracle/suite/truth.h"

namespace hypermatch {
namespace {

using Options = std::map<std::string, std::string>;

Hypergraph Make(const std::string& family, const Options& options, std::uint64_t seed = 0) {
  return Generate({family, options, seed}).graph;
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

TEST(Families, KnowTheirRankAndKeepToTheLimitOnVerticesExactly) {
  for (const Family& family : Families()) {
    const Recipe recipe{std::string(family.name)};
    const Hypergraph h = Generate(recipe).graph;
    EXPECT_EQ(RankOf(recipe), h.rank()) << family.name;
    const std::uint32_t vertices = h.num_a() + h.num_b();
    EXPECT_NO_THROW(Generate(recipe, kMaxEdges, vertices)) << family.name;
    if (vertices == 0) continue;
    EXPECT_THROW(Generate(recipe, kMaxEdges, vertices - 1), TooLarge) << family.name;
  }
}

// Each option at its least value or just above.
Recipe SmallRecipe(const Family& family, Random& random) {
  Recipe recipe{std::string(family.name), {}, random.Below(1000)};
  for (const Option& option : family.options) {
    const std::uint32_t pick = random.Below(3);
    recipe.options[std::string(option.name)] =
        option.words.empty() ? std::to_string(std::min(option.min + pick, option.max))
                             : std::string(option.words[pick % option.words.size()]);
  }
  return recipe;
}

// That is where a formula slips.
TEST(Families, ClaimOnlyWhatIsTrueAtTheirSmallestSizes) {
  Random random(0);
  for (const Family& family : Families()) {
    int checked = 0;
    for (int i = 0; i < 30; ++i) {
      const Recipe recipe = SmallRecipe(family, random);
      SCOPED_TRACE(CommandFor(recipe));
      Generated made;
      try {
        made = Generate(recipe);
      } catch (const std::invalid_argument&) {
        continue;  // the options do not fit together, as where B is too small for an edge
      }
      ++checked;
      const Hypergraph& h = made.graph;
      // `deep` asks for a few edges too many. Released suites must keep choosing as they did.
      const std::uint32_t spare = family.name == "deep" ? 2 * h.rank() - 2 : 0;
      EXPECT_NO_THROW(Generate(recipe, h.num_edges() + spare));
      const bool matched = SolveExact(h).answer.status == Status::kMatching;
      EXPECT_EQ(made.has_matching.value_or(matched), matched);
      if (made.meets_haxell_bound && h.num_edges() <= 40) {
        EXPECT_TRUE(exhaustive::MeetsCondition(h, Epsilon(0, 1)));
      }
      EXPECT_TRUE(!made.always_meets_condition || ProvablyMeetsCondition(h, Epsilon(1, 1)));
    }
    EXPECT_GE(checked, 3) << family.name;
  }
}

// An iteration builds one layer.
std::vector<int> IterationsOfEachRoot(const Hypergraph& h) {
  std::vector<int> iterations;
  const StepObserver count = [&](const Step& step) {
    if (step.kind == StepKind::kRoot) iterations.push_back(0);
    if (step.kind == StepKind::kBuild) ++iterations.back();
  };
  EXPECT_EQ(Solve(h, {.observer = count}).status, Status::kMatching);
  return iterations;
}

TEST(Families, CounterDoublesItsIterationsWithEachLevelUnlessItIsOpen) {
  for (const std::size_t k : {2U, 3U, 4U, 5U, 8U, 12U}) {
    Options options = {{"levels", std::to_string(k)}};
    std::vector<int> expected(2 * k, 1);
    expected.back() = (5 << (k - 2)) + static_cast<int>(k % 2);
    EXPECT_EQ(IterationsOfEachRoot(Make("counter", options)), expected) << k;
    options["leaves"] = "open";
    expected.back() = 1;
    EXPECT_EQ(IterationsOfEachRoot(Make("counter", options)), expected) << k;
  }
}

TEST(Families, RegularHasOneDegreeAndRepeatsNoEdge) {
  const Hypergraph h = Make("regular", {{"a", "20"}, {"degree", "10"}});
  std::map<BVertex, std::set<AVertex>> neighbours;
  for (const Edge edge : h.edges()) neighbours[edge.bs[0]].insert(edge.a);
  for (const BVertex b : h.b_vertices()) EXPECT_EQ(neighbours[b].size(), 10U);
  for (const AVertex a : h.a_vertices()) EXPECT_EQ(h.edges_of(a).size(), 10U);
}

TEST(Families, UniqueNeedsEveryEdgeOfItsMaximumMatching) {
  const Hypergraph h = Make("unique", {});
  const Answer maximum = SolveMaximum(h);
  ASSERT_EQ(maximum.matching.size(), 10U);
  for (const Edge needed : maximum.matching) {
    HypergraphBuilder without(h.num_a(), h.num_b(), 2);
    for (const Edge edge : h.edges()) {
      if (edge.a != needed.a || edge.bs[0] != needed.bs[0]) without.AddEdge(edge.a, edge.bs);
    }
    EXPECT_EQ(MaximumSize(without.Build()), 9U);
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

}  // namespace
}  // namespace hypermatch
