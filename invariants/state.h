// The matching and the alternating tree that a sequence of steps leads to.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "src/model/hypergraph.h"
#include "src/model/keep_if.h"

namespace hypermatch {

// State only keeps the books: it applies illegal steps as readily as legal ones, and leaves the
// judging to the checks.
class State {
 public:
  struct Layer {
    std::vector<EdgeId> x;
    std::vector<AVertex> y;  // A(Y_i), which stands for the edges of M at it; for L_0, the root
    // The last dropped superposed build: its edges, and their blockers as they were then.
    std::vector<EdgeId> remembered_x;
    std::vector<EdgeId> remembered_y;
    std::size_t y_below = 0;  // |Y_{<=i-1}|, where Y_0 counts as 1
  };

  explicit State(const Hypergraph& h);

  const Hypergraph& graph() const { return h_; }

  // The edge of M at a vertex, or kNoEdge.
  EdgeId matched_by(AVertex a) const { return a_[a].matched_by; }
  EdgeId matched_by(BVertex b) const { return matched_by(b_[b].owner); }
  // A(M), in the order in which it grew.
  const std::vector<AVertex>& matched() const { return matched_; }
  // The roots so far. The last is the root of the tree, if there is a tree.
  const std::vector<AVertex>& roots() const { return roots_; }
  AVertex root() const { return roots_.empty() ? AVertex{} : roots_.back(); }
  // False between augmentations.
  bool has_tree() const { return has_tree_; }

  // The l of (L_0, ..., L_l). L_0 is there, and has no edges.
  std::size_t depth() const { return depth_; }
  const Layer& layer(std::size_t i) const { return layers_[i]; }
  const Layer& top() const { return layers_[depth_]; }
  // Y_i as edges.
  std::vector<EdgeId> Y(std::size_t i) const { return EdgesAt(layers_[i].y); }

  // The number of edges of X_{<=l} that contain a.
  std::uint32_t degree(AVertex a) const { return a_[a].degree; }
  // A(Y_{i-1}), whose vertices may have edges in X_i.
  const std::vector<AVertex>& parents(std::size_t i) const { return layers_[i - 1].y; }
  bool IsParent(AVertex a, std::size_t i) const { return a_[a].parent_in == i; }

  // Whether b is in B(X_{<=l}), and in B(X_{<=l} u Y_{<=l}).
  bool InX(BVertex b) const { return b_[b].in_x; }
  bool InTree(BVertex b) const {
    const BState vertex = b_[b];
    return vertex.in_x | in_y_[vertex.owner];
  }
  // These two have no early exit, which would be a mispredicted branch on most edges.
  bool MeetsTree(EdgeId e) const {
    bool meets = false;
    for (const BVertex b : h_.bs(e)) meets |= InTree(b);
    return meets;
  }
  bool IsImmediatelyAddable(EdgeId e) const {
    bool blocked = false;
    for (const BVertex b : h_.bs(e)) blocked |= b_[b].owner != kNoVertex;
    return !blocked;
  }

  void StartTree(AVertex root);
  void EndTree() { has_tree_ = false; }
  void PushLayer();
  void PopLayer();
  // Adds each edge to X_l and its blocking edges to Y_l, after calling `before` on it.
  template <class Visit>
  void Grow(std::span<const EdgeId> edges, Visit before);
  // Cuts X_l and Y_l back to these sizes, and remembers what was cut.
  void RememberAllAfter(std::size_t x_size, std::size_t y_size);
  // Puts e into M in place of the edge that its A vertex had, which leaves the tree.
  void Swap(EdgeId e);
  // Takes the edges that have left M out of Y_l.
  void PruneY();

 private:
  struct AState {
    EdgeId matched_by;
    std::uint32_t degree;
    std::uint32_t parent_in;  // the i <= l with a in A(Y_{i-1}), or 0
  };
  struct BState {
    AVertex owner : 31;  // of the edge of M that has b
    bool in_x : 1;
  };

  std::vector<EdgeId> EdgesAt(std::span<const AVertex> vertices) const;
  void Truncate(std::size_t x_size, std::size_t y_size);

  const Hypergraph& h_;
  VertexMap<AVertex, AState> a_;
  VertexMap<BVertex, BState> b_;
  VertexMap<AVertex, bool> in_y_;
  std::vector<AVertex> matched_;
  std::vector<AVertex> roots_;
  bool has_tree_ = false;
  std::vector<Layer> layers_ = {Layer{}};  // those past depth_ are kept for their memory
  std::size_t depth_ = 0;
};

template <class Visit>
void State::Grow(std::span<const EdgeId> edges, Visit before) {
  Layer& layer = layers_[depth_];
  for (const EdgeId e : edges) {
    before(e);
    const auto [a, bs] = h_.edge(e);
    layer.x.push_back(e);
    ++a_[a].degree;
    for (const BVertex b : bs) {
      BState& vertex = b_[b];
      const AVertex blocker = vertex.owner;
      vertex.in_x = true;
      if (std::exchange(in_y_[blocker], blocker != kNoVertex)) continue;
      layer.y.push_back(blocker);
    }
  }
  // Unmatched vertices were listed too, to save a branch on each.
  KeepIf(layer.y, [](AVertex blocker) { return blocker != kNoVertex; });
}

}  // namespace hypermatch
