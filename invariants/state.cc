#include "invariants/state.h"

namespace hypermatch {

State::State(const Hypergraph& h)
    : h_(h), a_(h.MapOverA<AState>()), b_(h.MapOverB<BState>()), in_y_(h.MapOverA<bool>()) {}

void State::StartTree(AVertex root) {
  roots_.push_back(root);
  layers_[0].y = {root};
  has_tree_ = true;
}

void State::PushLayer() {
  const std::size_t y_below = top().y_below + top().y.size();
  if (++depth_ == layers_.size()) layers_.emplace_back();
  layers_[depth_].y_below = y_below;
  for (const AVertex a : parents(depth_)) a_[a].parent_in = static_cast<std::uint32_t>(depth_);
}

void State::PopLayer() {
  Truncate(0, 0);
  for (const AVertex a : parents(depth_)) a_[a].parent_in = 0;
  layers_[depth_].remembered_x.clear();
  layers_[depth_].remembered_y.clear();
  --depth_;
}

void State::RememberAllAfter(std::size_t x_size, std::size_t y_size) {
  Layer& layer = layers_[depth_];
  const auto x = std::span(layer.x).subspan(x_size);
  layer.remembered_x.assign(x.begin(), x.end());
  layer.remembered_y = EdgesAt(std::span(layer.y).subspan(y_size));
  Truncate(x_size, y_size);
}

void State::Swap(EdgeId e) {
  const auto [a, bs] = h_.edge(e);
  const EdgeId old = std::exchange(a_[a].matched_by, e);
  if (old == kNoEdge) {
    matched_.push_back(a);
  } else {
    for (const BVertex b : h_.bs(old)) b_[b].owner = kNoVertex;
  }
  for (const BVertex b : bs) b_[b].owner = a;
  in_y_[a] = false;
}

void State::PruneY() {
  KeepIf(layers_[depth_].y, [&](AVertex a) { return in_y_[a]; });
}

std::vector<EdgeId> State::EdgesAt(std::span<const AVertex> vertices) const {
  std::vector<EdgeId> edges;
  for (const AVertex a : vertices) {
    if (matched_by(a) != kNoEdge) edges.push_back(matched_by(a));
  }
  return edges;
}

void State::Truncate(std::size_t x_size, std::size_t y_size) {
  Layer& layer = layers_[depth_];
  for (const EdgeId e : std::span(layer.x).subspan(x_size)) {
    const auto [a, bs] = h_.edge(e);
    --a_[a].degree;
    for (const BVertex b : bs) b_[b].in_x = false;
  }
  for (const AVertex a : std::span(layer.y).subspan(y_size)) in_y_[a] = false;
  layer.x.resize(x_size);
  layer.y.resize(y_size);
}

}  // namespace hypermatch
