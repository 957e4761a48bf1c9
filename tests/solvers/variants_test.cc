// The variants in process. conform_test.sh runs them through `hypermatch conform`.
#include "tests/solvers/variants.h"

#include <gtest/gtest.h>

#include <set>
#include <string>
#include <vector>

#include "invariants/answer_checker.h"
#include "src/api/solve.h"
#include "src/oracle/families/suite.h"
#include "tests/solvers/plain.h"

namespace hypermatch::variants {
namespace {

const std::vector<Case>& Suite() {
  static const std::vector<Case> suite = MakeSuite({.max_edges = 5000});
  return suite;
}

StepObserver Into(std::vector<Step>& steps) {
  return [&steps](const Step& step) { steps.push_back(step); };
}

TEST(Plain, TakesTheSameStepsAsTheSolver) {
  for (const Case& c : Suite()) {
    std::vector<Step> ours;
    std::vector<Step> plain;
    const Answer answer = Solve(c.graph, {c.epsilon, Checks::kOff, Into(ours)});
    EXPECT_TRUE(RunPlain(c.graph, c.epsilon, Into(plain)) == answer) << c.id;
    EXPECT_TRUE(plain == ours) << c.id;
  }
}

TEST(Plain, IsLegalWithRandomTiesAndThenTakesOtherSteps) {
  std::size_t differ = 0;
  std::uint64_t seed = 0;
  const auto random = [&](const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
    return RunPlain(h, epsilon, observer, Mistake::kNone, ++seed);
  };
  for (const Case& c : Suite()) {
    std::vector<Step> canonical;
    std::vector<Step> steps;
    RunPlain(c.graph, c.epsilon, Into(canonical));
    EXPECT_NO_THROW(SolveWith(random, c.graph, {c.epsilon, Checks::kOn, Into(steps)})) << c.id;
    if (steps != canonical) ++differ;
  }
  EXPECT_GT(differ, Suite().size() * 9 / 10);
}

// A wrong solver is wrong for the reason that it gives, and only for that.
TEST(WrongSolvers, BreakTheirOwnRuleFirst) {
  const std::pair<Check, std::vector<std::string_view>> table[] = {
      {Check::kDegreeBound, {"degree-high", "no-degree-bound"}},
      {Check::kBuildMaximal,
       {"degree-low", "degree-floor", "degree-counts-blocker", "not-maximal",
        "no-superposed-build"}},
      {Check::kCollapseThreshold,
       {"collapse-low", "collapse-high", "collapse-inclusive", "eager-collapse"}},
      {Check::kCommitThreshold, {"commit-low", "commit-high", "commit-strict", "always-commit"}},
      {Check::kStopThreshold,
       {"stop-low", "stop-high", "stop-strict", "stop-on-empty", "collapse-before-stop"}},
      {Check::kCollapseSwaps, {"partial-swap"}},
      {Check::kAnswer,
       {"omit-root", "keep-saturated", "keep-remembered", "omit-blockers", "omit-last-layer",
        "omit-last-blockers", "omit-remembered-edges", "omit-remembered-blockers",
        "forget-remembered", "non-edge"}},
  };
  for (const auto& [check, names] : table) {
    for (const std::string_view name : names) {
      std::set<std::string> fired;
      for (const Case& c : Suite()) {
        if (c.graph.num_edges() > 600) break;
        try {
          SolveWith(Find(name).run, c.graph, {c.epsilon});
        } catch (const InvariantFailure& error) {
          const std::string message = error.what();
          fired.insert(message.substr(0, message.find(" (")));
        }
      }
      EXPECT_EQ(fired, std::set{"check " + std::string(Name(check))}) << name;
    }
  }
}

// Their fault is the stack and the clock, so where they finish they must be right.
TEST(WrongSolvers, SearchesAreRightOnSmallGraphs) {
  for (const Case& c : MakeSuite({.promise = Promise::kExact, .max_rank = 2, .max_edges = 30})) {
    for (const std::string_view name : {"recursive", "revisiting"}) {
      const Answer answer = Find(name).run(c.graph, c.epsilon, {});
      EXPECT_EQ(c.has_matching, CheckAnswer(c.graph, answer, c.epsilon).verified()) << c.id;
    }
  }
}

}  // namespace
}  // namespace hypermatch::variants
