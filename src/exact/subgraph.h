#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "src/io/clock.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// A whole number for each B vertex.
using Weights = VertexMap<BVertex, std::uint32_t>;

// Some of a hypergraph's edges, listed by A vertex and by B vertex. It refers to the hypergraph.
class Subgraph {
 public:
  // All the edges but those of `without`.
  Subgraph(const Hypergraph& h, std::span<const EdgeId> without, Deadline& deadline);

  const Hypergraph& whole() const { return *h_; }
  bool has(EdgeId e) const { return !is_dropped_[Number(e)]; }
  // The B vertices that have an edge here.
  const std::vector<BVertex>& b_vertices() const { return b_vertices_; }
  // Both ascending.
  std::span<const EdgeId> edges_of(AVertex a) const { return View(a_[a]); }
  std::span<const EdgeId> edges_of(BVertex b) const { return View(b_[b]); }

 private:
  struct Run {
    std::size_t end;
    std::uint32_t size;
  };
  std::span<const EdgeId> View(Run run) const {
    return std::span(edges_).subspan(run.end - run.size, run.size);
  }

  const Hypergraph* h_;
  std::vector<bool> is_dropped_;  // by edge
  std::vector<BVertex> b_vertices_;
  VertexMap<AVertex, Run> a_;
  VertexMap<BVertex, Run> b_;
  std::vector<EdgeId> edges_;
};

}  // namespace hypermatch
