#include "tests/solvers/one_edge.h"

#include <algorithm>
#include <set>
#include <vector>

namespace hypermatch::variants {
namespace {

class Procedure {
 public:
  Procedure(const Hypergraph& h, Budget& budget) : h_(h), budget_(budget) {}

  Answer Run() {
    for (const AVertex root : h_.a_vertices()) {
      if (!Augment(root)) return {};
    }
    Answer answer{Status::kMatching};
    for (const AVertex a : h_.a_vertices()) answer.matching.Add(h_.edge(edge_of_[a]));
    return answer;
  }

 private:
  struct Layer {
    EdgeId x;
    std::set<EdgeId> blockers = {};
  };

  bool Augment(AVertex root) {
    parents_ = {root};
    while (edge_of_[root] == kNoEdge) {
      const EdgeId x = LowestAddable();
      if (x == kNoEdge) return false;
      Push(x);
      while (!layers_.empty() && layers_.back().blockers.empty()) SwapIn(layers_.back().x);
    }
    return true;
  }

  EdgeId LowestAddable() {
    for (const AVertex a : parents_) {
      for (const EdgeId e : h_.edges_of(a)) {
        budget_.Step();
        if (std::ranges::none_of(h_.bs(e), [&](BVertex b) { return in_tree_[b] > 0; })) return e;
      }
    }
    return kNoEdge;
  }

  void Push(EdgeId x) {
    Layer& layer = layers_.emplace_back(Layer{x});
    Count(x, 1);
    for (const BVertex b : h_.bs(x)) {
      if (owner_[b] == kNoEdge || !layer.blockers.insert(owner_[b]).second) continue;
      Count(owner_[b], 1);
      parents_.insert(h_.a(owner_[b]));
    }
  }

  // Cuts the tree back to the layer that the vertex of `x` blocks, or to nothing for the root.
  void SwapIn(EdgeId x) {
    const EdgeId old = edge_of_[h_.a(x)];
    for (; !layers_.empty() && layers_.back().blockers.erase(old) == 0; layers_.pop_back()) {
      Count(layers_.back().x, -1);
      for (const EdgeId blocker : layers_.back().blockers) Release(blocker);
    }
    if (old != kNoEdge) {
      Release(old);
      for (const BVertex b : h_.bs(old)) owner_[b] = kNoEdge;
    }
    edge_of_[h_.a(x)] = x;
    for (const BVertex b : h_.bs(x)) owner_[b] = x;
  }

  void Release(EdgeId blocker) {
    Count(blocker, -1);
    parents_.erase(h_.a(blocker));
  }

  void Count(EdgeId e, int change) {
    for (const BVertex b : h_.bs(e)) {
      budget_.Step();
      in_tree_[b] += change;
    }
  }

  const Hypergraph& h_;
  Budget& budget_;
  VertexMap<AVertex, EdgeId> edge_of_ = h_.MapOverA<EdgeId>();
  VertexMap<BVertex, EdgeId> owner_ = h_.MapOverB<EdgeId>();
  VertexMap<BVertex, int> in_tree_ = h_.MapOverB<int>();  // how many of its edges have the vertex
  std::vector<Layer> layers_;
  std::set<AVertex> parents_;
};

}  // namespace

Answer OneEdgeAtATime(const Hypergraph& h, Budget& budget) { return Procedure(h, budget).Run(); }

}  // namespace hypermatch::variants
