// The `state` record of spec/Algorithm.v: the matching and the layers, with no index.
#pragma once

#include <cstddef>
#include <vector>

#include "src/model/hypergraph.h"

namespace hypermatch {

struct Snapshot {
  struct Layer {
    std::vector<EdgeId> x;
    std::vector<EdgeId> y;
    // The last dropped superposed build: its edges, and their blockers as they were then.
    std::vector<EdgeId> remembered_x;
    std::vector<EdgeId> remembered_y;
  };

  // The l of (L_0, ..., L_l).
  std::size_t depth() const { return layers.size() - 1; }

  // `parents`: A(Y_{i-1}), whose vertices may have edges in X_i.
  std::vector<AVertex> Parents(const Hypergraph& h, std::size_t i) const {
    if (i == 1) return {roots.back()};
    std::vector<AVertex> parents;
    for (const EdgeId f : layers[i - 1].y) parents.push_back(h.a(f));
    return parents;
  }

  // M, as a function on A.
  VertexMap<AVertex, EdgeId> edge_of;
  std::vector<AVertex> matched = {};  // A(M), in the order in which it grew

  std::vector<AVertex> roots = {};        // of all augmentations so far
  bool has_tree = false;                  // the last of them has not ended
  std::vector<Layer> layers = {Layer{}};  // L_0 is there, and has no edges
};

}  // namespace hypermatch
