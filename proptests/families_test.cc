// The paper's algorithm with full checks on the families, which reach the rules that small random
// instances do not. FAMILIES_SEED=N in the environment tries another seed.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <functional>
#include <string>

#include "src/api/solve.h"
#include "src/formats/native.h"
#include "src/io/output.h"
#include "src/io/text_out.h"
#include "src/oracle/families/family.h"
#include "src/oracle/families/transform.h"
#include "src/oracle/judge/reach.h"
#include "src/oracle/shrink/shrink_instance.h"
#include "src/oracle/suite/suite.h"
#include "src/oracle/suite/truth.h"

namespace hypermatch {
namespace {

std::uint64_t Seed() {
  const char* given = std::getenv("FAMILIES_SEED");
  return given == nullptr ? 0 : std::stoull(given);
}

const std::vector<Case>& Suite() {
  static const std::vector<Case> suite = MakeSuite({.seed = Seed(), .max_edges = 5000});
  return suite;
}

// It fails by throwing.
using Property = std::function<void(const Hypergraph&)>;

std::string Fault(const Property& property, const Hypergraph& h) {
  try {
    property(h);
    return "";
  } catch (const std::exception& error) {
    return error.what();
  }
}

// Shrinks a failure, and saves it among the outputs of the test.
testing::AssertionResult Holds(const Property& property, const Case& c) {
  const std::string fault = Fault(property, c.graph);
  if (fault.empty()) return testing::AssertionSuccess();
  int budget = 2000;
  const Shrunk shrunk = ShrinkInstance(c.graph, [&](const Hypergraph& smaller, Cut) {
    if (--budget < 0) return Trial::kOutOfBudget;
    return Fault(property, smaller).empty() ? Trial::kDiscard : Trial::kKeep;
  });
  const char* outputs = std::getenv("TEST_UNDECLARED_OUTPUTS_DIR");
  const std::string path =
      (outputs != nullptr ? std::string(outputs) + "/" : testing::TempDir()) + c.id + ".hm";
  const std::string text = Comment("epsilon " + c.epsilon.ToString()) + WriteNative(shrunk.graph);
  WriteFile(path, text);
  return testing::AssertionFailure()
         << fault << "\nFAMILIES_SEED=" << Seed() << ", from " << c.command << "\n"
         << path << ":\n"
         << text;
}

// Solves with full checks, holds the answer against what is known, and returns the run's reach.
Reach SolveAndCompare(const Case& c) {
  Status status = Status::kUnknown;
  Reach reach;
  const auto solve = [&](const Hypergraph& h) {
    ReachTracker tracker(h, c.epsilon);
    const auto observer = [&](const Step& step) { tracker.Observe(step); };
    status = Solve(h, {c.epsilon, Checks::kFull, observer}).status;
    reach = tracker.reach();
  };
  const testing::AssertionResult checked = Holds(solve, c);
  EXPECT_TRUE(checked);
  if (!checked) return {};

  SCOPED_TRACE(c.command);
  const bool matched = status == Status::kMatching;
  EXPECT_TRUE(matched || !c.meets_condition);
  EXPECT_TRUE(!matched || c.has_matching != false);
  if (c.graph.rank() == 2 && c.epsilon.is_zero()) {
    EXPECT_EQ(c.has_matching, matched);
  }
  return reach;
}

TEST(Families, PassFullChecksAndReachEveryRule) {
  Reach reach;
  std::size_t depth_under_condition = 0;
  for (const Case& c : Suite()) {
    // Full checks sweep the whole state after each step, and at epsilon 0 no rule needs size.
    if (c.epsilon.is_zero() && c.graph.num_edges() > 1000) continue;
    const Reach of_case = SolveAndCompare(c);
    reach |= of_case;
    // With Haxell's condition to spare: for r = 2 and epsilon = 0 any long path would do.
    if (c.meets_condition && c.graph.rank() >= 3 && !c.epsilon.is_zero()) {
      depth_under_condition = std::max(depth_under_condition, of_case.depth);
    }
  }
  for (const Situation situation : AllSituations()) {
    EXPECT_TRUE(reach.Has(situation)) << "never reached: " << Describe(situation);
  }
  EXPECT_GE(reach.depth, 5U);
  EXPECT_GE(depth_under_condition, 3U);
}

// The answer may change with the order. What is known of the instance may not.
TEST(Families, PassWhenRelabelledReorderedOrRepeated) {
  Random random(Seed());
  for (const Case& c : Suite()) {
    if (c.graph.num_edges() > 1200) continue;
    Case changed = c;
    for (const Hypergraph& graph :
         {Relabelled(c.graph, random), Reordered(c.graph, random), Repeated(c.graph, 2, random)}) {
      changed.graph = graph;
      SolveAndCompare(changed);
    }
  }
}

// Beyond the suite's own choices, each planted tree still lands on the side that it is asked for.
TEST(Families, HitTheirThresholdAtAnyRankAndEpsilon) {
  const std::pair<std::string, Situation> targets[] = {{"degree", Situation::kDegreeBelow},
                                                       {"collapse", Situation::kCollapseBelow},
                                                       {"commit", Situation::kCommitBelow},
                                                       {"stop", Situation::kStopBelow}};
  const std::string sides[] = {"below", "equal", "above"};
  Random random(Seed());
  for (int round = 0; round < 200; ++round) {
    const auto& [family, below] = targets[round % 4];
    const std::uint32_t side = random.Below(3);
    Recipe recipe{family, {{"side", sides[side]}}, 0, Epsilon(1, 1 + random.Below(3))};
    recipe.options["rank"] = std::to_string(random.Below(3) + (family == "commit" ? 3 : 2));
    if (family == "degree") {
      recipe.options["layer"] = std::to_string(1 + random.Below(2));
    } else {
      recipe.options["count"] = std::to_string(round % 5 == 0 ? 16 : 2 + random.Below(3));
    }
    const bool open = (family == "degree" || family == "collapse") && random.Below(2) == 0;
    if (open) recipe.options["leaves"] = "open";

    SCOPED_TRACE(CommandFor(recipe));
    const Generated made = Generate(recipe);
    const auto target = static_cast<Situation>(static_cast<std::uint32_t>(below) + side);
    EXPECT_TRUE(ReachOf(made.graph, made.epsilon).Has(target));
    EXPECT_EQ(ProvablyMeetsCondition(made.graph, made.epsilon), open || family == "commit");
  }
}

TEST(Harness, ShrinksAFailureAndReportsSeedAndFile) {
  const auto false_on_purpose = [](const Hypergraph& h) {
    if (h.num_edges() > 1) throw std::logic_error("two edges");
  };
  const testing::AssertionResult result = Holds(false_on_purpose, Suite()[Suite().size() / 2]);
  ASSERT_FALSE(result);
  const std::string report = result.message();
  for (const char* part : {"two edges", "FAMILIES_SEED=", "hypermatch gen", ".hm:", " 2 2\ne "}) {
    EXPECT_NE(report.find(part), std::string::npos) << report;
  }
}

}  // namespace
}  // namespace hypermatch
