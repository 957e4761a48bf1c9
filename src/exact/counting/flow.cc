#include "src/exact/counting/flow.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "src/exact/graph/graph.h"
#include "src/exact/graph/hopcroft_karp.h"

namespace hypermatch {
namespace {

using Vertex = Graph::Vertex;
constexpr Vertex kNone = Graph::kNone;

// The Dulmage-Mendelsohn decomposition of a graph in which all of A is served. It walks the digraph
// in which an A vertex points to the mates of its neighbours.
class TightSets {
 public:
  TightSets(Graph& g, Weights& weights, Deadline& deadline)
      : g_(g), weights_(weights), deadline_(deadline) {}

  // Gabow's path-based search for strong components, with a vertex's place on `open` as its label.
  // A component is closed only after all that it points to.
  void Weigh() {
    std::vector<Vertex> path;
    std::vector<Vertex> open;
    std::vector<std::uint32_t> boundaries;
    auto weight = static_cast<std::uint32_t>(g_.a_vertices().size());
    const auto enter = [&](Vertex a) {
      path.push_back(a);
      open.push_back(a);
      boundaries.push_back(g_.label(a) = static_cast<std::uint32_t>(open.size()));
      g_.tried(a) = 0;
    };
    for (const Vertex start : g_.a_vertices()) {
      if (g_.label(start) == kNone) enter(start);
      while (!path.empty()) {
        deadline_.Tick();
        const Vertex a = path.back();
        if (g_.tried(a) < g_.neighbours(a).size()) {
          const Vertex owner = g_.mate(g_.neighbours(a)[g_.tried(a)++]);
          if (owner == kNone) continue;
          if (g_.label(owner) == kNone) enter(owner);
          while (boundaries.back() > g_.label(owner)) boundaries.pop_back();
          continue;
        }
        path.pop_back();
        if (boundaries.back() != g_.label(a)) continue;
        boundaries.pop_back();
        const std::size_t below = g_.label(a) - 1;
        Close(std::span(open).subspan(below), weight--);
        open.resize(below);
      }
    }
  }

 private:
  static constexpr std::uint32_t kTight = kNone - 1;
  static constexpr std::uint32_t kLoose = kNone - 2;

  // A component has vertices to spare if it sees a free one, or a component that has.
  void Close(std::span<const Vertex> component, std::uint32_t weight) {
    const auto is_spare = [&](Vertex b) {
      return g_.mate(b) == kNone || g_.label(g_.mate(b)) == kLoose;
    };
    const bool is_tight = std::ranges::none_of(
        component, [&](Vertex a) { return std::ranges::any_of(g_.neighbours(a), is_spare); });
    for (const Vertex a : component) {
      g_.label(a) = is_tight ? kTight : kLoose;
      for (const Vertex b : g_.neighbours(a)) {
        if (is_tight && g_.mate(b) == a) weights_[BVertex{g_.name(b)}] = weight;
      }
    }
  }

  Graph& g_;
  Weights& weights_;
  Deadline& deadline_;
};

}  // namespace

Weights WeighByFlow(const Subgraph& g, const Narrowing& narrow, Deadline& deadline) {
  const Hypergraph& h = g.whole();
  const auto kept = [&](EdgeId e) {
    deadline.Tick();
    return g.has(e) ? narrow(h.bs(e)) : std::span<const BVertex>();
  };
  Graph graph(h, kept);
  std::vector<Vertex> wanting;
  for (const Vertex a : graph.a_vertices()) {
    std::size_t wants = kMaxRank;
    for (const EdgeId e : g.edges_of(AVertex{graph.name(a)}))
      wants = std::min(wants, kept(e).size());
    wanting.insert(wanting.end(), wants - 1, a);
  }
  MatchByLeastDegree(graph, deadline);
  HopcroftKarp(graph, deadline, std::move(wanting));

  Weights weights = h.MapOverB<std::uint32_t>();
  bool is_served = true;
  for (const Vertex a : graph.a_vertices()) {
    if (graph.label(a) == kNone) continue;
    is_served = false;
    for (const Vertex b : graph.neighbours(a)) weights[BVertex{graph.name(b)}] = 1;
  }
  if (is_served) TightSets(graph, weights, deadline).Weigh();
  return weights;
}

}  // namespace hypermatch
