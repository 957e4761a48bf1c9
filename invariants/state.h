// The state that a sequence of steps leads to, with the operations of spec/Algorithm.v. A name in
// backquotes is defined there.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "invariants/b_multiset.h"
#include "invariants/snapshot.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// A Snapshot, and indexes into it so that a step costs only what it touches. State only keeps the
// books: it applies illegal steps as readily as legal ones, and leaves the judging to the checks.
class State {
 public:
  using Layer = Snapshot::Layer;

  explicit State(const Hypergraph& h);

  const Hypergraph& graph() const { return h_; }
  const Snapshot& snapshot() const { return now_; }

  AVertex root() const { return now_.roots.empty() ? kNoVertex : now_.roots.back(); }
  bool has_tree() const { return now_.has_tree; }
  std::size_t depth() const { return now_.depth(); }
  const Layer& layer(std::size_t i) const { return now_.layers[i]; }
  const Layer& top() const { return now_.layers.back(); }
  std::vector<AVertex> parents(std::size_t i) const { return now_.Parents(h_, i); }
  std::size_t num_matched() const { return now_.matched.size(); }

  // The edge of M at a vertex, or kNoEdge.
  EdgeId matched_by(AVertex a) const { return now_.edge_of[a]; }
  EdgeId matched_by(BVertex b) const { return edge_of_b_[b]; }
  // `blockers`: visits each edge of M that meets e, once.
  template <class Visit>
  void ForEachBlocker(EdgeId e, Visit visit) const {
    const std::span<const BVertex> bs = h_.bs(e);
    for (std::size_t k = 0; k < bs.size(); ++k) {
      const EdgeId f = matched_by(bs[k]);
      const auto is_in_f = [&](BVertex b) { return matched_by(b) == f; };
      if (f != kNoEdge && std::ranges::none_of(bs.first(k), is_in_f)) visit(f);
    }
  }
  // `immediately_addable`, and those edges of X_l of which it holds.
  bool IsImmediatelyAddable(EdgeId e) const;
  std::vector<EdgeId> ImmediatelyAddableInTop() const;

  // `degree` in X_{<=l}.
  std::uint32_t degree(AVertex a) const { return degree_[a]; }
  // `tree_B`: B(X_{<=l} u Y_{<=l}).
  const BMultiset& tree_b() const { return tree_b_; }
  // The size of `tree_A` below the top layer: |Y_{<=l-1}|, where Y_0 counts as 1.
  std::size_t y_below_top() const { return tree_a_size_ - top().y.size(); }

  // `next_root`.
  void StartTree(AVertex root);
  // Puts `empty_layer` on top.
  void PushLayer();
  // `build_add`: X_l gains e, and Y_l its blockers.
  void Add(EdgeId e);
  // `commit` and `remember`, for a build whose edges `es` have just been added.
  void Commit();
  void Remember(std::span<const EdgeId> es);
  // `after_collapse` is these two. The first discards L_l and leaves only the `unswapped` edges in
  // M and in the new top Y. Then each edge of `es` enters M.
  void MakeRoomFor(std::span<const EdgeId> es);
  void Match(EdgeId e);

 private:
  // Takes edges of X and of Y out of the indexes of the tree.
  void Forget(std::span<const EdgeId> x, std::span<const EdgeId> y);

  const Hypergraph& h_;
  Snapshot now_;

  VertexMap<BVertex, EdgeId> edge_of_b_;
  VertexMap<AVertex, std::uint32_t> degree_;
  BMultiset tree_b_;
  std::size_t tree_a_size_ = 1;
};

}  // namespace hypermatch
