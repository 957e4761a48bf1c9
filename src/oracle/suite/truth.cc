#include "src/oracle/suite/truth.h"

#include <algorithm>
#include <cstdint>

#include "invariants/exhaustive.h"
#include "src/exact/maximum.h"

namespace hypermatch {
namespace {

using Wide = unsigned __int128;

bool IsTiny(const Hypergraph& h) { return h.num_a() <= 8 && h.num_edges() <= 64; }

// The search for hitting sets grows with the B vertices in use, and with the subsets of A.
bool IsTinyForTau(const Hypergraph& h) {
  return IsTiny(h) && std::min<std::uint64_t>(h.num_b(), h.edges().incidences()) <= 24;
}

// Take disjoint edges, d(a) of them for each vertex a, and let c = 2r-3+epsilon. No vertex of B
// hits two, so tau(E_S) is at least the sum of d over S. That exceeds c(|S|-1) for every S if the
// shortfalls c - d(a), summed where they are positive, stay below c.
bool HasEnoughDisjointEdges(const Hypergraph& h, Epsilon epsilon, bool last_first) {
  const std::uint32_t enough = 2 * h.rank() - 2;
  auto taken = h.MapOverA<std::uint32_t>();
  auto used = h.MapOverB<char>();
  for (std::uint32_t i = 1; i <= h.num_edges(); ++i) {
    const Edge edge = h.edge(EdgeId{last_first ? h.num_edges() + 1 - i : i});
    if (taken[edge.a] == enough) continue;
    if (std::ranges::any_of(edge.bs, [&](BVertex b) { return used[b] != 0; })) continue;
    ++taken[edge.a];
    for (const BVertex b : edge.bs) used[b] = 1;
  }
  // All in units of 1 over epsilon's denominator.
  const Wide unit = epsilon.denominator();
  const Wide c = (enough - 1) * unit + epsilon.numerator();
  Wide shortfall = 0;
  for (const AVertex a : h.a_vertices()) {
    shortfall += c - std::min(c, taken[a] * unit);
    if (shortfall >= c) return false;
  }
  return true;
}

}  // namespace

std::uint32_t MaximumSize(const Hypergraph& graph) {
  return static_cast<std::uint32_t>(SolveMaximum(graph).matching.size());
}

std::optional<bool> QuicklyHasMatching(const Hypergraph& h) {
  if (IsTiny(h)) return exhaustive::HasPerfectMatching(h);
  if (h.rank() > 2) return std::nullopt;
  return MaximumSize(h) == h.num_a();
}

bool IsNegligible(Epsilon epsilon, const Hypergraph& h) {
  return Wide{epsilon.numerator()} * (std::max(h.num_a(), 1U) - 1) < epsilon.denominator();
}

bool ProvablyMeetsCondition(const Hypergraph& h, Epsilon epsilon) {
  if (HasEnoughDisjointEdges(h, epsilon, true) || HasEnoughDisjointEdges(h, epsilon, false)) {
    return true;
  }
  if (IsTinyForTau(h)) return exhaustive::MeetsCondition(h, epsilon);
  return h.rank() == 2 && IsNegligible(epsilon, h) && QuicklyHasMatching(h) == true;
}

}  // namespace hypermatch
