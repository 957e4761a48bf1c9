// <hypermatch/gtest.h> and <hypermatch/rapidcheck.h>, used from outside our namespace.
#include <gmock/gmock.h>
#include <gtest/gtest-spi.h>
#include <hypermatch/gtest.h>
#include <hypermatch/rapidcheck.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <set>
#include <stdexcept>
#include <string>

#include "invariants/exhaustive.h"

namespace {

namespace hm = hypermatch;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::PrintToString;

constexpr char kSwap[] = "p hypermatch 2 2 3 2\ne 1 1\ne 1 2\ne 2 1";

hm::Hypergraph Swap() { return hm::ReadInstance({"swap", kSwap}).graph; }

hm::Answer Right(const hm::Hypergraph& h, hm::Epsilon) { return hm::SolveExact(h).answer; }

hm::Answer Greedy(const hm::Hypergraph& h, hm::Epsilon) {
  hm::Answer answer{hm::Status::kMatching};
  std::set<hm::BVertex> used;
  for (const hm::AVertex a : h.a_vertices()) {
    const auto edges = h.edges_of(a);
    const auto free = std::ranges::find_if(edges, [&](hm::EdgeId e) {
      return std::ranges::none_of(h.bs(e), [&](hm::BVertex b) { return used.contains(b); });
    });
    if (free == edges.end()) return {hm::Status::kNoMatching};
    used.insert(h.bs(*free).begin(), h.bs(*free).end());
    answer.matching.Add(h.edge(*free));
  }
  return answer;
}

hm::ConformOptions Few(hm::Promise promise = hm::Promise::kExact) {
  return {.promise = promise, .max_edges = 12};
}

TEST(Conforms, PassesARightSolverAndShrinksAWrongOne) {
  EXPECT_TRUE(hm::Conforms(Right, Few()));
  EXPECT_NONFATAL_FAILURE(EXPECT_TRUE(hm::Conforms(Greedy, Few())), "p hypermatch 2 2 3 2");
  EXPECT_THAT(hm::Conforms(Greedy, Few()).message(), HasSubstr("has a perfect matching"));
}

TEST(Conforms, SavesTheShrunkInstance) {
  const auto solver = [](const hm::Hypergraph& h, hm::Epsilon epsilon) {
    return h.num_edges() < 20 ? Right(h, epsilon) : hm::Answer();
  };
  const hm::ConformOptions options = {
      .promise = hm::Promise::kExact, .max_edges = 30, .max_failures = 1};
  const std::string outputs = testing::TempDir() + "outputs";
  setenv("TEST_UNDECLARED_OUTPUTS_DIR", outputs.c_str(), 1);
  const std::string message = hm::Conforms(solver, options).message();
  const std::size_t start =
      message.find(outputs + "/hypermatch-failures/Conforms.SavesTheShrunkInstance/");
  ASSERT_NE(start, std::string::npos) << message;
  const std::string path = message.substr(start, message.find('\n', start) - start);
  EXPECT_EQ(hm::ReadInstanceFile(path).graph.num_edges(), 20U);

  setenv("TEST_UNDECLARED_OUTPUTS_DIR", path.c_str(), 1);
  EXPECT_THAT(hm::Conforms(solver, options).message(),
              AllOf(HasSubstr("FAILED: "), HasSubstr("Not saved: cannot make the directory")));
  setenv("TEST_UNDECLARED_OUTPUTS_DIR", outputs.c_str(), 1);
}

TEST(Conforms, JudgesTheStepsOfAnAlgorithm) {
  const auto algorithm = [](bool reports) {
    return [reports](const hm::Hypergraph& h, hm::Epsilon epsilon, const hm::StepObserver& step) {
      return hm::Solve(h, {.epsilon = epsilon, .observer = reports ? step : nullptr});
    };
  };
  EXPECT_TRUE(hm::Conforms(algorithm(true), Few(hm::Promise::kCertifying)));
  const auto silent = hm::Conforms(algorithm(false), Few(hm::Promise::kCertifying));
  EXPECT_FALSE(silent);
  EXPECT_THAT(silent.message(), HasSubstr("illegal trace"));
}

HYPERMATCH_CONFORM_TESTS(Right, Right,
                         {.promise = hm::Promise::kExact, .cases = 3, .max_edges = 9});

TEST(EachCase, IsATest) {
  const testing::UnitTest& all = *testing::UnitTest::GetInstance();
  int tests = 0;
  for (int i = 0; i < all.total_test_suite_count(); ++i) {
    const testing::TestSuite& suite = *all.GetTestSuite(i);
    if (suite.name() == std::string("RightConforms")) tests = suite.total_test_count();
  }
  EXPECT_EQ(tests, 3);
}

TEST(EachCase, HasANameOfItsOwnAndCanFail) {
  hm::ConformOptions options = Few();
  for (const char* name : {"a-b.hm", "a_b.hm"}) {
    options.regress.push_back(testing::TempDir() + name);
    std::ofstream(options.regress.back()) << kSwap;
  }
  const auto tests = hm::detail::CaseTests(Greedy, options);
  ASSERT_EQ(tests.size(), 2U);
  EXPECT_EQ(tests[0].name, "a_b");
  EXPECT_EQ(tests[1].name, "a_b_");
  EXPECT_NONFATAL_FAILURE(EXPECT_TRUE(tests[0].run()), "FAIL a-b: wrong answer");
}

TEST(EachCase, KeepsTheEarlierCasesOfASavedFailure) {
  hm::ConformOptions options = Few();
  options.regress = {testing::TempDir() + "after.hm"};
  std::ofstream(options.regress[0]) << "c earlier: case 0/1\nc earlier: p hypermatch 1 7 0 2\n"
                                    << kSwap;
  bool spoilt = false;
  const hm::SolverFunction stateful = [&](const hm::Hypergraph& h, hm::Epsilon epsilon) {
    return std::exchange(spoilt, h.num_b() == 7) ? hm::Answer{} : Right(h, epsilon);
  };
  EXPECT_FALSE(hm::Conform(stateful, options).passed());
  EXPECT_FALSE(hm::ConformCase(stateful, hm::ConformCases(options).at(0), options).passed());
  EXPECT_FALSE(hm::detail::CaseTests(stateful, options).at(0).run());
  EXPECT_TRUE(hm::detail::CaseTests(Right, options).at(0).run());
}

TEST(IsValidAnswer, TakesOnlyWhatIsVerified) {
  const hm::Hypergraph h = Swap();
  EXPECT_THAT(Right(h, {}), hm::IsValidAnswer(h));
  EXPECT_THAT(hm::SolveMaximum(h), hm::IsValidAnswer(h));
  EXPECT_THAT(hm::Answer{}, Not(hm::IsValidAnswer(h)));
  EXPECT_NONFATAL_FAILURE(EXPECT_THAT(Greedy(h, {}), hm::IsValidAnswer(h)), kSwap);
  EXPECT_NONFATAL_FAILURE(EXPECT_THAT(Greedy(h, {}), hm::IsValidAnswer(h)), "which is REJECTED: ");

  const hm::Answer violation{
      hm::Status::kViolation,
      {},
      hm::Certificate{{hm::AVertex{1}, hm::AVertex{2}}, {hm::BVertex{1}, hm::BVertex{2}}}};
  EXPECT_THAT(violation, AllOf(hm::IsValidAnswer(h, {1, 1}), Not(hm::IsValidAnswer(h, {1, 2}))));
}

TEST(Printing, IsReadable) {
  const hm::Hypergraph h = Swap();
  EXPECT_EQ(PrintToString(h), kSwap);
  EXPECT_EQ(rc::toString(h), kSwap);
  EXPECT_EQ(PrintToString(Right(h, {})), "s MATCHING\nm 1 2\nm 2 1");
  EXPECT_EQ(PrintToString(h.edges()), "{(1, {1}), (1, {2}), (2, {1})}");
  EXPECT_EQ(PrintToString(hm::Certificate{{hm::AVertex{3}}, {}}), "S = {3}, T = {}");
  EXPECT_EQ(PrintToString(hm::Step{hm::StepKind::kBuild, {}, {hm::EdgeId{4}}}), "build 4");
  EXPECT_EQ(PrintToString(hm::Verdict{hm::Outcome::kRejected, "why"}), "REJECTED: why");
  EXPECT_EQ(PrintToString(hm::Epsilon(2, 6)), "1/3");
  EXPECT_EQ(PrintToString(hm::Status::kNoMatching), "NO-MATCHING");
  EXPECT_EQ(PrintToString(hm::Case{.id = "an-id", .family = "", .graph = h, .epsilon = {}}),
            "an-id");

  hm::HypergraphBuilder large(1, 1, 2);
  for (int i = 0; i < 300; ++i) large.AddEdge(1, {1});
  const hm::Hypergraph many = large.Build();
  EXPECT_THAT(PrintToString(many), testing::EndsWith("e 1 1\n... and 101 more lines"));
  EXPECT_THAT(PrintToString(many.edges()), testing::EndsWith("(1, {1}), ...}"));
}

RC_GTEST_PROP(Arbitrary, GivesArguments, (const hm::Hypergraph& h, hm::Epsilon epsilon)) {
  RC_ASSERT(hm::CheckAnswer(h, hm::Solve(h, {.epsilon = epsilon}), epsilon).verified());
}

using Predicate = std::function<bool(const hm::Hypergraph&)>;

// Shrinks 60 samples as far as `fails` allows. Each instance on the way must be `within`.
std::set<std::string> Shrunk(const rc::Gen<hm::Hypergraph>& generator, const Predicate& within,
                             const Predicate& fails) {
  const auto checked = [&](const hm::Hypergraph& h) {
    EXPECT_TRUE(within(h)) << h;
    return fails(h);
  };
  std::set<std::string> smallest;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const rc::Shrinkable<hm::Hypergraph> sample = generator(rc::Random(seed));
    if (!checked(sample.value())) continue;
    smallest.insert(PrintToString(rc::shrinkable::findLocalMin(sample, checked).first));
  }
  return smallest;
}

