// A hypergraph whose edges all have one B vertex, as the workspace of a matcher.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "src/model/hypergraph.h"

namespace hypermatch {

// Only vertices that have an edge are kept. All that is known of one lies together in memory, since
// a matcher spends its time waiting for the next vertex of a path to arrive in the cache.
class Graph {
 public:
  using Vertex = std::uint32_t;  // where its record starts
  static constexpr Vertex kNone = UINT32_MAX;

  // Nothing is matched at first.
  explicit Graph(const Hypergraph& h);

  // Those of A come first, in the hypergraph's order.
  std::span<const Vertex> vertices() const { return vertices_; }
  std::span<const Vertex> a_vertices() const { return vertices().first(num_a_); }

  // A repeated edge is listed again.
  std::span<const Vertex> neighbours(Vertex v) const {
    return {&words_[v + kNeighbours], words_[v + kDegree]};
  }
  // The vertex's number on its side of the hypergraph.
  std::uint32_t name(Vertex v) const { return words_[v + kName]; }
  // The vertex that it is matched to, or kNone.
  Vertex& mate(Vertex v) { return words_[v + kMate]; }
  // For whatever a search wants to note.
  std::uint32_t& label(Vertex v) { return words_[v + kLabel]; }

 private:
  enum Field : std::uint32_t { kName, kMate, kLabel, kDegree, kNeighbours };

  Vertex AddRecord(std::uint32_t name, std::uint32_t degree);

  std::vector<std::uint32_t> words_;
  std::vector<Vertex> vertices_;
  std::uint32_t num_a_ = 0;
};

}  // namespace hypermatch
