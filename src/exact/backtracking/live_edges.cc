#include "src/exact/backtracking/live_edges.h"

#include <algorithm>

#include "src/exact/limit.h"

namespace hypermatch {

LiveEdges::LiveEdges(const Subgraph& g, const Deductions& known)
    : num_a_(known.ignores_a ? 0 : g.whole().num_a()), start_{0} {
  const Hypergraph& h = g.whole();
  RequireAtMost(UINT32_MAX, h.edges().incidences() + h.num_edges(), "places in a search");
  const auto add_vertex = [&](auto v) {
    number_.push_back(Number(v));
    start_.push_back(start_.back() + static_cast<std::uint32_t>(g.edges_of(v).size()));
    return static_cast<Vertex>(number_.size());
  };
  auto vertex_after = h.MapOverB<Vertex>();  // 0 until it is added
  for (const AVertex a : IdRange<AVertex>(num_a_)) add_vertex(a);
  std::vector<BVertex> ascending = known.forced;
  std::ranges::sort(ascending);
  for (const BVertex b : ascending) vertex_after[b] = add_vertex(b);
  num_needy_ = static_cast<Vertex>(number_.size());
  for (const BVertex b : g.b_vertices()) {
    if (vertex_after[b] == 0) vertex_after[b] = add_vertex(b);
  }

  live_.resize(number_.size());
  cells_.resize(start_.back());
  const auto add_incidence = [&](EdgeId e, Vertex v) {
    place_.push_back(start_[v] + live_[v]++);
    cells_[place_.back()] = {e, static_cast<std::uint32_t>(vertex_.size())};
    vertex_.push_back(v);
  };
  first_.assign(2, 0);
  for (const EdgeId e : h.edge_ids()) {
    if (g.has(e)) {
      if (!known.ignores_a) add_incidence(e, Number(h.a(e)) - 1);
      for (const BVertex b : h.bs(e)) add_incidence(e, vertex_after[b] - 1);
    }
    first_.push_back(static_cast<std::uint32_t>(vertex_.size()));
  }
}

}  // namespace hypermatch
