// A bipartite hypergraph of rank r (Definition 2.1, but an edge may have fewer than r vertices).
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

#include "src/model/edge_list.h"
#include "src/model/ids.h"
#include "src/model/vertex_map.h"

namespace hypermatch {

inline constexpr std::uint32_t kMaxVertices = 100'000'000;  // on each side
inline constexpr std::uint32_t kMaxEdges = 100'000'000;
inline constexpr std::uint32_t kMaxRank = 1024;

// Immutable, and well formed by construction: see HypergraphBuilder.
class Hypergraph {
 public:
  // No vertices, and rank 2.
  Hypergraph() : Hypergraph(0, 0, 2, {}) {}

  std::uint32_t num_a() const { return num_a_; }
  std::uint32_t num_b() const { return num_b_; }
  std::uint32_t num_edges() const { return static_cast<std::uint32_t>(edges_.size()); }
  std::uint32_t rank() const { return rank_; }
  // Every edge has one B vertex, whatever the rank allows.
  bool is_graph() const { return edges_.incidences() == edges_.size(); }

  IdRange<AVertex> a_vertices() const { return IdRange<AVertex>(num_a_); }
  IdRange<BVertex> b_vertices() const { return IdRange<BVertex>(num_b_); }
  IdRange<EdgeId> edge_ids() const { return IdRange<EdgeId>(num_edges()); }
  const EdgeList& edges() const { return edges_; }

  bool Contains(AVertex a) const { return Number(a) >= 1 && Number(a) <= num_a_; }
  bool Contains(BVertex b) const { return Number(b) >= 1 && Number(b) <= num_b_; }
  bool Contains(EdgeId e) const { return Number(e) >= 1 && Number(e) <= num_edges(); }

  // These four take only ids that the hypergraph contains.
  Edge edge(EdgeId e) const { return edges_[Number(e) - 1]; }
  AVertex a(EdgeId e) const { return edge(e).a; }
  std::span<const BVertex> bs(EdgeId e) const { return edge(e).bs; }
  // Ascending.
  std::span<const EdgeId> edges_of(AVertex a) const {
    const Slice slice = slice_of_[a];
    return {by_a_.data() + slice.start, slice.size};
  }

  // The lowest edge with exactly these vertices, in any order, or kNoEdge.
  EdgeId Find(Edge wanted) const;

  template <class Value>
  VertexMap<AVertex, Value> MapOverA() const {
    return {num_a_, edges_.size()};
  }
  template <class Value>
  VertexMap<BVertex, Value> MapOverB() const {
    return {num_b_, edges_.incidences()};
  }
  template <class Value>
  VertexMap<EdgeId, Value> MapOverE() const {
    return {num_edges(), num_edges()};
  }

  bool operator==(const Hypergraph& other) const;

 private:
  friend class HypergraphBuilder;
  struct Slice {
    std::uint32_t start;
    std::uint32_t size;
  };

  Hypergraph(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank, EdgeList edges);

  std::uint32_t num_a_;
  std::uint32_t num_b_;
  std::uint32_t rank_;
  EdgeList edges_;
  std::vector<EdgeId> by_a_;
  VertexMap<AVertex, Slice> slice_of_;
};

// Each method throws std::invalid_argument, with the cause, rather than build something ill formed
// or past a limit, and then leaves the builder as it was.
class HypergraphBuilder {
 public:
  HypergraphBuilder(std::uint64_t num_a, std::uint64_t num_b, std::uint64_t rank);

  AVertex AddA();
  BVertex AddB();
  EdgeId AddEdge(AVertex a, std::span<const BVertex> bs);
  // With plain numbers: AddEdge(1, {5, 6}), or any container of them.
  EdgeId AddEdge(std::uint32_t a, std::initializer_list<std::uint32_t> bs);
  template <std::integral Integer, class Numbers>
  EdgeId AddEdge(Integer a, const Numbers& bs) {
    return AddEdge(ToId<AVertex>(a), ToBVertices(bs));
  }
  void Reserve(std::size_t edges, std::size_t incidences) { edges_.Reserve(edges, incidences); }

  std::uint32_t num_a() const { return num_a_; }
  std::uint32_t num_b() const { return num_b_; }
  std::uint32_t num_edges() const { return static_cast<std::uint32_t>(edges_.size()); }

  // Hands over the edges: the builder has none afterwards.
  Hypergraph Build();

 private:
  std::uint32_t num_a_;
  std::uint32_t num_b_;
  std::uint32_t rank_;
  EdgeList edges_;
};

}  // namespace hypermatch
