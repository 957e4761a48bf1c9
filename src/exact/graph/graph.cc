#include "src/exact/graph/graph.h"

#include <cstddef>

namespace hypermatch {

Graph::Graph(const Hypergraph& h) {
  // Each holds a vertex's degree, and then its record.
  auto a_record = h.MapOverA<Vertex>();
  auto b_record = h.MapOverB<Vertex>();
  std::vector<BVertex> used_b;
  std::size_t size = 0;
  for (const Edge edge : h.edges()) {
    if (a_record[edge.a]++ == 0) size += kNeighbours;
    if (b_record[edge.bs[0]]++ == 0) used_b.push_back(edge.bs[0]);
  }
  words_.reserve(size + kNeighbours * used_b.size() + std::size_t{2} * h.num_edges());
  for (const AVertex a : h.a_vertices()) {
    if (h.edges_of(a).empty()) continue;
    a_record[a] = AddRecord(Number(a), a_record[a]);
    ++num_a_;
  }
  for (const BVertex b : used_b) b_record[b] = AddRecord(Number(b), b_record[b]);

  for (const Edge edge : h.edges()) {
    const Vertex a = a_record[edge.a];
    const Vertex b = b_record[edge.bs[0]];
    words_[a + kNeighbours + words_[a + kDegree]++] = b;
    words_[b + kNeighbours + words_[b + kDegree]++] = a;
  }
}

// With room for the neighbours, none of which is listed yet.
Graph::Vertex Graph::AddRecord(std::uint32_t name, std::uint32_t degree) {
  const auto v = static_cast<Vertex>(words_.size());
  words_.resize(words_.size() + kNeighbours + degree);
  words_[v + kName] = name;
  words_[v + kMate] = kNone;
  vertices_.push_back(v);
  return v;
}

}  // namespace hypermatch
