#include "src/exact/graph/path_search.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "src/exact/graph/graph.h"
#include "src/exact/graph/hopcroft_karp.h"

namespace hypermatch {
namespace {

// To need one more vertex that is held is as bad as to have been tried this often.
constexpr std::uint64_t kTriesOfVertex = 16;

// A graph needs none, and gets a map that takes no memory.
VertexMap<BVertex, std::uint32_t> Degrees(const Hypergraph& h) {
  if (h.is_graph()) return {h.num_b(), 0};
  auto degree = h.MapOverB<std::uint32_t>();
  for (const Edge edge : h.edges()) {
    for (const BVertex b : edge.bs) ++degree[b];
  }
  return degree;
}

}  // namespace

PathSearch::PathSearch(const Hypergraph& h, Deadline& deadline)
    : h_(h),
      deadline_(deadline),
      degree_(Degrees(h)),
      tries_(h.num_edges(), h.is_graph() ? 0 : h.num_edges()),
      at_a_(MatchThinEdges()),
      at_b_(h.MapOverB<EdgeId>()),
      led_by_(h.MapOverA<EdgeId>()) {
  for (const AVertex a : h.a_vertices()) {
    if (at_a_[a] == kNoEdge) continue;
    for (const BVertex b : h.bs(at_a_[a])) at_b_[b] = at_a_[a];
  }
}

// The one vertex of a thin edge that matters, and none of a wide edge.
inline std::span<const BVertex> PathSearch::Wanted(EdgeId e) const {
  const std::span<const BVertex> bs = h_.bs(e);
  if (bs.size() == 1) return bs;
  const auto is_shared = [&](BVertex b) { return degree_[b] > 1; };
  if (std::ranges::count_if(bs, is_shared) > 1) return {};
  return {std::ranges::max_element(bs, {}, is_shared), 1};
}

inline bool PathSearch::IsWide(EdgeId e) const { return Wanted(e).empty(); }

VertexMap<AVertex, EdgeId> PathSearch::MatchThinEdges() const {
  Graph g(h_, [&](EdgeId e) { return Wanted(e); });
  MatchByLeastDegree(g, deadline_);
  HopcroftKarp(g, deadline_);
  auto mate = h_.MapOverA<BVertex>();
  for (const Graph::Vertex a : g.a_vertices()) {
    if (g.mate(a) != Graph::kNone) mate[AVertex{g.name(a)}] = BVertex{g.name(g.mate(a))};
  }
  auto at_a = h_.MapOverA<EdgeId>();
  for (const EdgeId e : h_.edge_ids()) {
    const AVertex a = h_.a(e);
    if (!IsWide(e) && Wanted(e)[0] == mate[a] && at_a[a] == kNoEdge) at_a[a] = e;
  }
  return at_a;
}

void PathSearch::Avoid(std::span<const EdgeId> edges) {
  for (const EdgeId e : edges) tries_[e] = UINT32_MAX / 2;
}

std::optional<Finding> PathSearch::Continue(std::uint64_t work) {
  const std::uint64_t end = work_ + std::min(work, UINT64_MAX - work_);
  while (!released_.empty() || roots_ < h_.num_a()) {
    if (work_ > end) return std::nullopt;
    if (released_.empty()) released_.push_back(AVertex{++roots_});
    const AVertex root = released_.back();
    released_.pop_back();
    if (at_a_[root] != kNoEdge) continue;

    const EdgeId e = Seek(root);
    if (e == kNoEdge) return Finding{.certificate = Deficiency()};
    for (AVertex a = h_.a(e); a != root; a = h_.a(led_by_[a])) Take(led_by_[a]);
    Take(e);
    ++tries_[e];
  }
  std::vector<EdgeId> matching;
  matching.reserve(h_.num_a());
  for (const AVertex a : h_.a_vertices()) matching.push_back(at_a_[a]);
  return Finding{.matching = std::move(matching)};
}

// Breadth first. Returns the edge that should end the path, or kNoEdge.
EdgeId PathSearch::Seek(AVertex root) {
  for (const AVertex a : reached_) led_by_[a] = kNoEdge;
  reached_.assign(1, root);
  const auto is_held = [&](BVertex b) { return at_b_[b] != kNoEdge; };
  std::pair<std::uint64_t, EdgeId> best = {UINT64_MAX, kNoEdge};
  for (std::size_t done = 0; done < reached_.size(); ++done) {
    for (const EdgeId e : h_.edges_of(reached_[done])) {
      deadline_.Tick();
      ++work_;
      const auto held = static_cast<std::uint64_t>(std::ranges::count_if(h_.bs(e), is_held));
      if (held == 0) return e;
      if (IsWide(e) || IsWide(at_b_[Wanted(e)[0]])) {
        best = std::min(best, {kTriesOfVertex * held + tries_[e], e});
      } else if (const AVertex holder = h_.a(at_b_[Wanted(e)[0]]); led_by_[holder] == kNoEdge) {
        led_by_[holder] = e;
        reached_.push_back(holder);
      }
    }
  }
  return best.second;
}

void PathSearch::Take(EdgeId e) {
  if (at_a_[h_.a(e)] != kNoEdge) Release(h_.a(e));
  for (const BVertex b : h_.bs(e)) {
    if (at_b_[b] != kNoEdge) Release(h_.a(at_b_[b]));
    at_b_[b] = e;
  }
  at_a_[h_.a(e)] = e;
}

void PathSearch::Release(AVertex a) {
  for (const BVertex b : h_.bs(std::exchange(at_a_[a], kNoEdge))) at_b_[b] = kNoEdge;
  released_.push_back(a);
}

// After a Seek that found nothing, each edge of the vertices reached wants the place of one of
// them.
Certificate PathSearch::Deficiency() const {
  Certificate certificate{.s = reached_, .t = {}};
  for (const AVertex a : std::span(reached_).subspan(1))
    certificate.t.push_back(Wanted(at_a_[a])[0]);
  std::ranges::sort(certificate.s);
  std::ranges::sort(certificate.t);
  return certificate;
}

}  // namespace hypermatch
