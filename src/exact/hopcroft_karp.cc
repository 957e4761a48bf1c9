#include "src/exact/hopcroft_karp.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace hypermatch {
namespace {

using Vertex = Graph::Vertex;
constexpr Vertex kNone = Graph::kNone;

// The free vertices by their number of free neighbours. Among equals the one that changed last
// comes first, which keeps the matched region in one piece.
class DegreeQueue {
 public:
  explicit DegreeQueue(const Graph& g) : degree_(g.size()) {
    for (Vertex v = g.size(); v-- > 0;) {
      degree_[v] = static_cast<std::uint32_t>(g.neighbours(v).size());
      if (degree_[v] >= stacks_.size()) stacks_.resize(std::size_t{degree_[v]} + 1);
      stacks_[degree_[v]].push_back(v);
    }
  }

  // 0 for a vertex that is matched, or can no longer be.
  std::uint32_t degree(Vertex v) const { return degree_[v]; }
  void Remove(Vertex v) { degree_[v] = 0; }

  void LoseNeighbour(Vertex v) {
    if (degree_[v] == 0 || --degree_[v] == 0) return;
    stacks_[degree_[v]].push_back(v);
    least_ = std::min<std::size_t>(least_, degree_[v]);
  }

  // kNone if there is none left. An entry whose vertex has since changed is passed over.
  Vertex Pop() {
    for (; least_ < stacks_.size(); ++least_) {
      for (std::vector<Vertex>& stack = stacks_[least_]; !stack.empty();) {
        const Vertex v = stack.back();
        stack.pop_back();
        if (degree_[v] == least_) return v;
      }
    }
    return kNone;
  }

 private:
  std::vector<std::uint32_t> degree_;
  std::vector<std::vector<Vertex>> stacks_;
  std::size_t least_ = 1;
};

// One phase: levels by breadth-first search, then a maximal set of disjoint augmenting paths that
// go up one level at a time. Unlike the textbook's, it takes paths of every length.
class Phase {
 public:
  Phase(const Graph& g, Mates& mates, Deadline& deadline)
      : g_(g), mates_(mates), deadline_(deadline), level_(g.size(), kNone) {
    std::vector<Vertex> queue;
    for (Vertex a = 0; a < g.num_a(); ++a) {
      if (mates[a] == kNone) queue.push_back(a);
    }
    roots_ = queue;
    for (std::uint32_t level = 0; !queue.empty(); ++level) {
      for (const Vertex a : std::exchange(queue, {})) {
        deadline.Tick();
        level_[a] = level;
        for (const Vertex b : g.neighbours(a)) {
          if (level_[b] != kNone) continue;
          level_[b] = level;
          if (mates[b] == kNone) {
            can_augment_ = true;
          } else {
            queue.push_back(mates[b]);
          }
        }
      }
    }
  }

  bool can_augment() const { return can_augment_; }
  bool Reached(Vertex a) const { return level_[a] != kNone; }

  void Augment() {
    for (const Vertex root : roots_) AugmentFrom(root);
  }

 private:
  struct Visit {
    Vertex a;
    std::span<const Vertex> untried;
  };

  // A B vertex loses its level when it is entered, so no dead end is entered twice.
  void AugmentFrom(Vertex root) {
    path_.assign(1, {root, g_.neighbours(root)});
    while (!path_.empty()) {
      deadline_.Tick();
      std::span<const Vertex>& untried = path_.back().untried;
      if (untried.empty()) {
        path_.pop_back();
        continue;
      }
      Vertex b = untried.front();
      untried = untried.subspan(1);
      if (level_[b] != path_.size() - 1) continue;
      level_[b] = kNone;
      if (mates_[b] != kNone) {
        path_.push_back({mates_[b], g_.neighbours(mates_[b])});
        continue;
      }
      for (; !path_.empty(); path_.pop_back()) {
        mates_[b] = path_.back().a;
        b = std::exchange(mates_[path_.back().a], b);
      }
    }
  }

  const Graph& g_;
  Mates& mates_;
  Deadline& deadline_;
  std::vector<std::uint32_t> level_;
  std::vector<Vertex> roots_;
  std::vector<Visit> path_;
  bool can_augment_ = false;
};

}  // namespace

Mates MatchByLeastDegree(const Graph& g, Deadline& deadline) {
  Mates mates(g.size(), kNone);
  DegreeQueue queue(g);
  for (Vertex v = queue.Pop(); v != kNone; v = queue.Pop()) {
    deadline.Tick();
    // Its free neighbour of least degree: taking 1 away makes a degree of 0 the greatest.
    const Vertex w =
        std::ranges::min(g.neighbours(v), {}, [&](Vertex u) { return queue.degree(u) - 1; });
    mates[v] = w;
    mates[w] = v;
    queue.Remove(v);
    queue.Remove(w);
    for (const Vertex u : g.neighbours(v)) queue.LoseNeighbour(u);
    for (const Vertex u : g.neighbours(w)) queue.LoseNeighbour(u);
  }
  return mates;
}

std::vector<bool> HopcroftKarp(const Graph& g, Mates& mates, Deadline& deadline) {
  while (true) {
    Phase phase(g, mates, deadline);
    if (phase.can_augment()) {
      phase.Augment();
      continue;
    }
    std::vector<bool> reached(g.num_a());
    for (Vertex a = 0; a < g.num_a(); ++a) reached[a] = phase.Reached(a);
    return reached;
  }
}

}  // namespace hypermatch
