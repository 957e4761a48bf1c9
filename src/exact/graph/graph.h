// A bipartite graph, as the workspace of a matcher.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "src/exact/limit.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// Only vertices that have an edge are kept. All that is known of one lies together in memory, since
// a matcher spends its time waiting for the next vertex of a path to arrive in the cache.
class Graph {
 public:
  using Vertex = std::uint32_t;  // where its record starts
  static constexpr Vertex kNone = UINT32_MAX;

  // Joins the A vertex of each edge e to the B vertices `kept(e)`. Nothing is matched at first.
  template <class Kept>
  Graph(const Hypergraph& h, const Kept& kept);
  explicit Graph(const Hypergraph& h) : Graph(h, [&](EdgeId e) { return h.bs(e); }) {}

  // Those of A come first, in the hypergraph's order.
  std::span<const Vertex> vertices() const { return vertices_; }
  std::span<const Vertex> a_vertices() const { return vertices().first(num_a_); }

  // A repeated edge is listed again.
  std::span<const Vertex> neighbours(Vertex v) const {
    return {&words_[v + kNeighbours], words_[v + kDegree]};
  }
  // The vertex's number on its side of the hypergraph.
  std::uint32_t name(Vertex v) const { return words_[v + kName]; }
  // A vertex that it is matched to, or kNone.
  Vertex& mate(Vertex v) { return words_[v + kMate]; }
  // For whatever a search wants to note.
  std::uint32_t& label(Vertex v) { return words_[v + kLabel]; }
  // How many of an A vertex's neighbours a search has tried. To keep the records small, this
  // overwrites its mate, until RestoreMates asks the B vertices.
  std::uint32_t& tried(Vertex a) { return mate(a); }
  void RestoreMates() {
    for (const Vertex a : a_vertices()) mate(a) = kNone;
    for (const Vertex b : vertices().subspan(num_a_)) {
      if (mate(b) != kNone) mate(mate(b)) = b;
    }
  }

 private:
  enum Field : std::uint32_t { kName, kMate, kLabel, kDegree, kNeighbours };

  // With room for the neighbours, none of which is listed yet.
  Vertex AddRecord(std::uint32_t name, std::uint32_t degree) {
    const auto v = static_cast<Vertex>(words_.size());
    words_.resize(words_.size() + kNeighbours + degree);
    words_[v + kName] = name;
    words_[v + kMate] = kNone;
    vertices_.push_back(v);
    return v;
  }

  std::vector<std::uint32_t> words_;
  std::vector<Vertex> vertices_;
  std::uint32_t num_a_ = 0;
};

template <class Kept>
Graph::Graph(const Hypergraph& h, const Kept& kept) {
  // Each holds a vertex's degree, and then its record.
  auto a_record = h.MapOverA<Vertex>();
  auto b_record = h.MapOverB<Vertex>();
  std::vector<BVertex> used_b;
  std::size_t size = 0;
  for (const EdgeId e : h.edge_ids()) {
    for (const BVertex b : kept(e)) {
      if (a_record[h.a(e)]++ == 0) size += kNeighbours;
      if (b_record[b]++ == 0) used_b.push_back(b);
      size += 2;
    }
  }
  size += kNeighbours * used_b.size();
  RequireAtMost(kNone, size, "places in a graph");
  words_.reserve(size);
  for (const AVertex a : h.a_vertices()) {
    if (h.edges_of(a).empty() || a_record[a] == 0) continue;
    a_record[a] = AddRecord(Number(a), a_record[a]);
    ++num_a_;
  }
  for (const BVertex b : used_b) b_record[b] = AddRecord(Number(b), b_record[b]);

  for (const EdgeId e : h.edge_ids()) {
    const Vertex v = a_record[h.a(e)];
    for (const BVertex b : kept(e)) {
      const Vertex w = b_record[b];
      words_[v + kNeighbours + words_[v + kDegree]++] = w;
      words_[w + kNeighbours + words_[w + kDegree]++] = v;
    }
  }
}

}  // namespace hypermatch
