// A hypergraph whose edges all have one B vertex, as adjacency lists for a matcher.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "src/model/hypergraph.h"

namespace hypermatch {

// Only vertices that have an edge are kept. They are numbered from 0, those of A first and in
// order.
class Graph {
 public:
  using Vertex = std::uint32_t;
  static constexpr Vertex kNone = UINT32_MAX;

  explicit Graph(const Hypergraph& h);

  Vertex num_a() const { return num_a_; }
  Vertex size() const { return num_a() + static_cast<Vertex>(b_names_.size()); }
  // A repeated edge is listed again.
  std::span<const Vertex> neighbours(Vertex v) const {
    return {neighbours_.data() + start_[v], neighbours_.data() + start_[v + 1]};
  }

  // What the hypergraph calls a vertex of B.
  BVertex b_name(Vertex v) const { return b_names_[v - num_a()]; }

 private:
  Vertex num_a_ = 0;
  std::vector<BVertex> b_names_;
  std::vector<std::uint32_t> start_;
  std::vector<Vertex> neighbours_;
};

// For each vertex, the one that it is matched to, or kNone.
using Mates = std::vector<Graph::Vertex>;

}  // namespace hypermatch