bool FoolsGreedy(const hm::Hypergraph& h) {
  return Greedy(h, {}).status != hm::Status::kMatching && hm::exhaustive::HasPerfectMatching(h);
}

TEST(Generators, GraphsStayGraphs) {
  const auto within = [](const hm::Hypergraph& h) { return h.rank() == 2 && h.num_a() <= 4; };
  EXPECT_THAT(Shrunk(hm::Graphs(4), within, FoolsGreedy), testing::Contains(kSwap));
}

TEST(Generators, KeepToTheirRanksAndShrinkToTheLeast) {
  const auto within = [](const hm::Hypergraph& h) { return h.rank() >= 7 && h.num_a() <= 12; };
  const auto has_edge = [](const hm::Hypergraph& h) { return h.num_edges() > 0; };
  EXPECT_THAT(Shrunk(hm::Hypergraphs({7, 8, 12}), within, has_edge),
              testing::ElementsAre("p hypermatch 1 1 1 7\ne 1 1"));
}

TEST(Generators, PlantedOnesKeepAMatching) {
  const auto stuck = [](const hm::Hypergraph& h) {
    return Greedy(h, {}).status == hm::Status::kNoMatching;
  };
  EXPECT_THAT(Shrunk(hm::PlantedHypergraphs(), hm::exhaustive::HasPerfectMatching, stuck),
              testing::Contains(kSwap));
  // Too large for the quick test of a matching.
  const auto large = [](const hm::Hypergraph& h) { return h.num_a() >= 9; };
  EXPECT_THAT(Shrunk(hm::PlantedHypergraphs({3, 3, 10}), hm::exhaustive::HasPerfectMatching, large),
              AllOf(Not(testing::IsEmpty()), testing::Each(HasSubstr("p hypermatch 9 9 9 3"))));
}

TEST(Generators, HaxellOnesKeepTheCondition) {
  for (const hm::Epsilon epsilon : {hm::Epsilon(0, 1), hm::Epsilon(1, 2), hm::Epsilon(1, 1)}) {
    const auto within = [&](const hm::Hypergraph& h) {
      return hm::exhaustive::MeetsCondition(h, epsilon);
    };
    EXPECT_THAT(Shrunk(hm::HaxellHypergraphs(epsilon, {2, 3, 4}), within, FoolsGreedy),
                Not(testing::IsEmpty()));
  }
}

TEST(Generators, RefuseOptionsOutOfRange) {
  for (const hm::SampleOptions options :
       {hm::SampleOptions{1, 2, 7}, {4, 3, 7}, {2, 9, 7}, {2, 2, 1}, {2, 2, 51}}) {
    EXPECT_THROW(hm::Hypergraphs(options), std::invalid_argument);
  }
}

}  // namespace
