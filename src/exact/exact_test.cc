#include "src/exact/exact.h"

#include <gtest/gtest.h>

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "src/exact/paper.h"
#include "src/oracle/families/family.h"
#include "tests/rows/rows.h"

namespace hypermatch {
namespace {

Status Truth(const Hypergraph& h) { return SolveExact(h).answer.status; }
Status Exists(bool exists) { return exists ? Status::kMatching : Status::kNoMatching; }

TEST(Classical, CyclicLatinSquaresHaveATransversalForOddOrder) {
  for (N n = 1; n <= 9; ++n) EXPECT_EQ(Truth(From(LatinSquare(n))), Exists(n % 2 == 1)) << n;
}

TEST(Classical, LangfordPairingsExistFor0And3Mod4) {
  EXPECT_EQ(Truth(HypergraphBuilder(1, 2, 3).Build()), Status::kNoMatching);  // n = 1 has no edge
  for (N n = 2; n <= 8; ++n) {
    EXPECT_EQ(Truth(From(Langford(n))), Exists(n % 4 == 0 || n % 4 == 3)) << n;
  }
}

TEST(Classical, QueensFailOnlyFor2And3) {
  for (N n = 1; n <= 12; ++n) EXPECT_EQ(Truth(From(Queens(n))), Exists(n != 2 && n != 3)) << n;
}

// The steps and the edges in them stay within a constant for each edge of the instance.
void ExpectLinearWork(const Recipe& recipe, Status status) {
  const Hypergraph h = Generate(recipe).graph;
  std::uint64_t work = 0;
  const auto count = [&](const Step& step) { work += 1 + step.edges.size(); };
  const ExactResult result = SolveExact(h, {.observer = count});
  EXPECT_EQ(result.answer.status, status);
  EXPECT_EQ(result.answer.certificate.has_value(), status == Status::kNoMatching);
  EXPECT_EQ(result.method, "settled by Hopcroft-Karp");
  EXPECT_GT(work, 0);
  EXPECT_LE(work, std::uint64_t{8} * h.num_edges());
}

TEST(Graphs, LadderThatEndsNowhere) {
  ExpectLinearWork({"ladder", {{"rungs", "10000"}, {"matchable", "no"}}}, Status::kNoMatching);
}

TEST(Graphs, OneLongAugmentingPath) {
  ExpectLinearWork({"path", {{"a", "200000"}}}, Status::kMatching);
}

TEST(Graphs, AreKnownByTheirEdgesAndNotTheirRank) {
  const Hypergraph path = Generate({"path", {{"a", "500"}, {"matchable", "no"}}}).graph;
  HypergraphBuilder builder(path.num_a(), path.num_b(), 5);
  for (const Edge edge : path.edges()) builder.AddEdge(edge.a, edge.bs);
  const ExactResult result = SolveExact(builder.Build());
  EXPECT_EQ(result.method, "settled by the paper's algorithm");
  EXPECT_TRUE(result.answer.certificate);
}

// Settles an instance on which the paper's algorithm is slow, and ends the test if it has to wait.
ExactResult WithoutWaiting(const Hypergraph& h, std::optional<Epsilon> epsilon = {}) {
  std::uint64_t steps = 0;
  const auto count = [&](const Step&) {
    if (++steps > 20'000 + h.num_edges()) throw std::runtime_error("it waited");
  };
  return SolveExact(h, {.observer = count, .epsilon = epsilon});
}

TEST(Turns, TheCounterIsHandedOver) {
  const Hypergraph h = Generate({"counter", {{"levels", "40"}}}).graph;
  EXPECT_EQ(WithoutWaiting(h).answer.status, Status::kMatching);
  EXPECT_EQ(WithoutWaiting(h, Epsilon(1, 100)).answer.status, Status::kMatching);
}

// Each late root makes a build look at all the edges of vertex 1, and no step lists them.
TEST(Turns, EdgesThatABuildOnlyLooksAtAreWorkToo) {
  const N n = 3000;
  const Rows hub = Table(1, n, [](N, N j) { return std::vector{1U, 1U, 1 + j}; });
  const Rows early = Table(n, 2, [](N i, N j) { return std::vector{1 + i, n + 2 * i + j - 1}; });
  const Rows late = Table(n, 2, [](N i, N j) {
    return std::vector{n + 1 + i, j == 1 ? 1 : n + 2 * i};
  });
  const Hypergraph h = From(hub + early + late);
  const ExactOptions options;
  const Deadline never;
  EXPECT_FALSE(PaperRun(h, options, never).Try(std::uint64_t{10} * n * n));
  EXPECT_EQ(SolveExact(h).method, "settled by a search along paths");
}

TEST(Turns, TheObserverHearsOneRun) {
  const Hypergraph h = Generate({"counter", {{"levels", "6"}}}).graph;
  std::vector<Step> whole;
  const Answer answer = Solve(h, {.observer = [&](const Step& step) { whole.push_back(step); }});
  std::vector<Step> heard;
  const ExactOptions options{.observer = [&](const Step& step) { heard.push_back(step); }};
  const Deadline never;
  PaperRun run(h, options, never);
  EXPECT_FALSE(run.Try(50'000));
  EXPECT_FALSE(heard.empty());
  EXPECT_EQ(run.Try(UINT64_MAX), answer);
  EXPECT_EQ(heard, whole);
}

// Vertex n + 1 needs two places of a path, and those that it drives out must move to the far end.
TEST(Turns, NearlyAGraphIsMatchedAsOne) {
  const N n = 20'000;
  const Rows path = Table(n, 3, [](N i, N j) { return std::vector{i, i + j - 1}; });
  const ExactResult result = SolveExact(Shuffled(path + Rows{{n + 1, 1, 2}}));
  EXPECT_EQ(result.answer.status, Status::kMatching);
  EXPECT_EQ(result.method, "settled by a search along paths");
}

// No finder will ever settle the large square. Its vertices have fewer edges than those of the
// small one, so backtracking on the whole would never leave it.
TEST(Turns, AHardPartDoesNotHideARefutedOne) {
  Rows rows = LatinSquare(30);
  for (N copy = 0; copy < 20; ++copy) rows = rows + LatinSquare(2, 30, 60);
  const ExactResult result = SolveExact(Shuffled(rows), {.time_limit = 50});
  EXPECT_EQ(result.answer.status, Status::kNoMatching);
  EXPECT_EQ(result.method, "settled by a backtracking search");
}

TEST(Turns, EachPartHasItsOwnFinder) {
  const N n = 520;  // so large that no finder but the first has a short turn on the whole
  const Rows triangle = Table(n, n, [](N i, N j) {
    return i + j <= n + 1 ? std::vector{i, j} : std::vector<N>();
  });
  const ExactResult result = SolveExact(From(triangle + Rows{{n + 1, n + 1, n + 2}}));
  EXPECT_EQ(result.answer.status, Status::kMatching);
  EXPECT_EQ(result.method, "settled by the paper's algorithm and Hopcroft-Karp");
}

TEST(TimeLimit, InterruptsTheSearches) {
  const Verdict verdict =
      CheckWithSearch(From(LatinSquare(30)), {.status = Status::kNoMatching}, {}, {}, 0.3);
  EXPECT_EQ(verdict.outcome, Outcome::kUnknown);
  EXPECT_NE(verdict.reason.find("the time limit ran out"), std::string::npos);
}

TEST(CheckWithSearch, TellsACertificateFromItsOwnSearch) {
  const auto expect = [](const Hypergraph& h, const Answer& answer, Outcome outcome, bool search) {
    const Verdict verdict = CheckWithSearch(h, answer, {});
    EXPECT_EQ(verdict.outcome, outcome) << verdict.reason;
    EXPECT_EQ(verdict.reason.find("own search") != std::string::npos, search) << verdict.reason;
  };
  const Hypergraph crowded = From(Singles(3, 2));
  const Answer bare{.status = Status::kNoMatching};
  expect(crowded, SolveExact(crowded).answer, Outcome::kVerified, false);
  expect(crowded, {.status = bare.status, .certificate = Certificate{}}, Outcome::kRejected, false);
  expect(crowded, Answer(), Outcome::kUnknown, false);
  expect(crowded, bare, Outcome::kVerified, true);
  expect(From(LatinSquare(6)), bare, Outcome::kVerified, true);
  expect(From(LatinSquare(7)), bare, Outcome::kRejected, true);
}

}  // namespace
}  // namespace hypermatch
