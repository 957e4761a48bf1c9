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

}  // namespace

Answer MatchGreedily(const Hypergraph& h) {
  auto taken = h.MapOverB<char>();
  const auto is_free = [&](EdgeId e) {
    return std::ranges::none_of(h.bs(e), [&](BVertex b) { return taken[b] != 0; });
  };
  Answer answer{Status::kMatching};
  for (const AVertex a : h.a_vertices()) {
    const std::span<const EdgeId> edges = h.edges_of(a);
    const auto found = std::ranges::find_if(edges, is_free);
    if (found == edges.end()) return {Status::kNoMatching};
    for (const BVertex b : h.bs(*found)) taken[b] = 1;
    answer.matching.Add(h.edge(*found));
  }
  return answer;
}

Answer MatchRecursively(const Hypergraph& h) { return PathSearch(h, false).Run(); }

Answer MatchRevisiting(const Hypergraph& h) { return PathSearch(h, true).Run(); }

}  // namespace hypermatch::variants
