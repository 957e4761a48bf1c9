#include "src/oracle/judge/pairs.h"

#include <gtest/gtest.h>

#include <map>
#include <set>
#include <string_view>
#include <vector>

#include "src/api/solve.h"
#include "src/oracle/families/family.h"
#include "src/oracle/suite/suite.h"

namespace hypermatch {
namespace {

using Names = std::set<std::string_view>;

Names Reached(const Hypergraph& h, Epsilon epsilon) {
  std::vector<Step> steps;
  Solve(h, {epsilon, Checks::kOn, [&](const Step& step) { steps.push_back(step); }});
  return PairsOf(h, epsilon, steps);
}

Names Reached(const Recipe& recipe) {
  const Generated made = Generate(recipe);
  return Reached(made.graph, made.epsilon);
}

TEST(Pairs, AreReachedOnlyWhereTheEventDecides) {
  EXPECT_EQ(Reached({"path"}), Names{"swap/collapse"});
  EXPECT_FALSE(Reached({"stop", {{"rank", "2"}}}).contains("last/S"));
  EXPECT_TRUE(Reached({"stop", {{"rank", "2"}, {"top", "saturated"}}}).contains("last/S"));
  const Names remembered = Reached({"remembered"});
  EXPECT_TRUE(remembered.contains("drop/S") && remembered.contains("drop/T"));
  EXPECT_FALSE(remembered.contains("extend/S") || remembered.contains("above/T"));
}

TEST(Pairs, AreAllInTheSuiteInMiniatureAndAllButOneWithout) {
  std::map<std::string_view, int> miniature;
  Names missed(kPairs.begin(), kPairs.end());
  for (const Case& c : MakeSuite({.max_edges = 5000, .miniature = true})) {
    for (const std::string_view pair : Reached(c.graph, c.epsilon)) {
      if (c.epsilon.is_miniature()) {
        ++miniature[pair];
      } else {
        missed.erase(pair);
      }
    }
  }
  for (const std::string_view pair : kPairs) EXPECT_GE(miniature[pair], 10) << pair;
  EXPECT_EQ(miniature.size(), kPairs.size());
  EXPECT_EQ(missed, Names{"above/degree"});
}

}  // namespace
}  // namespace hypermatch
