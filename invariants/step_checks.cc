#include "invariants/step_checks.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace hypermatch {
namespace {

// Names the clause that e breaks by taking b, which is in the tree. This search may be slow: it
// runs only on a failure.
[[gnu::cold]] void ReportOverlap(const State& state, EdgeId e, BVertex b, const Fail& fail) {
  const std::size_t l = state.depth();
  for (std::size_t i = 1; i <= l; ++i) {
    const auto look_in = [&](const std::vector<EdgeId>& edges, char set, Check within_layer) {
      for (const EdgeId other : edges) {
        if (std::ranges::count(state.graph().bs(other), b) == 0) continue;
        fail(i == l ? within_layer : Check::kLayersDisjoint, l, {e, other},
             fmt::format("edge {} shares B vertex {} with edge {} of {}_{}", Number(e), Number(b),
                         Number(other), set, i));
      }
    };
    look_in(state.layer(i).x, 'X', Check::kXDisjoint);
    look_in(state.Y(i), 'Y', Check::kYMeetsOneEdge);
  }
}

// Inlined, since a call for each edge costs as much as these tests.
[[gnu::always_inline]] inline void CheckAddable(const State& state, const Parameters& p, EdgeId e,
                                                const Fail& fail) {
  const std::size_t l = state.depth();
  const auto [a, bs] = state.graph().edge(e);
  if (state.matched_by(a) == e) fail(Check::kXOutsideMatching, l, {e}, "the edge is in M");
  if (!state.IsParent(a, l)) {
    fail(Check::kParentsInLayerBelow, l, {e},
         fmt::format("A vertex {} is not in A(Y_{})", Number(a), l - 1));
  }
  if (state.degree(a) >= p.U) {
    fail(Check::kDegreeBound, l, {e},
         fmt::format("A vertex {} already has U = {} edges in X", Number(a), p.U));
  }
  for (const BVertex b : bs) {
    if (state.InTree(b)) ReportOverlap(state, e, b, fail);
  }
}

void CheckBuildMaximal(const State& state, const Parameters& p, const Fail& fail) {
  for (const AVertex a : state.parents(state.depth())) {
    if (state.degree(a) >= p.U) continue;
    for (const EdgeId e : state.graph().edges_of(a)) {
      if (state.MeetsTree(e)) continue;
      fail(Check::kBuildMaximal, state.depth(), {e},
           fmt::format("A vertex {} still has an addable edge", Number(a)));
    }
  }
}

}  // namespace

void CheckAndBuild(State& state, const Parameters& p, std::span<const EdgeId> edges,
                   const Fail& fail) {
  state.Grow(edges, [&](EdgeId e) { CheckAddable(state, p, e, fail); });
  CheckBuildMaximal(state, p, fail);
}

void CheckCollapseSwaps(const State& state, std::span<EdgeId> addable, std::span<EdgeId> swapped,
                        const Fail& fail) {
  const std::size_t l = state.depth();
  const auto a_of = [&](EdgeId e) { return state.graph().a(e); };
  std::ranges::sort(addable);
  std::ranges::sort(swapped, {}, a_of);
  for (std::size_t k = 0; k < swapped.size(); ++k) {
    const EdgeId e = swapped[k];
    if (!std::ranges::binary_search(addable, e)) {
      fail(Check::kCollapseSwaps, l, {e},
           fmt::format("the edge is not an immediately addable edge of X_{}", l));
    }
    if (k > 0 && a_of(swapped[k - 1]) == a_of(e)) {
      fail(Check::kCollapseSwaps, l, {swapped[k - 1], e},
           fmt::format("A vertex {} is swapped twice", Number(a_of(e))));
    }
  }
  for (const EdgeId e : addable) {
    if (std::ranges::binary_search(swapped, a_of(e), {}, a_of)) continue;
    fail(Check::kCollapseSwaps, l, {e},
         fmt::format("A vertex {} has an immediately addable edge, but is not swapped",
                     Number(a_of(e))));
  }
}

void CheckSwap(const State& state, EdgeId e, const Fail& fail) {
  const std::size_t collapsed = state.depth() + 1;
  const auto [a, bs] = state.graph().edge(e);
  if (state.matched_by(a) == kNoEdge && !(collapsed == 1 && a == state.root())) {
    fail(Check::kMatchedSet, collapsed, {e},
         fmt::format("A vertex {} becomes matched, but only the root may, as L_1 collapses",
                     Number(a)));
  }
  for (const BVertex b : bs) {
    const EdgeId other = state.matched_by(b);
    if (other != kNoEdge && other != state.matched_by(a)) {
      fail(Check::kMatching, collapsed, {e, other},
           fmt::format("two edges of M share B vertex {}", Number(b)));
    }
    if (state.InX(b)) {
      fail(Check::kYIsBlockers, collapsed, {e},
           fmt::format("at B vertex {} the edge blocks a lower layer, but is not in its Y",
                       Number(b)));
    }
  }
}

}  // namespace hypermatch
