#include "src/exact/counting/flow.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace hypermatch {
namespace {

constexpr AVertex kNobody{0};

// Hopcroft and Karp's algorithm with demands, then the Dulmage-Mendelsohn decomposition.
// Both walk the digraph in which an A vertex points to the owners of its neighbours.
class Relaxation {
 public:
  Relaxation(const Subgraph& g, const Narrowing& narrow, Deadline& deadline)
      : g_(g),
        h_(g.whole()),
        deadline_(deadline),
        nodes_(std::size_t{h_.num_a()} + 1),
        owner_(h_.MapOverB<AVertex>()) {
    for (const AVertex a : h_.a_vertices()) {
      Node& node = at(a);
      node.begin = neighbours_.size();
      node.lack = kMaxRank;
      for (const EdgeId e : g.edges_of(a)) {
        deadline_.Tick();
        const std::span<const BVertex> kept = narrow(h_.bs(e));
        neighbours_.insert(neighbours_.end(), kept.begin(), kept.end());
        node.lack = std::min(node.lack, static_cast<std::uint32_t>(kept.size()));
      }
      node.end = neighbours_.size();
    }
  }

  Weights Weigh() {
    std::vector<AVertex> reached;
    do {
      reached = AssignLevels();
    } while (AugmentAlongLevels());
    if (reached.empty()) WeighTightSets();
    for (const AVertex a : reached) at(a).weight = 1;

    Weights weights = h_.MapOverB<std::uint32_t>();
    for (const BVertex b : g_.b_vertices()) weights[b] = at(owner_[b]).weight;
    return weights;
  }

 private:
  struct Node {
    std::size_t begin = 0, next = 0, end = 0;  // in neighbours_
    std::uint32_t lack = 0;
    std::uint32_t level = 0;  // 0 if not reached
    std::uint32_t weight = 0;
  };

  Node& at(AVertex a) { return nodes_[Number(a)]; }
  AVertex OwnerAt(std::size_t i) {
    deadline_.Tick();
    return owner_[neighbours_[i]];
  }

  // Breadth first from the vertices that still lack something. Returns all that it reaches.
  std::vector<AVertex> AssignLevels() {
    std::vector<AVertex> queue;
    for (const AVertex a : h_.a_vertices()) {
      at(a).next = at(a).begin;
      at(a).level = at(a).lack > 0 ? 1 : 0;
      if (at(a).lack > 0) queue.push_back(a);
    }
    for (std::size_t done = 0; done < queue.size(); ++done) {
      const Node& node = at(queue[done]);
      for (std::size_t i = node.begin; i < node.end; ++i) {
        const AVertex owner = OwnerAt(i);
        if (owner == kNobody || at(owner).level != 0) continue;
        at(owner).level = node.level + 1;
        queue.push_back(owner);
      }
    }
    return queue;
  }

  bool AugmentAlongLevels() {
    bool augmented = false;
    for (const AVertex root : h_.a_vertices()) {
      for (; at(root).lack > 0 && Augment(root); --at(root).lack) augmented = true;
    }
    return augmented;
  }

  bool Augment(AVertex root) {
    path_.assign(1, root);
    while (!path_.empty()) {
      Node& node = at(path_.back());
      if (node.next == node.end) {
        path_.pop_back();
        continue;
      }
      const AVertex owner = OwnerAt(node.next++);
      if (owner == kNobody) {
        for (const AVertex a : path_) owner_[neighbours_[at(a).next - 1]] = a;
        return true;
      }
      if (at(owner).level == node.level + 1) path_.push_back(owner);
    }
    return false;
  }

  // Gabow's path-based search for strong components, with `level` as the place on `open`.
  // A component is closed only after all that it points to.
  void WeighTightSets() {
    constexpr std::uint32_t kClosed = UINT32_MAX;
    std::vector<AVertex> open;
    std::vector<std::uint32_t> boundaries;
    std::uint32_t weight = h_.num_a();
    const auto enter = [&](AVertex a) {
      path_.push_back(a);
      open.push_back(a);
      boundaries.push_back(at(a).level = static_cast<std::uint32_t>(open.size()));
    };
    path_.clear();
    for (const AVertex start : h_.a_vertices()) {
      if (at(start).level == 0) enter(start);
      while (!path_.empty()) {
        Node& node = at(path_.back());
        if (node.next < node.end) {
          const AVertex owner = OwnerAt(node.next++);
          if (owner == kNobody) continue;
          if (at(owner).level == 0) enter(owner);
          while (boundaries.back() > at(owner).level) boundaries.pop_back();
          continue;
        }
        path_.pop_back();
        if (boundaries.back() != node.level) continue;
        boundaries.pop_back();
        const std::size_t below = node.level - 1;
        const std::span<const AVertex> component = std::span(open).subspan(below);
        WeighIfTight(component, weight--);
        for (const AVertex a : component) at(a).level = kClosed;
        open.resize(below);
      }
    }
  }

  // A component has vertices to spare if it sees a free one, or a component that has.
  void WeighIfTight(std::span<const AVertex> component, std::uint32_t weight) {
    for (const AVertex a : component) at(a).weight = weight;
    bool tight = true;
    for (const AVertex a : component) {
      for (std::size_t i = at(a).begin; tight && i < at(a).end; ++i) {
        tight = at(OwnerAt(i)).weight != 0;
      }
    }
    for (const AVertex a : component) at(a).weight = tight ? weight : 0;
  }

  const Subgraph& g_;
  const Hypergraph& h_;
  Deadline& deadline_;
  std::vector<Node> nodes_;  // that of kNobody keeps weight 0
  std::vector<BVertex> neighbours_;
  VertexMap<BVertex, AVertex> owner_;
  std::vector<AVertex> path_;
};

}  // namespace

Weights WeighByFlow(const Subgraph& g, const Narrowing& narrow, Deadline& deadline) {
  return Relaxation(g, narrow, deadline).Weigh();
}

}  // namespace hypermatch
