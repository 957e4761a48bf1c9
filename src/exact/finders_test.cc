#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "invariants/failure.h"
#include "invariants/proof_checker.h"
#include "src/exact/backtracking/backtracking.h"
#include "src/exact/counting/counting.h"
#include "src/exact/exact.h"
#include "src/exact/export/cnf.h"
#include "src/exact/limit.h"
#include "src/exact/reduction.h"
#include "src/exact/sat/drat.h"
#include "src/exact/sat/encoding.h"
#include "src/exact/sat/sat.h"
#include "src/formats/exact_cover_reduction.h"
#include "src/oracle/families/family.h"
#include "tests/rows/rows.h"

namespace hypermatch {
namespace {

Deductions Deduce(const Hypergraph& h) {
  Deadline never;
  return Count(h, {}, never);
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
Hypergraph Reduced(const Rows& rows, N num_a, N primary_b, N num_b) {
  Names::Cover problem{num_a + num_b, num_a + primary_b};
  for (const std::vector<N>& row : rows) {
    std::vector<BVertex>& option = problem.options.emplace_back();
    for (const N v : row) option.push_back(BVertex{option.empty() ? v : num_a + v});
  }
  return ReduceExactCover(std::vector<std::string>(num_a + num_b), problem, 2).graph;
}

TEST(Reduction, CostsBacktrackingNoLongerAProof) {
  const std::size_t direct = SolveExact(From(LatinSquare(8))).proof.value_or(Proof()).size();
  const ExactResult result = SolveExact(Reduced(LatinSquare(8), 8, 16, 16));
  EXPECT_EQ(result.method, "settled by a backtracking search");
  EXPECT_LE(result.proof.value_or(Proof()).size(), direct + 1);
}

TEST(Reduction, LeavesBothSearchesOnlyTheOptions) {
  for (N n = 2; n <= 6; ++n) {
    const Hypergraph h = Reduced(Queens(n), n, n, 5 * n);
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
  const Hypergraph h = Reduced(LatinSquare(2), 2, 4, 4);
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

}  // namespace
}  // namespace hypermatch
