#include "src/exact/graph.h"

#include <cstddef>
#include <numeric>

namespace hypermatch {

Graph::Graph(const Hypergraph& h) : neighbours_(std::size_t{2} * h.num_edges()) {
  auto a_number = h.MapOverA<Vertex>();
  for (const AVertex a : h.a_vertices()) {
    if (h.edges_of(a).empty()) continue;
    a_number[a] = num_a_++;
    start_.push_back(static_cast<std::uint32_t>(h.edges_of(a).size()));
  }
  auto b_number = h.MapOverB<Vertex>();  // never 0 once it is set, since A comes first
  for (const Edge edge : h.edges()) {
    Vertex& v = b_number[edge.bs[0]];
    if (v == 0) {
      v = size();
      b_names_.push_back(edge.bs[0]);
      start_.push_back(0);
    }
    ++start_[v];
  }
  // From degrees to the ends of the lists, which are then filled backwards.
  start_.push_back(0);
  std::partial_sum(start_.begin(), start_.end(), start_.begin());
  for (std::size_t i = h.num_edges(); i-- > 0;) {
    const Edge edge = h.edges()[i];
    const Vertex a = a_number[edge.a];
    const Vertex b = b_number[edge.bs[0]];
    neighbours_[--start_[a]] = b;
    neighbours_[--start_[b]] = a;
  }
}

}  // namespace hypermatch
