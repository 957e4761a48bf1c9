#include "invariants/state.h"

#include <algorithm>
#include <utility>

namespace hypermatch {

State::State(const Hypergraph& h)
    : h_(h),
      now_{.edge_of = h.MapOverA<EdgeId>()},
      edge_of_b_(h.MapOverB<EdgeId>()),
      degree_(h.MapOverA<std::uint32_t>()),
      tree_b_(h) {}

bool State::IsImmediatelyAddable(EdgeId e) const {
  return std::ranges::none_of(h_.bs(e), [&](BVertex b) { return matched_by(b) != kNoEdge; });
}

std::vector<EdgeId> State::ImmediatelyAddableInTop() const {
  std::vector<EdgeId> free = top().x;
  std::erase_if(free, [&](EdgeId e) { return !IsImmediatelyAddable(e); });
  return free;
}

void State::StartTree(AVertex root) {
  now_.roots.push_back(root);
  now_.has_tree = true;
}

void State::PushLayer() { now_.layers.emplace_back(); }

void State::Add(EdgeId e) {
  Layer& layer = now_.layers.back();
  layer.x.push_back(e);
  ++degree_[h_.a(e)];
  tree_b_.Add(e);

  ForEachBlocker(e, [&](EdgeId f) {
    layer.y.push_back(f);
    ++tree_a_size_;
    tree_b_.Add(f);
  });
}

void State::Commit() {
  now_.layers.back().remembered_x.clear();
  now_.layers.back().remembered_y.clear();
}

void State::Remember(std::span<const EdgeId> es) {
  Layer& layer = now_.layers.back();
  layer.remembered_x.assign(es.begin(), es.end());
  layer.remembered_y.clear();
  for (const EdgeId e : es) ForEachBlocker(e, [&](EdgeId f) { layer.remembered_y.push_back(f); });
  // They are the last edges of X_l and of Y_l.
  layer.x.resize(layer.x.size() - layer.remembered_x.size());
  layer.y.resize(layer.y.size() - layer.remembered_y.size());
  Forget(layer.remembered_x, layer.remembered_y);
}

void State::MakeRoomFor(std::span<const EdgeId> es) {
  Forget(top().x, top().y);
  now_.layers.pop_back();
  now_.has_tree = depth() > 0;

  for (const EdgeId e : es) {
    const EdgeId replaced = std::exchange(now_.edge_of[h_.a(e)], kNoEdge);
    if (replaced == kNoEdge) {
      now_.matched.push_back(h_.a(e));
    } else {
      for (const BVertex b : h_.bs(replaced)) edge_of_b_[b] = kNoEdge;
    }
  }

  std::vector<EdgeId>& y = now_.layers.back().y;
  const auto swapped =
      std::partition(y.begin(), y.end(), [&](EdgeId f) { return matched_by(h_.a(f)) == f; });
  Forget({}, {swapped, y.end()});
  y.erase(swapped, y.end());
}

void State::Match(EdgeId e) {
  now_.edge_of[h_.a(e)] = e;
  for (const BVertex b : h_.bs(e)) edge_of_b_[b] = e;
}

void State::Forget(std::span<const EdgeId> x, std::span<const EdgeId> y) {
  for (const EdgeId e : x) {
    --degree_[h_.a(e)];
    tree_b_.Remove(e);
  }
  for (const EdgeId f : y) tree_b_.Remove(f);
  tree_a_size_ -= y.size();
}

}  // namespace hypermatch
