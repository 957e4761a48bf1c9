#include "src/oracle/shrink/shrink_instance.h"

#include <gtest/gtest.h>

#include <set>
#include <string>

#include "src/formats/native.h"

namespace hypermatch {
namespace {

// Vertex a has the edges {a, a + 1, 200} and {a + 100}; B vertices past 200 are isolated.
Hypergraph Large() {
  HypergraphBuilder builder(50, 300, 5);
  for (std::uint32_t a = 1; a <= 50; ++a) {
    builder.AddEdge(a, {a, a + 1, 200});
    builder.AddEdge(a, {a + 100});
  }
  return builder.Build();
}

bool HasEdgeOfTwo(const Hypergraph& h) { return h.edges().incidences() > h.num_edges(); }

TEST(ShrinkTest, EndsAtTheLeastInstanceWithTheProperty) {
  const struct {
    bool (*property)(const Hypergraph&);
    const char* least;
  } rows[] = {
      {[](const Hypergraph&) { return true; }, "p hypermatch 0 0 0 2\n"},
      {[](const Hypergraph& h) { return h.num_a() >= 3; }, "p hypermatch 3 0 0 2\n"},
      {[](const Hypergraph& h) { return h.num_b() >= 7; }, "p hypermatch 0 7 0 2\n"},
      {[](const Hypergraph& h) { return h.rank() >= 3; }, "p hypermatch 0 0 0 3\n"},
      {[](const Hypergraph& h) { return h.num_edges() >= 1; }, "p hypermatch 1 1 1 2\ne 1 1\n"},
      {HasEdgeOfTwo, "p hypermatch 1 2 1 3\ne 1 1 2\n"},
  };
  for (const auto& row : rows) {
    std::set<std::string> offered;
    const Shrunk shrunk = ShrinkInstance(Large(), [&](const Hypergraph& h, Cut) {
      EXPECT_TRUE(offered.insert(WriteNative(h)).second) << "offered twice";
      return row.property(h) ? Trial::kKeep : Trial::kDiscard;
    });
    EXPECT_EQ(WriteNative(shrunk.graph), row.least);
    EXPECT_TRUE(shrunk.minimal);
    EXPECT_LT(offered.size(), 100U);
  }
}

TEST(ShrinkTest, KeepsTheInstanceIfNothingSmallerWillDo) {
  const Shrunk shrunk = ShrinkInstance(Large(), [](auto&&...) { return Trial::kDiscard; });
  EXPECT_EQ(shrunk.graph, Large());
  EXPECT_TRUE(shrunk.minimal);
}

TEST(ShrinkTest, StopsAtOnceWithTheBestSoFarWhenTheBudgetEnds) {
  int calls = 0;
  Hypergraph best;
  const Shrunk shrunk = ShrinkInstance(Large(), [&](const Hypergraph& h, Cut) {
    if (++calls > 4) return Trial::kOutOfBudget;
    if (!HasEdgeOfTwo(h)) return Trial::kDiscard;
    best = h;
    return Trial::kKeep;
  });
  EXPECT_EQ(calls, 5);
  EXPECT_EQ(shrunk.graph, best);
  EXPECT_LT(best.num_edges(), Large().num_edges());
  EXPECT_FALSE(shrunk.minimal);
}

// The caller carries the condition over such a step unproved, so no vertex may lose anything in it.
TEST(ShrinkTest, ASubsetOfALeavesEachVertexItsEdges) {
  int subsets = 0;
  ShrinkInstance(Large(), [&](const Hypergraph& h, Cut cut) {
    if (cut != Cut::kSubsetOfA) return Trial::kDiscard;
    ++subsets;
    EXPECT_EQ(h.num_edges(), 2 * h.num_a());
    EXPECT_EQ(h.edges().incidences(), 4 * h.num_a());
    return h.num_a() >= 2 ? Trial::kKeep : Trial::kDiscard;
  });
  EXPECT_GT(subsets, 5);
}

TEST(ShrinkTest, NeedsNoMemoryForIsolatedVertices) {
  HypergraphBuilder builder(kMaxVertices, kMaxVertices, 2);
  builder.AddEdge(77'777'777, {99'999'999});
  const Shrunk shrunk = ShrinkInstance(builder.Build(), [](const Hypergraph& h, Cut) {
    return h.num_edges() == 1 ? Trial::kKeep : Trial::kDiscard;
  });
  EXPECT_EQ(WriteNative(shrunk.graph), "p hypermatch 1 1 1 2\ne 1 1\n");
}

}  // namespace
}  // namespace hypermatch
