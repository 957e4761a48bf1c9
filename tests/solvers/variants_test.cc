// The solvers of this folder against the suite, in process. wrong_test.sh and legal_test.sh run a
// few of them through `hypermatch conform`.
#include "tests/solvers/variants.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "src/api/solve.h"
#include "src/io/source.h"
#include "src/oracle/conform.h"
#include "src/oracle/families/family.h"
#include "src/oracle/frameworks/samples.h"
#include "src/oracle/suite/suite.h"
#include "tests/solvers/plain.h"
#include "tests/solvers/textbook.h"

namespace hypermatch::variants {
namespace {

const std::vector<Case>& Suite() {
  static const std::vector<Case> suite = MakeSuite({.max_edges = 5000});
  return suite;
}

StepObserver Into(std::vector<Step>& steps) {
  return [&steps](const Step& step) { steps.push_back(step); };
}

// A fraction of a second, and twice what any right solver needs.
constexpr std::uint64_t kSteps = 100'000'000;

SolverFunction Untraced(const Variant& variant) {
  return [&variant](const Hypergraph& h, Epsilon epsilon) { return variant.run(h, epsilon, {}); };
}

// Among the cases that it claims. Only one that is to be caught by its trace is asked for one.
std::optional<CaseReport> FirstFailure(const Variant& variant) {
  static std::map<std::pair<Promise, bool>, std::vector<Case>> suites;
  std::vector<Case>& suite = suites[{variant.promise, variant.backtracking}];
  if (suite.empty()) {
    suite = MakeSuite({.promise = variant.promise, .backtracking = variant.backtracking});
  }
  const ConformOptions options{
      .promise = variant.promise, .timeout = 600, .shrink_runs = 0, .before_call = [](const Case&) {
      }};
  for (const Case& c : suite) {
    if (c.graph.rank() > variant.max_rank || c.graph.num_edges() > variant.max_edges) continue;
    const CaseReport report = variant.caught == Caught::kIllegalTrace
                                  ? ConformCase(variant.run, c, options)
                                  : ConformCase(Untraced(variant), c, options);
    if (!report.passed()) return report;
  }
  return std::nullopt;
}

// What the failure would be called if the solver were a program.
std::string_view KindOf(const CaseReport& failure) {
  if (failure.result != CaseResult::kException) return Name(failure.result);
  return failure.reason.ends_with(OutOfSteps().what()) ? "time-out" : "crash";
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
       {"stop-low", "stop-high", "stop-strict", "stop-on-empty", "collapse-before-stop",
        "count-misses-extend"}},
      {Check::kCollapseSwaps, {"partial-swap"}},
      {Check::kAnswer,
       {"omit-root", "keep-saturated", "keep-remembered", "omit-blockers", "omit-last-layer",
        "omit-last-blockers", "omit-remembered-edges", "omit-remembered-blockers",
        "forget-remembered", "blockers-of-now", "non-edge"}},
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

TEST(RightSolvers, PassEveryCaseThatTheyClaim) {
  Budget budget{kSteps};
  for (Variant variant : Textbook(budget)) {
    // The slow ones, and the one that overflows, are right where they finish.
    if (!variant.is_right() && variant.caught != Caught::kOverflow) continue;
    if (variant.caught != Caught::kNever) variant.max_edges = 5000;
    const std::optional<CaseReport> failure = FirstFailure(variant);
    EXPECT_FALSE(failure) << variant.name << ": " << *failure;
  }
}

// Their fault is the clock, so on cases too small for that their answers must be right.
TEST(WrongSolvers, ThatTakeExponentialTimeAreRightOnSmallGraphs) {
  Budget budget{kSteps};
  const std::vector<Variant> all = Textbook(budget);
  for (const std::string_view name : {"revisiting", "hk-no-dead-ends", "hk-stack-no-dead-ends"}) {
    Variant variant = Find(name, all);
    variant.max_edges = 40;
    const std::optional<CaseReport> failure = FirstFailure(variant);
    EXPECT_FALSE(failure) << name << ": " << *failure;
  }
}

TEST(WrongSolvers, OneEdgeAtATimeFailsOnlyOnTheCounter) {
  Budget budget{kSteps};
  const Variant variant = Find("one-edge", Textbook(budget));
  const ConformReport report =
      Conform(Untraced(variant),
              {.promise = Promise::kHaxell, .max_edges = 5000, .exclude = {"counter*levels-40*"}});
  EXPECT_TRUE(report.passed()) << report;
}

// RapidCheck tries 100 samples. The first graphs are those of `Graphs()`.
TEST(WrongSolvers, TwoPhasesFailOnOneSampleInTen) {
  Budget budget;
  const std::vector<Variant> all = Textbook(budget);
  for (const SampleKind kind : {SampleKind::kAny, SampleKind::kWithMatching}) {
    Random random(0);
    int failures = 0;
    for (int i = 0; i < 1000; ++i) {
      const Hypergraph h = RandomSample({{.max_rank = 2}, kind}, random);
      const auto size = [&](const char* name) {
        return Find(name, all).run(h, {}, {}).matching.size();
      };
      if (size("hk-two-phases") < size("hk")) ++failures;
    }
    EXPECT_GE(failures, 100);
  }
}

TEST(WrongSolvers, AreCaughtAsTheReadmeSays) {
  const std::string readme = ReadSource("tests/solvers/README.md").bytes;
  Budget budget{kSteps};
  int rows = 0;
  for (const std::vector<Variant>& group : {All(), Textbook(budget)}) {
    for (const Variant& variant : group) {
      if (variant.is_right()) continue;
      ++rows;
      if (variant.caught == Caught::kOverflow) continue;  // left to wrong_test.sh
      const std::optional<CaseReport> failure = FirstFailure(variant);
      EXPECT_TRUE(failure) << variant.name << " escapes";
      if (!failure) continue;
      EXPECT_EQ(KindOf(*failure), Name(variant.caught)) << variant.name << ": " << *failure;
      const std::string row =
          fmt::format("| `{}` | {} | {} | `{}` | {} |", variant.name, variant.what,
                      KindOf(*failure), failure->family, failure->num_edges);
      EXPECT_TRUE(readme.find(row) != std::string::npos) << "README.md lacks " << row;
    }
  }
  // Only the rows of wrong solvers name a family in the middle.
  for (std::size_t at = 0; (at = readme.find(" | `", at + 1)) != std::string::npos;) --rows;
  EXPECT_EQ(rows, 0) << "README.md has too many rows or too few";
}

ConformReport InMiniature(const Variant& variant, std::uint64_t shrink_runs = 0) {
  return Conform(variant.run, {.max_edges = 5000,
                               .timeout = 600,
                               .max_failures = 1,
                               .shrink_runs = shrink_runs,
                               .shrink_time = 600,
                               .miniature = true});
}

TEST(WrongSolvers, AreCaughtWhenTheyBreakTiesAtRandom) {
  // These need a tree that few orders come to.
  const std::set<std::string_view> may_escape = {"delta-double", "count-misses-extend",
                                                 "keep-saturated-in-last", "blockers-of-now"};
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    for (const Variant& variant : AllWithTies(seed)) {
      if (variant.is_right() || may_escape.contains(variant.name)) continue;
      EXPECT_TRUE(FirstFailure(variant)) << variant.name << " escapes with seed " << seed;
    }
  }
}

TEST(RightSolvers, PassInMiniatureWithAnyTies) {
  for (const std::optional<std::uint64_t> seed : {std::optional<std::uint64_t>(), {1}, {2}, {3}}) {
    const std::vector<Variant> all = AllWithTies(seed);
    for (const std::string_view name : {"canonical", "fresh-builds"}) {
      const ConformReport report = InMiniature(Find(name, all));
      EXPECT_TRUE(report.passed()) << name << ": " << report;
    }
  }
}

TEST(WrongSolvers, WithWrongConstantsAreStillCaughtWithMiniatureCases) {
  for (const std::string_view name : {"doubles", "delta-double", "rank-from-edges"}) {
    EXPECT_EQ(InMiniature(Find(name)).tally().failed, 1U) << name;
  }
}

TEST(WrongSolvers, WithAWrongLazyRuleShrinkToAFewEdgesInMiniature) {
  const std::pair<std::uint32_t, std::vector<std::string_view>> table[] = {
      {30,
       {"degree-low",
        "degree-high",
        "degree-floor",
        "no-degree-bound",
        "collapse-low",
        "collapse-high",
        "collapse-inclusive",
        "eager-collapse",
        "commit-low",
        "commit-high",
        "commit-strict",
        "always-commit",
        "stop-low",
        "stop-high",
        "stop-strict",
        "stop-on-empty",
        "count-misses-extend",
        "keep-saturated",
        "keep-saturated-in-last",
        "keep-remembered"}},
      {40, {"blockers-of-now"}}};
  for (const auto& [most, names] : table) {
    for (const std::string_view name : names) {
      const ConformReport report = InMiniature(Find(name), 2000);
      const auto failure = std::ranges::find_if(
          report.cases, [](const CaseReport& one) { return one.shrunk.has_value(); });
      ASSERT_NE(failure, report.cases.end()) << name << " escapes";
      const Case smallest = failure->shrunk.value_or(ShrunkFailure{}).smallest;
      EXPECT_TRUE(smallest.epsilon.is_miniature()) << name;
      EXPECT_LE(smallest.graph.num_edges(), most) << name;
    }
  }
}

TEST(ExactCoverFamilies, NeedNoOptionalItems) {
  Budget budget{kSteps};
  const Variant variant = Find("dlx-all-primary", Textbook(budget));
  const ConformReport report = Conform(
      Untraced(variant), {.promise = Promise::kExact, .only = {"partition", "langford", "latin"}});
  EXPECT_TRUE(report.passed()) << report;
  EXPECT_GE(report.cases.size(), 40U);
}

// Even the smallest of each series costs a slow solver many times the steps of Hopcroft-Karp.
TEST(StressCases, TellASlowSolverFromAFastOne) {
  Budget budget;
  const std::vector<Variant> all = Textbook(budget);
  const std::vector<Case> cases =
      MakeSuite({.promise = Promise::kMaximum, .cases = 0, .stress = true, .max_edges = 20'000});
  for (const Variant& variant : all) {
    if (variant.caught != Caught::kSlow) continue;
    const auto runs_out = [&](const Case& c) {
      budget = {};
      Find("hk", all).run(c.graph, c.epsilon, {});
      budget.limit = 30 * budget.used;
      try {
        variant.run(c.graph, c.epsilon, {});
        return false;
      } catch (const OutOfSteps&) {
        return true;
      }
    };
    EXPECT_TRUE(std::ranges::any_of(cases, runs_out)) << variant.name;
  }
}

TEST(StressCases, ZigzagIsQuadraticForKuhnInEitherOrderOfEdges) {
  Budget budget;
  const std::vector<Variant> all = Textbook(budget);
  for (const char* order : {"built", "edges-reversed"}) {
    const auto steps = [&](const char* name, const char* roots) {
      Find(name, all).run(Generate({"zigzag", {{"roots", roots}, {"order", order}}}).graph, {}, {});
      return budget.used;
    };
    EXPECT_GT(steps("kuhn-phases", "800"), 15 * steps("kuhn-phases", "200")) << order;
    EXPECT_LT(steps("hk", "800"), 5 * steps("hk", "200")) << order;
  }
}

}  // namespace
}  // namespace hypermatch::variants
