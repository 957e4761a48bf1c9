#include "invariants/lemmas.h"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

namespace hypermatch {

void CheckNotCollapsible(const State& state, const Parameters& p, std::size_t i, const Fail& fail) {
  const State::Layer& layer = state.layer(i);
  const std::size_t size = layer.x.size();
  std::vector<EdgeId> addable;
  for (const EdgeId e : layer.x) {
    if (state.IsImmediatelyAddable(e)) addable.push_back(e);
  }
  if (addable.size() > p.mu * size) {
    fail(Check::kNotCollapsible, i, addable,
         fmt::format("{} of the {} edges of X are immediately addable", addable.size(), size));
  }
  if (layer.y.size() < size && size - layer.y.size() > p.mu * size) {
    fail(Check::kNotCollapsible, i, state.Y(i),
         fmt::format("|Y| = {} is less than (1 - mu)|X|, with |X| = {}", layer.y.size(), size));
  }
}

void CheckRememberedBuildIsSmall(const State& state, const Parameters& p, std::size_t i,
                                 const Fail& fail) {
  const State::Layer& layer = state.layer(i);
  if (layer.remembered_x.size() < p.mu * layer.x.size()) return;
  fail(Check::kRememberedBuild, i, layer.remembered_x,
       fmt::format("the remembered build has {} edges, not fewer than mu|X|, with |X| = {}",
                   layer.remembered_x.size(), layer.x.size()));
}

void CheckRememberedBuildsCover(const State& state, const Parameters& p, std::size_t last,
                                const Fail& fail) {
  const Hypergraph& h = state.graph();
  // A B vertex counts for every layer i <= counts_until[b], from the layer that set it.
  auto counts_until = h.MapOverB<std::size_t>();
  auto degree = h.MapOverA<std::uint64_t>();
  const auto enter = [&](const std::vector<EdgeId>& edges, std::size_t until) {
    for (const EdgeId e : edges) {
      for (const BVertex b : h.bs(e)) counts_until[b] = std::max(counts_until[b], until);
    }
  };
  for (std::size_t i = 1; i <= last; ++i) {
    const State::Layer& layer = state.layer(i);
    enter(layer.x, last);
    enter(state.Y(i), last);
    enter(layer.remembered_x, i);
    enter(layer.remembered_y, i);
    for (const EdgeId e : layer.x) ++degree[h.a(e)];
    for (const EdgeId e : layer.remembered_x) ++degree[h.a(e)];
    for (const AVertex a : state.parents(i)) {
      if (degree[a] >= p.U) continue;
      for (const EdgeId e : h.edges_of(a)) {
        if (std::ranges::any_of(h.bs(e), [&](BVertex b) { return counts_until[b] >= i; })) continue;
        fail(Check::kRememberedBuild, i, {e},
             "the edge meets neither the layers up to this one nor its remembered build");
      }
    }
  }
}

void CheckGrowth(const State& state, const Parameters& p, std::size_t i, std::size_t y_below,
                 const Fail& fail) {
  const std::vector<EdgeId>& x = state.layer(i).x;
  if (x.size() > p.delta * y_below) return;
  fail(Check::kGrowth, i, x,
       fmt::format("|X| = {} is at most delta times {}, the size of Y below", x.size(), y_below));
}

}  // namespace hypermatch
