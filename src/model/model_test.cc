#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/names.h"
#include "src/model/parameters.h"

namespace hypermatch {
namespace {

void ExpectRefused(const std::function<void()>& action, const std::string& cause) {
  try {
    action();
    ADD_FAILURE() << "not refused: " << cause;
  } catch (const std::invalid_argument& error) {
    EXPECT_NE(std::string(error.what()).find(cause), std::string::npos) << error.what();
  }
}

std::vector<BVertex> Bs(std::uint32_t first, std::uint32_t last) {
  std::vector<BVertex> bs;
  for (std::uint32_t b = first; b <= last; ++b) bs.push_back(BVertex{b});
  return bs;
}

TEST(Builder, RefusesWhatIsIllFormed) {
  HypergraphBuilder builder(2, 40, 3);
  ExpectRefused([&] { builder.AddEdge(0, {1}); }, "numbering starts at 1");
  ExpectRefused([&] { builder.AddEdge(1, {0}); }, "numbering starts at 1");
  ExpectRefused([&] { builder.AddEdge(3, {1}); }, "A vertex 3 does not exist");
  ExpectRefused([&] { builder.AddEdge(1, {41}); }, "B vertex 41 does not exist");
  ExpectRefused([&] { builder.AddEdge(1, {}); }, "at least one B vertex");
  ExpectRefused([&] { builder.AddEdge(1, {1, 2, 3}); }, "r = 3 allows only 2");
  ExpectRefused([&] { builder.AddEdge(1, {2, 2}); }, "B vertex 2 is in the edge twice");
  EXPECT_EQ(builder.Build().num_edges(), 0U);

  std::vector<BVertex> wide = Bs(1, 30);
  wide.push_back(BVertex{7});
  ExpectRefused([&] { HypergraphBuilder(1, 40, 40).AddEdge(AVertex{1}, wide); }, "7 is in the");
}

TEST(Builder, RefusesWhatIsPastALimit) {
  ExpectRefused([] { HypergraphBuilder(kMaxVertices + 1, 1, 2); }, "|A|");
  ExpectRefused([] { HypergraphBuilder(1, (1ULL << 32) + 1, 2); }, "|B|");
  ExpectRefused([] { HypergraphBuilder(1, 1, kMaxRank + 1); }, "limit of 1024");
  ExpectRefused([] { HypergraphBuilder(1, 1, 1); }, "at least 2");
  HypergraphBuilder full(kMaxVertices, kMaxVertices, kMaxRank);
  ExpectRefused([&] { full.AddA(); }, "|A|");
  ExpectRefused([&] { full.AddB(); }, "|B|");
}

TEST(Hypergraph, IndexesEdgesByVertexWhetherDenseOrSparse) {
  for (const std::uint32_t size : {9U, kMaxVertices}) {
    HypergraphBuilder builder(size, size, 3);
    builder.AddEdge(size, {size, 1});
    builder.AddEdge(2, {3});
    builder.AddEdge(size, {4, 5});
    const Hypergraph h = builder.Build();
    const auto edges = h.edges_of(AVertex{size});
    EXPECT_EQ(std::vector(edges.begin(), edges.end()), (std::vector{EdgeId{1}, EdgeId{3}}));
    EXPECT_TRUE(h.edges_of(AVertex{1}).empty());
    EXPECT_EQ(h.Find({AVertex{size}, std::vector{BVertex{5}, BVertex{4}}}), EdgeId{3});
    EXPECT_EQ(h.Find({AVertex{size}, std::vector{BVertex{4}, BVertex{4}}}), kNoEdge);
    EXPECT_EQ(h.Find({AVertex{size}, Bs(4, 4)}), kNoEdge);
    EXPECT_EQ(h.Find({AVertex{size + 1}, Bs(3, 3)}), kNoEdge);
  }
}

TEST(Hypergraph, FindsAWideEdgeInAnyOrder) {
  HypergraphBuilder builder(1, 40, 40);
  std::vector<BVertex> wide = Bs(1, 30);
  builder.AddEdge(AVertex{1}, wide);
  const Hypergraph h = builder.Build();
  std::swap(wide.front(), wide.back());
  EXPECT_EQ(h.Find({AVertex{1}, wide}), EdgeId{1});
  EXPECT_EQ(h.Find({AVertex{1}, Bs(2, 31)}), kNoEdge);
}

TEST(Epsilon, ParsesExactly) {
  const std::pair<const char*, const char*> cases[] = {
      {"1/2", "1/2"},
      {"0.5", "1/2"},
      {".5", "1/2"},
      {"5E-1", "1/2"},
      {"010/020", "1/2"},
      {"1e-3", "1/1000"},
      {"0.1e+1", "1"},
      {"1.", "1"},
      {"0", "0"},
      {"0/7", "0"},
      {"0e99999999999999999999", "0"},
      {"1e-18", "1/1000000000000000000"},
      {"0.333", "333/1000"},
      {"100000000000000000000/300000000000000000000", "1/3"}};
  for (const auto& [text, value] : cases) EXPECT_EQ(Epsilon::Parse(text).ToString(), value) << text;
}

TEST(Epsilon, RefusesTheRest) {
  for (const char* text : {"", ".", "-1", "1/", "/2", "1/2/3", "0.5/2", "nan", "1e", "0x1", " 1"}) {
    ExpectRefused([&] { Epsilon::Parse(text); }, "written like");
  }
  for (const char* text : {"3/2", "1.0000000000000000000001", "1e99999999999999999999"}) {
    ExpectRefused([&] { Epsilon::Parse(text); }, "must be from 0 to 1");
  }
  for (const char* text : {"1e-19", "1/1000000000000000001", "1e-99999999999999999999"}) {
    ExpectRefused([&] { Epsilon::Parse(text); }, "10^18");
  }
  ExpectRefused([] { Epsilon::Parse("0/0"); }, "denominator 0");
  ExpectRefused([] { Epsilon::Parse(std::string(1001, '0')); }, "longer than");
}

TEST(Parameters, CompareExactlyAtTheThreshold) {
  const Parameters p(3, Epsilon(1, 2));
  EXPECT_EQ(p.U, 360U);
  EXPECT_TRUE(1 > p.mu * 359 && 1 == p.mu * 360 && 1 < p.mu * 361);
  EXPECT_TRUE(2 > p.delta * 179 && 2 == p.delta * 180 && 2 < p.delta * 181);
  EXPECT_EQ(Parameters(5, Epsilon(3, 7)).U, 1362U);  // 12250/9, rounded up
}

TEST(Parameters, CompareExactlyWhereADoubleCannot) {
  const Parameters p(2, Epsilon(Epsilon::kMaxDenominator - 1, Epsilon::kMaxDenominator));
  EXPECT_EQ(p.U, 41U);
  EXPECT_TRUE(1 > p.mu * 40 && 1 < p.mu * 41);
  const Parameters tiny(kMaxRank, Epsilon(1, Epsilon::kMaxDenominator));
  EXPECT_EQ(tiny.U, UINT64_MAX);
  EXPECT_TRUE(0 < tiny.mu * 1 && 1 > tiny.mu * UINT64_MAX);
}

TEST(Parameters, TakeAMiniatureEpsilonUpTo3r) {
  EXPECT_EQ(Parameters(2, Epsilon::ParseMiniature("6")).U, 2U);
  ExpectRefused([] { Parameters(2, Epsilon::ParseMiniature("6.001")); }, "at most 3r");
}

TEST(Parameters, RunZeroAsOneOverN) {
  EXPECT_EQ(Parameters::For(HypergraphBuilder(7, 0, 2).Build(), {0, 1}).epsilon, Epsilon(1, 7));
  EXPECT_EQ(Parameters::For(Hypergraph(), {0, 1}).epsilon, Epsilon(1, 1));
  ExpectRefused([] { Parameters(2, {0, 1}); }, "epsilon > 0");
}

TEST(EdgeList, TakesPlainNumbersAndSuitsStandardAlgorithms) {
  HypergraphBuilder builder(2, 3, 3);
  builder.AddEdge(1, std::vector<int>{1, 2});
  builder.AddEdge(std::size_t{2}, std::vector<std::size_t>{3});
  const Hypergraph h = builder.Build();
  EdgeList list;
  list.Add(1, {1, 2});
  list.Add(AVertex{2}, h.bs(EdgeId{2}));
  EXPECT_TRUE(list == h.edges());

  const auto is_short = [](Edge edge) { return edge.bs.size() == 1; };
  EXPECT_EQ(std::find_if(list.begin(), list.end(), is_short)->a, AVertex{2});
  EXPECT_EQ(std::ranges::count_if(h.edges(), is_short), 1);
  EXPECT_EQ(std::ranges::max(h.b_vertices()), BVertex{3});

  ExpectRefused([&] { list.Add(1, {-1}); }, "-1 cannot be the number of a vertex");
  ExpectRefused([&] { builder.AddEdge(1, std::vector{(1LL << 32) + 1}); }, "4294967297 cannot");
  EXPECT_EQ(list.size(), 2U);
}

TEST(Names, FallBackToNumbers) {
  const Names names{{"x"}, {"y"}};
  EXPECT_EQ(names.Of(AVertex{1}) + names.Of(BVertex{1}) + names.Of(BVertex{2}), "xy2");
}

}  // namespace
}  // namespace hypermatch
