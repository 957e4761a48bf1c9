#include "src/exact/maximum_finder.h"

#include <algorithm>
#include <vector>

#include "src/exact/graph.h"
#include "src/exact/hopcroft_karp.h"

namespace hypermatch {

Answer FindMaximum(const Hypergraph& graph, Deadline& deadline) {
  deadline.Check();
  const Graph g(graph);
  Mates mates = MatchByLeastDegree(g, deadline);
  const std::vector<bool> reached = HopcroftKarp(g, mates, deadline);

  Answer answer{.status = Status::kMaximum};
  Certificate& cover = answer.certificate.emplace();
  Graph::Vertex v = 0;  // the number of `a` in g
  for (const AVertex a : graph.a_vertices()) {
    if (graph.edges_of(a).empty()) {
      cover.s.push_back(a);
      continue;
    }
    if (reached[v]) cover.s.push_back(a);
    if (mates[v] != Graph::kNone) {
      const BVertex b = g.b_name(mates[v]);
      answer.matching.Add({a, {&b, 1}});
      if (reached[v]) cover.t.push_back(b);
    }
    ++v;
  }
  std::ranges::sort(cover.t);
  return answer;
}

Answer FindPerfectOrDeficient(const Hypergraph& graph, Deadline& deadline) {
  // A header may declare millions of isolated vertices, and one is enough.
  for (const AVertex a : graph.a_vertices()) {
    if (!graph.edges_of(a).empty()) continue;
    return {.status = Status::kNoMatching, .certificate = Certificate{{a}, {}}};
  }
  Answer answer = FindMaximum(graph, deadline);
  if (answer.matching.size() == graph.num_a()) {
    return {.status = Status::kMatching, .matching = std::move(answer.matching)};
  }
  return {.status = Status::kNoMatching, .certificate = std::move(answer.certificate)};
}

}  // namespace hypermatch
