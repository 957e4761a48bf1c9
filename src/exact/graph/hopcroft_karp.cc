#include "src/exact/graph/hopcroft_karp.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace hypermatch {
namespace {

using Vertex = Graph::Vertex;
constexpr Vertex kNone = Graph::kNone;

// The free vertices by their number of free neighbours. Among equals the one that changed last
// comes first, which keeps the matched region in one piece.
class DegreeQueue {
 public:
  explicit DegreeQueue(Graph& g) : g_(g) {
    for (const Vertex v : g.vertices()) {
      degree(v) = static_cast<std::uint32_t>(g.neighbours(v).size());
      if (degree(v) >= stacks_.size()) stacks_.resize(std::size_t{degree(v)} + 1);
      stacks_[degree(v)].push_back(v);
    }
  }

  // 0 for a vertex that is matched, or can no longer be.
  std::uint32_t& degree(Vertex v) { return g_.label(v); }
  void Remove(Vertex v) { degree(v) = 0; }

  void LoseNeighbour(Vertex v) {
    if (degree(v) == 0 || --degree(v) == 0) return;
    stacks_[degree(v)].push_back(v);
    least_ = std::min<std::size_t>(least_, degree(v));
  }

  // kNone if there is none left. An entry whose vertex has since changed is passed over.
  Vertex Pop() {
    for (; least_ < stacks_.size(); ++least_) {
      for (std::vector<Vertex>& stack = stacks_[least_]; !stack.empty();) {
        const Vertex v = stack.back();
        stack.pop_back();
        if (degree(v) == least_) return v;
      }
    }
    return kNone;
  }

 private:
  Graph& g_;
  std::vector<std::vector<Vertex>> stacks_;
  std::size_t least_ = 1;
};

// One phase: levels by breadth-first search, then a maximal set of disjoint augmenting paths that
// go up one level at a time. Unlike the textbook's, it takes paths of every length.
class Phase {
 public:
  Phase(Graph& g, std::vector<Vertex> queue, Deadline& deadline) : g_(g), deadline_(deadline) {
    for (const Vertex v : g.vertices()) level(v) = kNone;
    for (std::uint32_t depth = 0; !queue.empty(); ++depth) {
      for (const Vertex a : std::exchange(queue, {})) {
        if (level(a) != kNone) continue;
        deadline.Tick();
        level(a) = depth;
        g.tried(a) = 0;
        for (const Vertex b : g.neighbours(a)) {
          if (level(b) != kNone) continue;
          level(b) = depth;
          if (g.mate(b) == kNone) {
            can_augment_ = true;
          } else {
            queue.push_back(g.mate(b));
          }
        }
      }
    }
  }

  bool can_augment() const { return can_augment_; }

  // Returns whether it found a path. No edge is tried twice, and no B vertex entered twice.
  bool AugmentFrom(Vertex root) {
    path_.assign(1, root);
    while (!path_.empty()) {
      deadline_.Tick();
      const Vertex a = path_.back();
      if (g_.tried(a) == g_.neighbours(a).size()) {
        path_.pop_back();
        continue;
      }
      const Vertex b = g_.neighbours(a)[g_.tried(a)++];
      if (level(b) != level(a)) continue;
      level(b) = kNone;
      if (const Vertex owner = g_.mate(b); owner != kNone) {
        if (level(owner) > level(a)) path_.push_back(owner);
        continue;
      }
      for (const Vertex v : path_) g_.mate(g_.neighbours(v)[g_.tried(v) - 1]) = v;
      return true;
    }
    return false;
  }

 private:
  std::uint32_t& level(Vertex v) { return g_.label(v); }

  Graph& g_;
  Deadline& deadline_;
  std::vector<Vertex> path_;
  bool can_augment_ = false;
};

}  // namespace

void MatchByLeastDegree(Graph& g, Deadline& deadline) {
  DegreeQueue queue(g);
  for (Vertex v = queue.Pop(); v != kNone; v = queue.Pop()) {
    deadline.Tick();
    // Its free neighbour of least degree: taking 1 away makes a degree of 0 the greatest.
    const Vertex w =
        std::ranges::min(g.neighbours(v), {}, [&](Vertex u) { return queue.degree(u) - 1; });
    g.mate(v) = w;
    g.mate(w) = v;
    queue.Remove(v);
    queue.Remove(w);
    for (const Vertex u : g.neighbours(v)) queue.LoseNeighbour(u);
    for (const Vertex u : g.neighbours(w)) queue.LoseNeighbour(u);
  }
}

void HopcroftKarp(Graph& g, Deadline& deadline, std::vector<Vertex> wanting) {
  for (const Vertex a : g.a_vertices()) {
    if (g.mate(a) == kNone) wanting.push_back(a);
  }
  while (true) {
    Phase phase(g, wanting, deadline);
    if (!phase.can_augment()) break;
    std::erase_if(wanting, [&](Vertex root) { return phase.AugmentFrom(root); });
  }
  g.RestoreMates();
}

}  // namespace hypermatch
