// The matching and the alternating tree that a sequence of steps leads to.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "src/model/hypergraph.h"

namespace hypermatch {

// State only keeps the books: it applies illegal steps as readily as legal ones, and leaves the
// judging to the checks.
class State {
 public:
  struct Layer {
    std::vector<EdgeId> x;
    std::vector<EdgeId> y;
    std::vector<AVertex> a_of_y;  // A(Y_i), in the order of y; for L_0, the root
    // The last dropped superposed build: its edges, and their blockers as they were then.
    std::vector<EdgeId> remembered_x;
    std::vector<EdgeId> remembered_y;
    std::size_t y_below = 0;  // |Y_{<=i-1}|, where Y_0 counts as 1
  };

  explicit State(const Hypergraph& h);

  const Hypergraph& graph() const { return h_; }

  // The edge of M at a vertex, or kNoEdge.
  EdgeId matched_by(AVertex a) const { return a_[a].matched_by; }
  EdgeId matched_by(BVertex b) const { return matched_by(owner_[b]); }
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

  // The number of edges of X_{<=l} that contain a.
  std::uint32_t degree(AVertex a) const { return a_[a].degree; }
  // Whether a is in A(Y_{i-1}), and so may have edges in X_i.
  bool IsParent(AVertex a, std::size_t i) const { return a_[a].parent_in == i; }
  template <class Visit>
  void ForEachParent(std::size_t i, Visit visit) const {
    for (const AVertex a : layers_[i - 1].a_of_y) visit(a);
  }

  // Whether b is in B(X_{<=l}), and in B(X_{<=l} u Y_{<=l}).
  bool InX(BVertex b) const { return in_x_[b]; }
  bool InTree(BVertex b) const { return in_x_[b] || in_y_[owner_[b]]; }
  bool MeetsTree(EdgeId e) const {
    for (const BVertex b : h_.bs(e)) {
      if (InTree(b)) return true;
    }
    return false;
  }
  bool IsImmediatelyAddable(EdgeId e) const {
    for (const BVertex b : h_.bs(e)) {
      if (owner_[b] != kNoVertex) return false;
    }
    return true;
  }

  void StartTree(AVertex root);
  void EndTree();
  void PushLayer();
  void PopLayer();
  // Adds e to X_l, and its blocking edges to Y_l.
  void Add(EdgeId e);
  // Cuts X_l and Y_l back to these sizes, and remembers what was cut.
  void RememberAllAfter(std::size_t x_size, std::size_t y_size);
  // Puts e into M in place of the edge that its A vertex had.
  void Swap(EdgeId e);
  // Takes the edges that have left M out of Y_l.
  void PruneY();

 private:
  struct AState {
    EdgeId matched_by;
    std::uint32_t degree;
    std::uint32_t parent_in;  // the i with a in A(Y_{i-1}), or 0
  };

  void Truncate(std::size_t x_size, std::size_t y_size);
  void LeaveY(AVertex a);

  const Hypergraph& h_;
  VertexMap<AVertex, AState> a_;
  VertexMap<BVertex, AVertex> owner_;  // the A vertex of the edge of M that has b
  VertexMap<BVertex, bool> in_x_;
  VertexMap<AVertex, bool> in_y_;
  std::vector<AVertex> matched_;
  std::vector<AVertex> roots_;
  bool has_tree_ = false;
  std::vector<Layer> layers_ = {Layer{}};  // those past depth_ are kept for their memory
  std::size_t depth_ = 0;
};

}  // namespace hypermatch
