#include "src/exact/exact.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <vector>

#include "invariants/failure.h"
#include "invariants/proof_checker.h"
#include "src/exact/backtracking/backtracking.h"
#include "src/exact/counting/counting.h"
#include "src/exact/export/cnf.h"
#include "src/exact/limit.h"
#include "src/exact/paper.h"
#include "src/exact/reduction.h"
#include "src/exact/sat/drat.h"
#include "src/exact/sat/encoding.h"
#include "src/exact/sat/sat.h"
#include "src/formats/cover.h"
#include "src/oracle/families/family.h"
#include "src/oracle/families/transform.h"

namespace hypermatch {
namespace {

using N = std::uint32_t;
using Rows = std::vector<std::vector<N>>;  // each an A vertex, then B vertices

Hypergraph From(const Rows& rows) {
  N num_a = 0;
  N num_b = 0;
  std::size_t rank = 2;
  for (const std::vector<N>& row : rows) {
    num_a = std::max(num_a, row[0]);
    num_b = std::max(num_b, *std::max_element(row.begin() + 1, row.end()));
    rank = std::max(rank, row.size());
  }
  HypergraphBuilder builder(num_a, num_b, rank);
  for (const std::vector<N>& row : rows) {
    std::vector<BVertex> bs;
    for (std::size_t i = 1; i < row.size(); ++i) bs.push_back(BVertex{row[i]});
    builder.AddEdge(AVertex{row[0]}, bs);
  }
  return builder.Build();
}

// Nothing can then be read from the order of the edges or of their vertices.
Hypergraph Shuffled(const Rows& rows) {
  Random random(1);
  return Reordered(Relabelled(From(rows), random), random);
}

Rows operator+(Rows x, const Rows& y) {
  x.insert(x.end(), y.begin(), y.end());
  return x;
}

// The row edge(i, j) for i = 1..n and j = 1..m, unless it is empty.
template <class Make>
Rows Table(N n, N m, const Make& edge) {
  Rows rows;
  for (N i = 1; i <= n; ++i) {
    for (N j = 1; j <= m; ++j) {
      if (std::vector<N> row = edge(i, j); !row.empty()) rows.push_back(std::move(row));
    }
  }
  return rows;
}

// On the vertices after `a` and `b`.
Rows LatinSquare(N n, N a = 0, N b = 0) {
  return Table(n, n, [=](N i, N j) { return std::vector{a + i, b + j, b + n + 1 + (i + j) % n}; });
}

Rows Langford(N n) {
  return Table(n, 2 * n, [n](N k, N slot) {
    return slot + k + 1 <= 2 * n ? std::vector{k, slot, slot + k + 1} : std::vector<N>();
  });
}

Rows Queens(N n) {
  return Table(n, n, [n](N i, N j) { return std::vector{i, j, n + i + j, 4 * n + 1 + i - j}; });
}

// Each of n vertices after `a` may take any one of the m vertices after `b`.
Rows Singles(N n, N m, N a = 0, N b = 0) {
  return Table(n, m, [=](N i, N j) { return std::vector{a + i, b + j}; });
}

// The same with any two of them.
Rows Pairs(N n, N m, N a = 0, N b = 0) {
  return Table(n, m * m, [=](N i, N j) {
    return j / m < j % m ? std::vector{a + i, b + 1 + j / m, b + 1 + j % m} : std::vector<N>();
  });
}

// Each takes one of m holes, and with it one of `others` vertices that are not scarce.
Rows Holes(N n, N m, N others) {
  return Table(n, m, [=](N i, N j) { return std::vector{i, j, m + 1 + (i * 7 + j * j) % others}; });
}

Status Truth(const Hypergraph& h) { return SolveExact(h).answer.status; }
Status Exists(bool exists) { return exists ? Status::kMatching : Status::kNoMatching; }

Deductions Deduce(const Hypergraph& h) {
  Deadline never;
  return Count(h, {}, never);
}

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

TEST(Counting, LeavesNoPigeonholeToASearch) {
  const Rows roomy = Pairs(3, 30, 15, 100);
  const Rows bridge = {{16, 1, 101}, {17, 2, 3}};
  const auto own_vertex = [](N i, N j) { return std::vector{i, j, 100 * i + j}; };
  const auto block = [](N i, N j) { return std::vector{i, 3 * j - 2, 3 * j - 1, 3 * j}; };
  const struct {
    const char* name;
    Rows rows;
    bool certified;
  } cases[] = {
      {"all pairs", Pairs(15, 29), false},
      {"in a component", Pairs(15, 29) + roomy, false},
      {"in a subset", Pairs(15, 29) + roomy + bridge, false},
      {"two sizes of vertex", Pairs(8, 23) + Singles(8, 23, 8), false},
      {"two sizes of edge", Pairs(15, 17) + Singles(15, 6, 0, 17) + roomy + bridge, false},
      {"once an edge is forced", Pairs(15, 30) + Rows{{16, 1, 31, 32}}, false},
      {"blocks", Table(31, 30, block), true},
      {"with vertices of their own", Table(31, 30, own_vertex), true},
      {"with busier vertices", Holes(31, 30, 31), true},
      {"with quieter vertices", Holes(31, 30, 90), true},
      {"beside a longer edge", Singles(15, 14) + roomy + bridge, true},
      {"too many queens",
       Queens(20) + Table(1, 20,
                          [](N, N j) {
                            return std::vector{21U, j};
                          }),
       true},
  };
  for (const auto& [name, rows, certified] : cases) {
    SCOPED_TRACE(name);
    for (const Hypergraph& h : {From(rows), Shuffled(rows)}) {
      const Deductions found = Deduce(h);
      ASSERT_TRUE(found.impossible);
      EXPECT_EQ(found.certificate.has_value(), certified);
      const Answer answer = SolveExact(h).answer;
      EXPECT_EQ(answer.status, Status::kNoMatching);
      EXPECT_EQ(answer.certificate.has_value(), certified);
    }
  }
}

TEST(Counting, CutsALongRunOfThePapersAlgorithmShort) {
  const Recipe crowded{"random", {{"a", "10000"}, {"b", "19999"}, {"degree", "10"}, {"rank", "3"}}};
  StepKind last = StepKind::kStop;
  const auto remember = [&](const Step& step) { last = step.kind; };
  const ExactResult result = SolveExact(Generate(crowded).graph, {.observer = remember});
  EXPECT_EQ(result.answer.status, Status::kNoMatching);
  EXPECT_EQ(result.method, "settled by counting");
  EXPECT_NE(last, StepKind::kStop);
}

TEST(Counting, FindsAnIsolatedVertexInMemoryThatFollowsTheEdges) {
  HypergraphBuilder builder(kMaxVertices, kMaxVertices, 3);
  for (const N a : {1U, 2U}) {
    for (const N b : {1U, 2U, 3U}) builder.AddEdge(a, {b, b % 3 + 1});
  }
  const Hypergraph h = builder.Build();
  EXPECT_EQ(SolveExact(h).answer.certificate, (Certificate{{AVertex{3}}, {}}));
  EXPECT_LT(Encode(h).literals.size(), 100);
}

TEST(Counting, ForcesWhatIsJustEnough) {
  EXPECT_EQ(Deduce(Shuffled(LatinSquare(9))).forced.size(), 18);
  EXPECT_EQ(Deduce(Shuffled(Langford(8))).forced.size(), 16);
  EXPECT_EQ(Deduce(Shuffled(Pairs(5, 11))).forced.size(), 0);
  for (const N n : {8U, 13U, 40U}) EXPECT_EQ(Deduce(Shuffled(Queens(n))).forced.size(), n);
}

// One wrong edge into a full block would leave CaDiCaL a pigeonhole to refute.
TEST(Counting, RulesOutEdgesIntoNestedTightSets) {
  Rows rows;
  for (N k = 0; k < 20; ++k) rows = rows + Singles(5, 5 * k + 5, 5 * k);
  EXPECT_EQ(Deduce(Shuffled(rows)).ruled_out.size(), rows.size() - std::size_t{20} * 25);
}

TEST(Encoding, IsOfLinearSize) {
  const Hypergraph h = From(Singles(2, 5000) + Singles(5000, 2, 2, 5000));
  EXPECT_LE(Encode(h).literals.size(), 12 * (h.num_edges() + h.edges().incidences()));
}

TEST(Encoding, PlainHasNothingFromCounting) {
  const Hypergraph h = From(LatinSquare(2));
  std::string counted;
  std::string plain;
  WriteCnf(h, [&](std::string_view text) { counted += text; });
  WritePlainCnf(h, [&](std::string_view text) { plain += text; });
  // Two A vertices need an edge, and six vertices have a pair of edges. Counting forces four more.
  EXPECT_NE(plain.find("p cnf 4 8\n"), std::string::npos) << plain;
  EXPECT_NE(counted.find("p cnf 4 12\n"), std::string::npos) << counted;
}

// The finding of a search that gets many short turns.
template <class Search, class Work>
Finding InTurns(Search search, Work work, int least_turns = 1) {
  for (int turns = 1; turns < 100'000; ++turns) {
    if (std::optional<Finding> found = search.Continue(work)) {
      EXPECT_GE(turns, least_turns);
      return std::move(*found);
    }
  }
  ADD_FAILURE() << "the search did not end";
  return {};
}

TEST(Searches, ProveTheSameInShortTurns) {
  const Hypergraph h = Shuffled(LatinSquare(8));
  Deadline never;
  const Deductions known = Deduce(h);
  const Cnf cnf = Encode(h, known, never);
  const Proof whole = InTurns(Backtracker(h, known, never), UINT64_MAX).refutation;
  EXPECT_TRUE(CheckProof(h, whole).verified());
  EXPECT_EQ(InTurns(Backtracker(h, known, never), 100U, 10).refutation, whole);
  const Proof learnt = InTurns(SatSearch(cnf, known.weighings, never), 50, 5).refutation;
  EXPECT_TRUE(CheckProof(h, learnt).verified());
}

TEST(Searches, HideTheEnvironmentFromCadical) {
  const Cnf cnf = Encode(From(LatinSquare(6)));
  const auto refute = [&] { return InTurns(SatSearch(cnf, {}, Deadline()), 1000).refutation; };
  const Proof usual = refute();
  setenv("CADICAL_REVERSE", "1", 1);  // it would search in another order
  EXPECT_EQ(refute(), usual);
  unsetenv("CADICAL_REVERSE");
  setenv("CADICAL_API_TRACE", "/dev/null/trace", 1);  // it would abort on this path
  EXPECT_EQ(SolveExact(From(LatinSquare(30)), {.time_limit = 0.3}).answer, Answer());
  unsetenv("CADICAL_API_TRACE");
}

// Thirty harmless choices come before the square, and must not multiply its refutation.
TEST(Backtracking, SkipsChoicesThatDidNotMatter) {
  Rows rows = LatinSquare(6);
  for (N k = 0; k < 30; ++k) rows = rows + Pairs(1, 3, 6 + k, 12 + 3 * k);
  const Hypergraph h = From(rows);
  const Deductions nothing;
  Deadline never;
  const Proof proof = InTurns(Backtracker(h, nothing, never), 1U).refutation;
  EXPECT_TRUE(CheckProof(h, proof).verified());
  EXPECT_LT(proof.size(), 300);
}

// The exact-cover problem whose options are these rows, through the reduction.
Hypergraph AsGeneralCover(const Rows& rows, N num_a, N primary_b, N num_b) {
  Names::Cover cover{num_a + num_b, num_a + primary_b};
  for (const std::vector<N>& row : rows) {
    std::vector<BVertex>& option = cover.options.emplace_back();
    for (const N v : row) option.push_back(BVertex{option.empty() ? v : num_a + v});
  }
  return CoverAsHypergraph(std::vector<std::string>(num_a + num_b), cover, 2).graph;
}

TEST(Reduction, CostsBacktrackingNoLongerAProof) {
  const std::size_t direct = SolveExact(From(LatinSquare(8))).proof.value_or(Proof()).size();
  const ExactResult result = SolveExact(AsGeneralCover(LatinSquare(8), 8, 16, 16));
  EXPECT_EQ(result.method, "settled by a backtracking search");
  EXPECT_LE(result.proof.value_or(Proof()).size(), direct + 1);
}

TEST(Reduction, LeavesBothSearchesOnlyTheOptions) {
  for (N n = 2; n <= 6; ++n) {
    const Hypergraph h = AsGeneralCover(Queens(n), n, n, 5 * n);
    const std::optional<Reduction> reduction = Reduction::Of(h);
    if (!reduction) FAIL() << n;
    const Deductions known = reduction->Narrowed({});
    EXPECT_EQ(h.num_edges() - known.ruled_out.size(), n * n);
    Deadline never;
    for (const Finding& found :
         {InTurns(Backtracker(h, known, never), 1000U),
          InTurns(SatSearch(Encode(h, known, never), known.weighings, never), 1000)}) {
      EXPECT_EQ(CheckProof(h, found.refutation).verified(), n <= 3);
      if (!found.matching) continue;
      Answer answer{.status = Status::kMatching};
      for (const EdgeId e : reduction->Completed(*found.matching)) answer.matching.Add(h.edge(e));
      EXPECT_TRUE(CheckWithSearch(h, answer, {}).verified());
    }
  }
}

TEST(Reduction, IsNotSeenOnceAVertexIsChanged) {
  const Hypergraph h = AsGeneralCover(LatinSquare(2), 2, 4, 4);
  Rows rows;
  for (const Edge edge : h.edges()) {
    rows.push_back({Number(edge.a)});
    for (const BVertex b : edge.bs) rows.back().push_back(Number(b));
  }
  EXPECT_TRUE(Reduction::Of(From(rows)));
  for (std::vector<N>& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::vector<N> before = row;
      for (N v = 1; v <= h.num_b() + 1; ++v) {
        if (i == 0 ? v == before[0] : std::count(before.begin() + 1, before.end(), v) > 0) continue;
        row[i] = v;
        EXPECT_FALSE(Reduction::Of(From(rows))) << testing::PrintToString(row);
      }
      row = before;
    }
  }
}

TEST(Drat, IsRefusedUnlessItRefutes) {
  using namespace std::string_view_literals;
  Deadline never;
  const Hypergraph h = From(LatinSquare(2));
  const Cnf cnf = Encode(h, {}, never);
  const auto outcome = [&](std::string_view drat) -> std::string {
    try {
      ProofBuilder proof({});
      TranslateDrat(cnf, drat, never, proof);
      return std::string(Name(CheckProof(h, proof.Trimmed()).outcome));
    } catch (const InvariantFailure& failure) {
      return failure.what();
    }
  };
  EXPECT_EQ(outcome("a\3\0"sv), "VERIFIED");  // the clause "not edge 1"
  EXPECT_TRUE(outcome("").ends_with("ends before a conflict"));
  EXPECT_TRUE(outcome("a\0"sv).ends_with("does not follow by unit propagation"));
  EXPECT_TRUE(outcome("d\10\6\0a\3\0"sv).ends_with("ends before a conflict"));
  for (const std::string_view drat :
       {"x"sv, "a\3"sv, "a\1\0"sv, "a\12\0"sv, "a\200\200\200\200\200\0"sv}) {
    EXPECT_TRUE(outcome(drat).ends_with("is malformed"));
  }
}

TEST(ProofBuilder, DropsWhatIsUnusedAndStopsAtItsLimit) {
  const N pair[] = {1, 2};
  const N second[] = {2};
  ProofBuilder proof({}, 1000);
  const auto restate = [&] { proof.AddClause({ProofRule::kCoverA, 0, 1, {}, pair}); };
  restate();
  restate();
  proof.AddClause({.rule = ProofRule::kLemma, .list = second});
  const Proof trimmed = proof.Trimmed();
  ASSERT_EQ(trimmed.size(), 2);
  EXPECT_EQ(trimmed[1].number, 2);
  EXPECT_EQ(trimmed[1].list[0], 1);
  EXPECT_THROW(proof.AddClause({.rule = ProofRule::kImplication}), InvariantFailure);
  EXPECT_THROW(for (int i = 0; i < 100; ++i) restate(), std::bad_alloc);
}

TEST(Limit, IsNotAWantOfMemory) {
  EXPECT_NO_THROW(RequireAtMost(UINT32_MAX, UINT32_MAX, "places"));
  EXPECT_THROW(RequireAtMost(UINT32_MAX, std::uint64_t{1} << 32, "places"), std::invalid_argument);
}

TEST(TimeLimit, StopsEachStage) {
  const Hypergraph h = From(LatinSquare(4));
  const ExactResult result = SolveExact(h, {.time_limit = 0});
  EXPECT_EQ(result.answer, Answer());
  EXPECT_EQ(result.method, "the time limit ran out during the paper's algorithm");
  EXPECT_THROW(Deadline past(0); Count(h, {}, past), OutOfTime);
  EXPECT_THROW(Deadline past(0); Encode(h, {}, past), OutOfTime);
  EXPECT_THROW(SatSearch(Encode(h), {}, Deadline(0)).Continue(1), OutOfTime);
  EXPECT_THROW(Deadline past(0); Backtracker(h, {}, past).Continue(1), OutOfTime);
  EXPECT_THROW(Deadline past(0); ProofBuilder proof({});
               TranslateDrat(Encode(h), "", past, proof), OutOfTime);
  EXPECT_EQ(SolveExact(h, {.time_limit = INFINITY}).answer.status, Status::kNoMatching);
  EXPECT_THROW(SolveExact(h, {.time_limit = -1}), std::invalid_argument);
  EXPECT_THROW(SolveExact(h, {.time_limit = NAN}), std::invalid_argument);
}

// Only parity refutes this square, which is far beyond both searches on any machine.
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
