#include "invariants/lemmas.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "invariants/b_multiset.h"

namespace hypermatch {
namespace {

using Layer = Snapshot::Layer;

// `not_collapsible`: at most mu |X| edges are immediately addable, and |Y| >= (1 - mu)|X|.
void CheckNotCollapsible(const Constants& p, std::size_t i, const Layer& layer,
                         const std::vector<EdgeId>& free, const Fail& fail) {
  fail.Ran(Check::kNotCollapsible);
  const std::size_t x = layer.x.size();
  const std::size_t y = layer.y.size();
  if (free.size() > p.mu * x) {
    fail(Check::kNotCollapsible, i, free,
         fmt::format("{} of the {} edges of X are immediately addable", free.size(), x));
  }
  if (y < x && x - y > p.mu * x) {
    fail(Check::kNotCollapsible, i, layer.y,
         fmt::format("|Y| = {} is less than (1 - mu)|X|, with |X| = {}", y, x));
  }
}

// The first half of `remembers_small_build`: the build has fewer than mu |X| edges.
void CheckRememberedBuildIsSmall(const Constants& p, std::size_t i, const Layer& layer,
                                 const Fail& fail) {
  fail.Ran(Check::kRememberedBuild);
  if (layer.remembered_x.size() < p.mu * layer.x.size()) return;
  fail(Check::kRememberedBuild, i, layer.remembered_x,
       fmt::format("the remembered build has {} edges, not fewer than mu|X|, with |X| = {}",
                   layer.remembered_x.size(), layer.x.size()));
}

// `large`: |X_i| > delta |Y_{<=i-1}|.
void CheckGrowth(const Constants& p, std::size_t i, const Layer& layer, std::size_t y_below,
                 const Fail& fail) {
  fail.Ran(Check::kGrowth);
  if (layer.x.size() > p.delta * y_below) return;
  fail(Check::kGrowth, i, layer.x,
       fmt::format("|X| = {} is at most delta times {}, the size of Y below", layer.x.size(),
                   y_below));
}

// `nothing_addable`: each edge of each a in A(Y_{i-1}) meets a layer up to L_i or the remembered
// build of L_i, unless a has U edges in X_i and that build together. At the step that last changed
// L_i, this was the check build-maximal.
void CheckNothingAddable(const Hypergraph& h, const Constants& p, const Snapshot& now,
                         const Fail& fail) {
  fail.Ran(Check::kRememberedBuild);
  BMultiset taken(h);
  auto degree = h.MapOverA<std::uint64_t>();
  for (std::size_t i = 1; i < now.depth(); ++i) {
    const Layer& layer = now.layers[i];
    for (const auto& edges : {layer.x, layer.y, layer.remembered_x, layer.remembered_y}) {
      for (const EdgeId e : edges) taken.Add(e);
    }
    for (const auto& edges : {layer.x, layer.remembered_x}) {
      for (const EdgeId e : edges) ++degree[h.a(e)];
    }
    for (const AVertex a : now.Parents(h, i)) {
      for (const EdgeId e : h.edges_of(a)) {
        if (degree[a] >= p.U || !taken.Avoids(e)) continue;
        fail(Check::kRememberedBuild, i, {e},
             "the edge meets neither the layers up to this one nor its remembered build");
      }
    }
    for (const auto& edges : {layer.remembered_x, layer.remembered_y}) {
      for (const EdgeId e : edges) taken.Remove(e);
    }
  }
}

}  // namespace

void CheckLemmasOfLayer(const Constants& p, std::size_t i, const Layer& layer,
                        const std::vector<EdgeId>& free, std::size_t y_below, const Fail& fail) {
  CheckNotCollapsible(p, i, layer, free, fail);
  CheckRememberedBuildIsSmall(p, i, layer, fail);
  CheckGrowth(p, i, layer, y_below, fail);
}

void CheckLemmas(const Hypergraph& h, const Constants& p, const Snapshot& now, const Fail& fail) {
  if (now.depth() <= 1) return;
  BMultiset matched(h);
  for (const AVertex a : now.matched) matched.Add(now.edge_of[a]);
  std::size_t y_below = 1;
  for (std::size_t i = 1; i < now.depth(); ++i) {
    const Layer& layer = now.layers[i];
    std::vector<EdgeId> free;
    std::ranges::copy_if(layer.x, std::back_inserter(free),
                         [&](EdgeId e) { return matched.Avoids(e); });
    CheckLemmasOfLayer(p, i, layer, free, y_below, fail);
    y_below += layer.y.size();
  }
  CheckNothingAddable(h, p, now, fail);
}

}  // namespace hypermatch
