// The paper's algorithm, with full checks, against exhaustive search.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>

#include "invariants/exhaustive.h"
#include "proptests/definitions.h"
#include "proptests/for_all.h"
#include "proptests/small_instances.h"
#include "src/api/solve.h"
#include "src/oracle/families/transform.h"
#include "src/oracle/judge/reach.h"

namespace hypermatch {
namespace {

// What exhaustive search says.
struct Truth {
  Truth(const Hypergraph& h, Epsilon epsilon)
      : has_matching(exhaustive::HasPerfectMatching(h)),
        meets_condition(exhaustive::MeetsCondition(h, epsilon)) {}
  bool operator==(const Truth&) const = default;

  bool has_matching;
  bool meets_condition;
};

// How often each premise held, on instances with at least two A vertices.
struct Seen {
  int condition = 0;
  int condition_and_blocked = 0;  // the algorithm had to go past the first layer
  int matching_without_condition = 0;
  int violation = 0;
  int violation_despite_matching = 0;
  int hall = 0;
};

void AgreesWith(Truth truth, const Hypergraph& h, Epsilon epsilon, Seen& seen) {
  std::uint32_t builds = 0;
  const auto count = [&](const Step& step) { builds += step.kind == StepKind::kBuild ? 1 : 0; };
  const Answer answer = Solve(h, {.epsilon = epsilon, .checks = Checks::kFull, .observer = count});
  const bool matched = answer.status == Status::kMatching;
  const bool hall = h.rank() == 2 && epsilon.is_zero();

  Require(OutcomeByDefinition(h, answer, epsilon) == Outcome::kVerified, "the answer is valid");
  if (truth.meets_condition) Require(matched, "the condition brings a matching");
  if (matched) Require(truth.has_matching, "a matching is found by exhaustive search too");
  if (hall) Require(matched == truth.has_matching, "r = 2 and epsilon = 0 is exact");
  if (!matched) {
    const Certificate sets = answer.certificate.value_or(Certificate{});
    Require(answer.status == Status::kViolation, "all else is a violation");
    Require(WithinBound(exhaustive::Tau(h, sets.s), sets.s.size(), h.rank(), epsilon),
            "exact tau confirms a violation");
  }

  if (h.num_a() < 2) return;
  seen.condition += truth.meets_condition;
  seen.condition_and_blocked += truth.meets_condition && builds > h.num_a();
  seen.matching_without_condition += matched && !truth.meets_condition;
  seen.violation += !matched;
  seen.violation_despite_matching += !matched && truth.has_matching;
  seen.hall += hall;
}

class ForRank : public testing::TestWithParam<std::uint32_t> {};
INSTANTIATE_TEST_SUITE_P(Solver, ForRank, testing::Range(2U, 6U),
                         testing::PrintToStringParamName());

TEST_P(ForRank, AgreesWithExhaustiveSearch) {
  Seen seen;
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon epsilon, Random&) {
    AgreesWith(Truth(h, epsilon), h, epsilon, seen);
  }));
  EXPECT_GE(seen.condition, 100);
  EXPECT_GE(seen.condition_and_blocked, 10);
  EXPECT_GE(seen.matching_without_condition, 50);
  EXPECT_GE(seen.violation, 100);
  // For r = 2 a false alarm needs a deeper tree than these instances have.
  EXPECT_GE(GetParam() == 2 ? seen.hall : seen.violation_despite_matching, 50);
}

// The answer itself may change with the order. What is true of it may not.
TEST_P(ForRank, AgreesWhenRelabelledReorderedOrRepeated) {
  Seen seen;
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon epsilon, Random& random) {
    const Truth truth(h, epsilon);
    for (const Hypergraph& changed :
         {Relabelled(h, random), Reordered(h, random), Reordered(Repeated(h, 2, random), random)}) {
      Require(Truth(changed, epsilon) == truth, "exhaustive search does not mind the change");
      AgreesWith(truth, changed, epsilon, seen);
    }
  }));
  EXPECT_GE(seen.condition, 300);
  EXPECT_GE(seen.violation, 300);
}

TEST_P(ForRank, ChecksDoNotChangeTheAnswer) {
  EXPECT_TRUE(ForAll(GetParam(), [](const Hypergraph& h, Epsilon epsilon, Random&) {
    const Answer unchecked = Solve(h, {.epsilon = epsilon, .checks = Checks::kOff});
    Require(Solve(h, {.epsilon = epsilon}) == unchecked, "the same answer");
  }));
}

