#include "invariants/exhaustive.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <stdexcept>
#include <utility>

namespace hypermatch::exhaustive {
namespace {

// Backtracking, depth first. `options(chosen)` lists what may be chosen next, or gives nothing
// once `chosen` is a solution.
template <class Choice, class Options>
std::optional<std::vector<Choice>> Backtrack(const Options& options) {
  std::vector<Choice> chosen;
  std::vector<std::vector<Choice>> untried;
  while (const std::optional<std::vector<Choice>> next = options(chosen)) {
    untried.emplace_back(next->rbegin(), next->rend());
    while (untried.back().empty()) {
      if (chosen.empty()) return std::nullopt;
      untried.pop_back();
      chosen.pop_back();
    }
    chosen.push_back(untried.back().back());
    untried.back().pop_back();
  }
  return chosen;
}

bool Meet(std::span<const BVertex> x, std::span<const BVertex> y) {
  return std::find_first_of(x.begin(), x.end(), y.begin(), y.end()) != x.end();
}

// A hitting set needs a vertex of the first edge that it does not meet yet, and one more for each
// further such edge that is disjoint from those before.
std::optional<std::vector<BVertex>> HittingSetWithin(const Hypergraph& h,
                                                     std::span<const AVertex> s,
                                                     std::size_t bound) {
  using Vertices = std::vector<BVertex>;
  const auto options = [&](const Vertices& chosen) -> std::optional<Vertices> {
    std::vector<EdgeId> unmet;  // and pairwise disjoint
    Vertices taken = chosen;
    for (const AVertex a : s) {
      for (const EdgeId e : h.edges_of(a)) {
        if (Meet(h.bs(e), taken)) continue;
        unmet.push_back(e);
        taken.insert(taken.end(), h.bs(e).begin(), h.bs(e).end());
      }
    }
    if (unmet.empty()) return std::nullopt;
    if (chosen.size() + unmet.size() > bound) return Vertices();
    return Vertices(h.bs(unmet[0]).begin(), h.bs(unmet[0]).end());
  };
  std::optional<Vertices> t = Backtrack<BVertex>(options);
  if (t) std::sort(t->begin(), t->end());
  return t;
}

}  // namespace

std::optional<std::vector<EdgeId>> FindPerfectMatching(const Hypergraph& h) {
  using Edges = std::vector<EdgeId>;
  return Backtrack<EdgeId>([&](const Edges& chosen) -> std::optional<Edges> {
    if (chosen.size() == h.num_a()) return std::nullopt;
    Edges disjoint;
    for (const EdgeId e : h.edges_of(AVertex{static_cast<std::uint32_t>(chosen.size() + 1)})) {
      const auto meets_e = [&](EdgeId f) { return Meet(h.bs(e), h.bs(f)); };
      if (std::none_of(chosen.begin(), chosen.end(), meets_e)) disjoint.push_back(e);
    }
    return disjoint;
  });
}

// Grows every set of B vertices that a matching can use, by one A vertex at a time.
std::size_t MaximumMatchingSize(const Hypergraph& h) {
  std::set<std::pair<std::size_t, std::set<BVertex>>> matchings = {{0, {}}};
  for (const AVertex a : h.a_vertices()) {
    for (const auto& [size, used] : std::set(matchings)) {
      for (const EdgeId e : h.edges_of(a)) {
        std::set<BVertex> more = used;
        more.insert(h.bs(e).begin(), h.bs(e).end());
        if (more.size() == used.size() + h.bs(e).size()) matchings.emplace(size + 1, more);
      }
    }
  }
  return matchings.rbegin()->first;
}

std::vector<BVertex> MinimumHittingSet(const Hypergraph& h, std::span<const AVertex> s) {
  for (const AVertex a : s) {
    if (!h.Contains(a)) throw std::invalid_argument("S is not a subset of A");
  }
  for (std::size_t size = 0;; ++size) {
    if (auto t = HittingSetWithin(h, s, size)) return *t;
  }
}

std::optional<Certificate> FindViolation(const Hypergraph& h, Epsilon epsilon) {
  if (h.num_a() > 63) throw std::invalid_argument("A has too many subsets to try them all");
  for (std::uint64_t members = 1; members >> h.num_a() == 0; ++members) {
    std::vector<AVertex> s;
    for (const AVertex a : h.a_vertices()) {
      if ((members >> (Number(a) - 1) & 1) != 0) s.push_back(a);
    }
    // Tau is an integer, so the floor of the bound serves as well as the bound.
    const std::size_t others = s.size() - 1;
    const auto slack =
        static_cast<std::size_t>(__uint128_t{epsilon.numerator()} * others / epsilon.denominator());
    if (auto t = HittingSetWithin(h, s, (2 * h.rank() - 3) * others + slack)) {
      return Certificate{.s = s, .t = *t};
    }
  }
  return std::nullopt;
}

}  // namespace hypermatch::exhaustive
