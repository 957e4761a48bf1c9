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

  // The count is kept here, not in the record, so that listing a neighbour never waits to read one.
  struct Place {
    Vertex record;
    std::uint32_t count;  // its degree, and once it has a record, how many neighbours are listed
  };

  // With room for the neighbours, none of which is listed yet.
  void AddRecord(std::uint32_t name, Place& place) {
    const auto v = static_cast<Vertex>(words_.size());
    words_.resize(words_.size() + kNeighbours + place.count);
    words_[v + kName] = name;
    words_[v + kMate] = kNone;
    words_[v + kDegree] = place.count;
    vertices_.push_back(v);
    place = {v, 0};
  }

  std::vector<std::uint32_t> words_;
  std::vector<Vertex> vertices_;
  std::uint32_t num_a_ = 0;
};

template <class Kept>
Graph::Graph(const Hypergraph& h, const Kept& kept) {
  auto a_place = h.MapOverA<Place>();
  auto b_place = h.MapOverB<Place>();
  std::vector<BVertex> used_b;
  std::size_t size = 0;
  for (const EdgeId e : h.edge_ids()) {
    for (const BVertex b : kept(e)) {
      if (a_place[h.a(e)].count++ == 0) size += kNeighbours;
      if (b_place[b].count++ == 0) used_b.push_back(b);
      size += 2;
    }
  }
  size += kNeighbours * used_b.size();
  RequireAtMost(kNone, size, "places in a graph");
  words_.reserve(size);
  for (const AVertex a : h.a_vertices()) {
    if (h.edges_of(a).empty() || a_place[a].count == 0) continue;
    AddRecord(Number(a), a_place[a]);
    ++num_a_;
  }
  for (const BVertex b : used_b) AddRecord(Number(b), b_place[b]);

  for (const EdgeId e : h.edge_ids()) {
    Place& v = a_place[h.a(e)];
    for (const BVertex b : kept(e)) {
      Place& w = b_place[b];
      words_[v.record + kNeighbours + v.count++] = w.record;
      words_[w.record + kNeighbours + w.count++] = v.record;
    }
  }
}

}  // namespace hypermatch
