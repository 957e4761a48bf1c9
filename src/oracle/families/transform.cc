#include "src/oracle/families/transform.h"

#include <vector>

namespace hypermatch {
namespace {

void AddShuffled(HypergraphBuilder& builder, Edge edge, Random& random) {
  std::vector<BVertex> bs(edge.bs.begin(), edge.bs.end());
  random.Shuffle(bs);
  builder.AddEdge(edge.a, bs);
}

}  // namespace

Hypergraph Reversed(const Hypergraph& h) {
  HypergraphBuilder builder(h.num_a(), h.num_b(), h.rank());
  std::vector<BVertex> bs;
  for (std::uint32_t e = h.num_edges(); e > 0; --e) {
    bs.clear();
    for (const BVertex b : h.bs(EdgeId{e})) bs.push_back(BVertex{h.num_b() + 1 - Number(b)});
    builder.AddEdge(AVertex{h.num_a() + 1 - Number(h.a(EdgeId{e}))}, bs);
  }
  return builder.Build();
}

Hypergraph Relabelled(const Hypergraph& h, Random& random) {
  const std::vector<std::uint32_t> new_a = random.Permutation(h.num_a());
  const std::vector<std::uint32_t> new_b = random.Permutation(h.num_b());
  HypergraphBuilder builder(h.num_a(), h.num_b(), h.rank());
  std::vector<BVertex> bs;
  for (const Edge edge : h.edges()) {
    bs.clear();
    for (const BVertex b : edge.bs) bs.push_back(BVertex{new_b[Number(b) - 1]});
    builder.AddEdge(AVertex{new_a[Number(edge.a) - 1]}, bs);
  }
  return builder.Build();
}

Hypergraph Reordered(const Hypergraph& h, Random& random) {
  HypergraphBuilder builder(h.num_a(), h.num_b(), h.rank());
  for (const std::uint32_t e : random.Permutation(h.num_edges())) {
    AddShuffled(builder, h.edge(EdgeId{e}), random);
  }
  return builder.Build();
}

Hypergraph Repeated(const Hypergraph& h, std::uint32_t copies, Random& random) {
  HypergraphBuilder builder(h.num_a(), h.num_b(), h.rank());
  for (const Edge edge : h.edges()) {
    for (std::uint32_t i = 0; i < copies; ++i) AddShuffled(builder, edge, random);
  }
  return builder.Build();
}

}  // namespace hypermatch
