#include "src/exact/graph/maximum_finder.h"

#include <algorithm>
#include <vector>

#include "src/exact/graph/graph.h"
#include "src/exact/graph/hopcroft_karp.h"

namespace hypermatch {

Answer FindMaximum(const Hypergraph& graph, Deadline& deadline) {
  deadline.Check();
  Graph g(graph);
  MatchByLeastDegree(g, deadline);
  HopcroftKarp(g, deadline);

  Answer answer{.status = Status::kMaximum};
  Certificate& vertex_cover = answer.certificate.emplace();
  auto next = g.a_vertices().begin();
  for (const AVertex a : graph.a_vertices()) {
    if (graph.edges_of(a).empty()) {
      vertex_cover.s.push_back(a);
      continue;
    }
    const Graph::Vertex v = *next++;
    const bool is_reached = g.label(v) != Graph::kNone;
    if (is_reached) vertex_cover.s.push_back(a);
    if (g.mate(v) == Graph::kNone) continue;
    const BVertex b{g.name(g.mate(v))};
    answer.matching.Add({a, {&b, 1}});
    if (is_reached) vertex_cover.t.push_back(b);
  }
  std::ranges::sort(vertex_cover.t);
  return answer;
}

}  // namespace hypermatch
