#include "src/exact/subgraph.h"

namespace hypermatch {

Subgraph::Subgraph(const Hypergraph& h, std::span<const EdgeId> without, Deadline& deadline)
    : h_(&h),
      is_dropped_(std::size_t{h.num_edges()} + 1),
      a_(h.MapOverA<Run>()),
      b_(h.MapOverB<Run>()) {
  for (const EdgeId e : without) is_dropped_[Number(e)] = true;
  const auto for_each_edge = [&](const auto& visit) {
    for (const EdgeId e : h.edge_ids()) {
      deadline.Tick();
      if (has(e)) visit(e);
    }
  };

  // A counting sort. Each run's end starts at its beginning, and advances as the run fills.
  std::vector<AVertex> a_vertices;
  for_each_edge([&](EdgeId e) {
    if (a_[h.a(e)].size++ == 0) a_vertices.push_back(h.a(e));
    for (const BVertex b : h.bs(e)) {
      if (b_[b].size++ == 0) b_vertices_.push_back(b);
    }
  });
  std::size_t total = 0;
  const auto place = [&](Run& run) {
    run.end = total;
    total += run.size;
  };
  for (const AVertex a : a_vertices) place(a_[a]);
  for (const BVertex b : b_vertices_) place(b_[b]);
  edges_.resize(total);
  for_each_edge([&](EdgeId e) {
    edges_[a_[h.a(e)].end++] = e;
    for (const BVertex b : h.bs(e)) edges_[b_[b].end++] = e;
  });
}

}  // namespace hypermatch
