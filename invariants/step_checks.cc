#include "invariants/step_checks.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <vector>

#include "invariants/distinct.h"

namespace hypermatch {
namespace {

// Names the clause that e breaks by taking b, which is in the tree.
void ReportOverlap(const State& state, EdgeId e, BVertex b, const Fail& fail) {
  const std::size_t l = state.depth();
  for (std::size_t i = 1; i <= l; ++i) {
    const auto look_in = [&](const std::vector<EdgeId>& edges, char set, Check within_layer) {
      for (const EdgeId other : edges) {
        if (std::ranges::count(state.graph().bs(other), b) == 0) continue;
        fail(i == l ? within_layer : Check::kLayersDisjoint, l, {e, other},
             fmt::format("edge {} shares B vertex {} with edge {} of {}_{}", fail.Of(e), fail.Of(b),
                         fail.Of(other), set, i));
      }
    };
    look_in(state.layer(i).x, 'X', Check::kXDisjoint);
    look_in(state.layer(i).y, 'Y', Check::kYMeetsOneEdge);
  }
}

// `addable`, clause by clause. `parents` is ascending.
void CheckAddable(const State& state, const Constants& p, std::span<const AVertex> parents,
                  EdgeId e, const Fail& fail) {
  const std::size_t l = state.depth();
  const auto [a, bs] = state.graph().edge(e);
  fail.Ran(Check::kXOutsideMatching, Check::kParentsInLayerBelow, Check::kDegreeBound);
  if (state.matched_by(a) == e) fail(Check::kXOutsideMatching, l, {e}, "the edge is in M");
  if (!std::ranges::binary_search(parents, a)) {
    fail(Check::kParentsInLayerBelow, l, {e},
         fmt::format("A vertex {} is not in A(Y_{})", fail.Of(a), l - 1));
  }
  if (state.degree(a) >= p.U) {
    fail(Check::kDegreeBound, l, {e},
         fmt::format("A vertex {} already has U = {} edges in X", fail.Of(a), p.U.str()));
  }
  fail.Ran(Check::kXDisjoint, Check::kYMeetsOneEdge, Check::kLayersDisjoint);
  for (const BVertex b : bs) {
    if (state.tree_b().Contains(b)) ReportOverlap(state, e, b, fail);
  }
}

// `build_done`: no edge is addable.
void CheckBuildMaximal(const State& state, const Constants& p, std::span<const AVertex> parents,
                       const Fail& fail) {
  fail.Ran(Check::kBuildMaximal);
  for (const AVertex a : parents) {
    if (state.degree(a) >= p.U) continue;
    for (const EdgeId e : state.graph().edges_of(a)) {
      if (!state.tree_b().Avoids(e)) continue;
      fail(Check::kBuildMaximal, state.depth(), {e},
           fmt::format("A vertex {} still has an addable edge, with {} of at most U = {} in X",
                       fail.Of(a), state.degree(a), p.U.str()));
    }
  }
}

// `collapse_choice`: es is within `free`, has no A vertex twice, and has all of A(free).
void CheckCollapseChoice(const State& state, std::span<const EdgeId> free,
                         std::span<const EdgeId> es, const Fail& fail) {
  const Hypergraph& h = state.graph();
  const std::size_t l = state.depth();
  fail.Ran(Check::kCollapseSwaps);
  std::map<AVertex, EdgeId> chosen;
  for (const EdgeId e : es) {
    if (!std::ranges::binary_search(free, e)) {
      fail(Check::kCollapseSwaps, l, {e},
           fmt::format("the edge is not an immediately addable edge of X_{}", l));
    }
    if (const auto [earlier, is_first] = chosen.emplace(h.a(e), e); !is_first) {
      fail(Check::kCollapseSwaps, l, {earlier->second, e},
           fmt::format("A vertex {} is swapped twice", fail.Of(h.a(e))));
    }
  }
  for (const EdgeId e : free) {
    if (chosen.contains(h.a(e))) continue;
    fail(Check::kCollapseSwaps, l, {e},
         fmt::format("A vertex {} has an immediately addable edge, but is not swapped",
                     fail.Of(h.a(e))));
  }
}

// Before L_l collapses: the A vertex of e is matched already, or is the root and l = 1.
void CheckOnlyRootIsGained(const State& state, EdgeId e, const Fail& fail) {
  fail.Ran(Check::kMatchedSet);
  const AVertex a = state.graph().a(e);
  if (state.matched_by(a) != kNoEdge || (state.depth() == 1 && a == state.root())) return;
  fail(Check::kMatchedSet, state.depth(), {e},
       fmt::format("A vertex {} becomes matched, but only the root may, as L_1 collapses",
                   fail.Of(a)));
}

// Once the collapsed layer is gone: e meets neither M nor a layer that is left.
void CheckFitsMatching(const State& state, EdgeId e, const Fail& fail) {
  fail.Ran(Check::kMatching, Check::kYIsBlockers);
  const std::size_t collapsed = state.depth() + 1;
  for (const BVertex b : state.graph().bs(e)) {
    if (const EdgeId other = state.matched_by(b); other != kNoEdge) {
      fail(Check::kMatching, collapsed, {e, other},
           fmt::format("two edges of M share B vertex {}", fail.Of(b)));
    }
    if (state.tree_b().Contains(b)) {
      fail(Check::kYIsBlockers, collapsed, {e},
           fmt::format("at B vertex {} the edge blocks a lower layer, but is not in its Y",
                       fail.Of(b)));
    }
  }
}

}  // namespace

void CheckAndBuild(State& state, const Constants& p, std::span<const EdgeId> es, const Fail& fail) {
  const std::vector<AVertex> parents = Distinct(state.parents(state.depth()));
  for (const EdgeId e : es) {
    CheckAddable(state, p, parents, e, fail);
    state.Add(e);
  }
  CheckBuildMaximal(state, p, parents, fail);
}

void CheckAndCollapse(State& state, std::span<const EdgeId> free, std::span<const EdgeId> es,
                      const Fail& fail) {
  CheckCollapseChoice(state, free, es, fail);
  for (const EdgeId e : es) CheckOnlyRootIsGained(state, e, fail);
  state.MakeRoomFor(es);
  for (const EdgeId e : es) {
    CheckFitsMatching(state, e, fail);
    state.Match(e);
  }
}

}  // namespace hypermatch
