#include "tests/solvers/matchers.h"

#include <algorithm>

namespace hypermatch::variants {
namespace {

class PathSearch {
 public:
  PathSearch(const Hypergraph& h, bool unmark) : h_(h), unmark_(unmark) {}

  Answer Run() {
    for (const AVertex root : h_.a_vertices()) {
      root_ = root;
      if (!Rematch(root)) return {Status::kNoMatching};
    }
    Answer answer{Status::kMatching};
    for (const BVertex b : h_.b_vertices()) {
      if (partner_[b] != AVertex{}) answer.matching.Add({partner_[b], {&b, 1}});
    }
    return answer;
  }

 private:
  // Not inlined into itself, so that each step takes a frame as it would at any optimisation level.
  [[gnu::noinline]] bool Rematch(AVertex a) {
    for (const EdgeId e : h_.edges_of(a)) {
      const BVertex b = h_.bs(e).front();
      if (seen_from_[b] == root_) continue;
      seen_from_[b] = root_;
      if (partner_[b] == AVertex{} || Rematch(partner_[b])) {
        partner_[b] = a;
        return true;
      }
      if (unmark_) seen_from_[b] = AVertex{};
    }
    return false;
  }

  const Hypergraph& h_;
  const bool unmark_;
  AVertex root_{};
  VertexMap<BVertex, AVertex> partner_ = h_.MapOverB<AVertex>();
  VertexMap<BVertex, AVertex> seen_from_ = h_.MapOverB<AVertex>();
};

// A matching that only grows.
class Packing {
 public:
  explicit Packing(const Hypergraph& h) : h_(h) {}

  void Offer(EdgeId e) {
    if (matched_[h_.a(e)] != 0) return;
    if (std::ranges::any_of(h_.bs(e), [&](BVertex b) { return taken_[b] != 0; })) return;
    matched_[h_.a(e)] = 1;
    for (const BVertex b : h_.bs(e)) taken_[b] = 1;
    edges_.Add(h_.edge(e));
  }
  const EdgeList& edges() const { return edges_; }

 private:
  const Hypergraph& h_;
  VertexMap<AVertex, char> matched_ = h_.MapOverA<char>();
  VertexMap<BVertex, char> taken_ = h_.MapOverB<char>();
  EdgeList edges_;
};

}  // namespace

Answer MatchGreedily(const Hypergraph& h) {
  Packing packing(h);
  for (const AVertex a : h.a_vertices()) {
    for (const EdgeId e : h.edges_of(a)) packing.Offer(e);
  }
  if (packing.edges().size() < h.num_a()) return {Status::kNoMatching};
  return {Status::kMatching, packing.edges()};
}

Answer MatchFirstFit(const Hypergraph& h) {
  Packing packing(h);
  for (const EdgeId e : h.edge_ids()) packing.Offer(e);
  return {Status::kMatching, packing.edges()};
}

Answer MatchRecursively(const Hypergraph& h) { return PathSearch(h, false).Run(); }

Answer MatchRevisiting(const Hypergraph& h) { return PathSearch(h, true).Run(); }

}  // namespace hypermatch::variants
