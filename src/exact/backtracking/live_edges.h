// The edges that a partial matching leaves available, by vertex, with a cheap way back.
//
// This does the work of dancing links with arrays. Each vertex keeps its live edges at the front of
// its list, and removing one swaps it to just behind them. So restoring edges in the opposite order
// only has to move the boundaries.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "src/exact/counting/counting.h"
#include "src/exact/subgraph.h"

namespace hypermatch {

class LiveEdges {
 public:
  // A vertex of either side, counted from 0. Those of A come first, then the forced B vertices.
  using Vertex = std::uint32_t;

  LiveEdges(const Subgraph& g, const Deductions& known);

  // The vertices below this are of A: all of it, unless it is ignored.
  Vertex num_a() const { return num_a_; }
  // The vertices below this need an edge.
  Vertex num_needy() const { return num_needy_; }
  // Its number on its own side.
  std::uint32_t number(Vertex v) const { return number_[v]; }

  std::uint32_t degree(Vertex v) const { return start_[v + 1] - start_[v]; }
  std::uint32_t live(Vertex v) const { return live_[v]; }
  // The live edges of `v` are the first live(v) of its degree(v).
  EdgeId edge(Vertex v, std::uint32_t i) const { return cells_[start_[v] + i].edge; }
  std::span<const Vertex> vertices(EdgeId e) const {
    return {vertex_.data() + first_[Number(e)], vertex_.data() + first_[Number(e) + 1]};
  }

  // Calls `on_scarce` with each needy vertex that this leaves with one live edge or none.
  template <class OnScarce>
  void Remove(EdgeId e, const OnScarce& on_scarce) {
    const std::uint32_t end = first_[Number(e) + 1];
    for (std::uint32_t incidence = first_[Number(e)]; incidence < end; ++incidence) {
      const Vertex v = vertex_[incidence];
      const std::uint32_t left = --live_[v];
      const std::uint32_t from = place_[incidence];
      const std::uint32_t to = start_[v] + left;
      const Cell other = cells_[to];
      cells_[from] = other;
      place_[other.incidence] = from;
      cells_[to] = {e, incidence};
      place_[incidence] = to;
      if (left <= 1 && v < num_needy_) on_scarce(v);
    }
  }

  // Only for the edge that was removed last.
  void Restore(EdgeId e) {
    for (const Vertex v : vertices(e)) ++live_[v];
  }

 private:
  struct Cell {
    EdgeId edge;
    std::uint32_t incidence;
  };

  Vertex num_a_;
  Vertex num_needy_ = 0;
  std::vector<std::uint32_t> number_;  // by vertex
  std::vector<std::uint32_t> start_;   // by vertex: where its cells begin
  std::vector<std::uint32_t> live_;    // by vertex
  std::vector<Cell> cells_;
  std::vector<std::uint32_t> first_;  // by edge: where its incidences begin
  std::vector<Vertex> vertex_;        // by incidence
  std::vector<std::uint32_t> place_;  // by incidence: its cell
};

}  // namespace hypermatch
