#include "invariants/exhaustive.h"

#include <gtest/gtest.h>

#include <stdexcept>
#include <vector>

namespace hypermatch::exhaustive {
namespace {

constexpr AVertex kA1{1};
constexpr AVertex kA2{2};
const Epsilon kZero(0, 1);

// The rows of a 2 by 2 grid for one vertex, and the other four pairs for the other.
HypergraphBuilder Grid() {
  HypergraphBuilder builder(2, 4, 3);
  builder.AddEdge(1, {1, 2});
  builder.AddEdge(1, {3, 4});
  for (const std::uint32_t top : {1U, 2U}) {
    for (const std::uint32_t bottom : {3U, 4U}) builder.AddEdge(2, {top, bottom});
  }
  return builder;
}

TEST(Exhaustive, BacktracksToTheOnlyMatching) {
  HypergraphBuilder builder(3, 6, 3);
  builder.AddEdge(1, {1, 2});
  builder.AddEdge(1, {5, 6});
  builder.AddEdge(2, {3, 6});
  builder.AddEdge(2, {4});
  builder.AddEdge(3, {1, 3});
  EXPECT_EQ(FindPerfectMatching(builder.Build()), (std::vector{EdgeId{2}, EdgeId{4}, EdgeId{5}}));
}

// The edge of vertex 1 meets those of both others, and vertex 4 has none.
TEST(Exhaustive, AMaximumMatchingMayLeaveOutAnyVertex) {
  HypergraphBuilder builder(4, 4, 3);
  builder.AddEdge(1, {1, 2});
  builder.AddEdge(2, {1, 3});
  builder.AddEdge(3, {2, 4});
  EXPECT_EQ(MaximumMatchingSize(builder.Build()), 2);
  EXPECT_EQ(MaximumMatchingSize(Grid().Build()), 1);
  EXPECT_EQ(MaximumMatchingSize(Hypergraph()), 0);
}

TEST(Exhaustive, EmptyAndIsolated) {
  EXPECT_TRUE(HasPerfectMatching(Hypergraph()));
  EXPECT_TRUE(MeetsCondition(Hypergraph(), kZero));
  const Hypergraph isolated = HypergraphBuilder(1, 1, 2).Build();
  EXPECT_FALSE(HasPerfectMatching(isolated));
  EXPECT_EQ(FindViolation(isolated, kZero), (Certificate{{kA1}, {}}));
}

TEST(Exhaustive, HaxellsBoundIsTightOnTheGrid) {
  const Hypergraph h = Grid().Build();
  EXPECT_FALSE(HasPerfectMatching(h));
  EXPECT_EQ(Tau(h, {}), 0);
  EXPECT_EQ(Tau(h, std::vector{kA1}), 2);
  EXPECT_EQ(Tau(h, std::vector{kA2}), 2);
  EXPECT_EQ(Tau(h, std::vector{kA1, kA2}), 3);
  EXPECT_FALSE(MeetsCondition(h, kZero));
}

TEST(Exhaustive, ComparesWithEpsilonExactly) {
  HypergraphBuilder builder = Grid();
  builder.AddEdge(1, {Number(builder.AddB())});
  const Hypergraph h = builder.Build();  // tau(E_A) = 4 = (2r - 3 + 1)(|A| - 1)
  EXPECT_TRUE(MeetsCondition(h, kZero));
  EXPECT_TRUE(MeetsCondition(h, {Epsilon::kMaxDenominator - 1, Epsilon::kMaxDenominator}));
  EXPECT_FALSE(MeetsCondition(h, {1, 1}));
}

// The centre of a spider meets the most edges, and is in no smallest hitting set.
TEST(Exhaustive, IsNotGreedy) {
  HypergraphBuilder builder(1, 7, 3);
  for (const std::uint32_t knee : {2U, 4U, 6U}) {
    builder.AddEdge(1, {1, knee});
    builder.AddEdge(1, {knee + 1, knee});
  }
  EXPECT_EQ(MinimumHittingSet(builder.Build(), std::vector{kA1}),
            (std::vector{BVertex{2}, BVertex{4}, BVertex{6}}));
}

TEST(Exhaustive, RefusesWhatItCannotDo) {
  EXPECT_THROW(Tau(Hypergraph(), std::vector{kA1}), std::invalid_argument);
  EXPECT_THROW(FindViolation(HypergraphBuilder(64, 0, 2).Build(), kZero), std::invalid_argument);
}

}  // namespace
}  // namespace hypermatch::exhaustive