TEST(Solver, AgreesOnEveryTinyHypergraph) {
  Seen seen;
  EXPECT_TRUE(ForAllTiny([&](const Hypergraph& h) {
    for (const Epsilon epsilon : {Epsilon(0, 1), Epsilon(1, 1)}) {
      AgreesWith(Truth(h, epsilon), h, epsilon, seen);
    }
  }));
  EXPECT_GT(seen.condition, 0);
  EXPECT_GT(seen.violation_despite_matching, 0);
}

// Above epsilon = 1 the lazy rules act on a few dozen edges, but the size of T has no bound.
TEST(Solver, IsRightInMiniature) {
  std::map<Situation, int> met;
  int matchings = 0;
  const Property property = [&](const Hypergraph& h, Epsilon epsilon, Random&) {
    ReachTracker tracker(h, epsilon);
    const auto track = [&](const Step& step) { tracker.Observe(step); };
    const Answer answer = Solve(h, {epsilon, Checks::kFull, track});
    for (const Situation situation : AllSituations()) {
      met[situation] += tracker.reach().Has(situation);
    }
    if (answer.status == Status::kMatching) {
      Require(OutcomeByDefinition(h, answer, epsilon) == Outcome::kVerified, "it is a matching");
      if (h.num_a() > 16) return;  // the search could take minutes
      Require(exhaustive::HasPerfectMatching(h), "a matching is found by exhaustive search too");
      ++matchings;
      return;
    }
    Require(answer.status == Status::kViolation && answer.certificate, "all else is a violation");
    const Certificate sets = answer.certificate.value_or(Certificate{});
    for (const Edge edge : h.edges()) {
      Require(std::ranges::count(sets.s, edge.a) == 0 ||
                  std::ranges::find_first_of(edge.bs, sets.t) != edge.bs.end(),
              "T meets every edge of E_S");
    }
  };
  for (const auto& [rank, epsilon] : {std::pair(2U, "4"), {3U, "9/2"}, {3U, "6"}, {4U, "8"}}) {
    ASSERT_TRUE(ForAllMiniature(rank, Epsilon::ParseMiniature(epsilon), property));
  }
  EXPECT_GE(matchings, 500);
  using enum Situation;
  for (const Situation situation :
       {kHeldBack, kLazyLayer, kDroppedBuild, kStopOnEdges, kPrunedByDegree, kPrunedByBuild}) {
    RecordProperty(std::string(Name(situation)), met[situation]);
    EXPECT_GE(met[situation], 30) << Name(situation);
  }
}

// A property that is false: the report must have the smallest instance that refutes it.
TEST(Harness, ShrinksAFailureAndReportsSeedAndFile) {
  const testing::AssertionResult result = ForAll(3, [](const Hypergraph& h, Epsilon, Random&) {
    Require(h.edges().incidences() == h.num_edges(), "false on purpose");
  });
  ASSERT_FALSE(result);
  const std::string report = result.message();
  for (const char* part : {"false on purpose", "seed=", ".hm:", "p hypermatch 1 2 1 3\n"}) {
    EXPECT_NE(report.find(part), std::string::npos) << report;
  }
  const Property has_no_edge = [](const Hypergraph& h, Epsilon, Random&) {
    Require(h.num_edges() == 0, "false");
  };
  const std::string miniature = ForAllMiniature(2, Epsilon(), has_no_edge).message();
  EXPECT_NE(miniature.find("p hypermatch 1 1 1 2\n"), std::string::npos) << miniature;
  EXPECT_FALSE(ForAllTiny([](const Hypergraph& h) { Require(h.num_edges() < 3, "false"); }));
}

TEST(Harness, EnumeratesEachSetOfEdges) {
  std::map<std::uint32_t, int> by_size;
  ForEachHypergraph(2, 2, 3, [&](const Hypergraph& h) { ++by_size[h.num_edges()]; });
  EXPECT_EQ(by_size,
            (decltype(by_size){{0, 1}, {1, 6}, {2, 15}, {3, 20}, {4, 15}, {5, 6}, {6, 1}}));
}

}  // namespace
}  // namespace hypermatch
