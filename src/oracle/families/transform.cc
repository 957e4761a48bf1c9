#include "src/oracle/families/transform.h"

#include <numeric>
#include <vector>

namespace hypermatch {
namespace {

using Numbers = std::vector<std::uint32_t>;

Numbers Descending(std::uint32_t count) {
  Numbers numbers(count);
  std::iota(numbers.rbegin(), numbers.rend(), 1U);
  return numbers;
}

Hypergraph Renumbered(const Hypergraph& h, const Numbers& new_a, const Numbers& new_b) {
  HypergraphBuilder builder(h.num_a(), h.num_b(), h.rank());
  std::vector<BVertex> bs;
  for (const Edge edge : h.edges()) {
    bs.clear();
    for (const BVertex b : edge.bs) bs.push_back(BVertex{new_b[Number(b) - 1]});
    builder.AddEdge(AVertex{new_a[Number(edge.a) - 1]}, bs);
  }
  return builder.Build();
}

void AddShuffled(HypergraphBuilder& builder, Edge edge, Random& random) {
  std::vector<BVertex> bs(edge.bs.begin(), edge.bs.end());
  random.Shuffle(bs);
  builder.AddEdge(edge.a, bs);
}

}  // namespace

Hypergraph VerticesReversed(const Hypergraph& h) {
  return Renumbered(h, Descending(h.num_a()), Descending(h.num_b()));
}

Hypergraph EdgesReversed(const Hypergraph& h) {
  HypergraphBuilder builder(h.num_a(), h.num_b(), h.rank());
  for (const std::uint32_t e : Descending(h.num_edges())) {
    builder.AddEdge(h.a(EdgeId{e}), h.bs(EdgeId{e}));
  }
  return builder.Build();
}

Hypergraph Relabelled(const Hypergraph& h, Random& random) {
  const Numbers new_a = random.Permutation(h.num_a());
  const Numbers new_b = random.Permutation(h.num_b());
  return Renumbered(h, new_a, new_b);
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
