#include "invariants/state.h"

namespace hypermatch {

State::State(const Hypergraph& h) : h_(h), a_(h.MapOverA<AState>()), b_(h.MapOverB<BState>()) {}

void State::StartTree(AVertex root) {
  roots_.push_back(root);
  a_[root].parent_in = 1;
  has_tree_ = true;
}

void State::EndTree() {
  a_[root()].parent_in = 0;
  has_tree_ = false;
}

void State::PushLayer() {
  const std::size_t y_below = depth_ == 0 ? 1 : top().y_below + top().y.size();
  if (++depth_ == layers_.size()) layers_.emplace_back();
  layers_[depth_].y_below = y_below;
}

void State::PopLayer() {
  Layer& layer = layers_[depth_--];
  Unmark(layer.x, layer.y);
  layer.x.clear();
  layer.y.clear();
  layer.remembered_x.clear();
  layer.remembered_y.clear();
}

void State::Add(EdgeId e) {
  Layer& layer = layers_[depth_];
  layer.x.push_back(e);
  ++a_[h_.a(e)].degree;
  for (const BVertex b : h_.bs(e)) {
    BState& vertex = b_[b];
    vertex.in_x = true;
    if (vertex.matched_by == kNoEdge || vertex.in_y) continue;
    const Edge blocker = h_.edge(vertex.matched_by);
    layer.y.push_back(vertex.matched_by);
    a_[blocker.a].parent_in = static_cast<std::uint32_t>(depth_ + 1);
    for (const BVertex other : blocker.bs) b_[other].in_y = true;
  }
}

void State::RememberAllAfter(std::size_t x_size, std::size_t y_size) {
  Layer& layer = layers_[depth_];
  const auto x = std::span(layer.x).subspan(x_size);
  const auto y = std::span(layer.y).subspan(y_size);
  Unmark(x, y);
  layer.remembered_x.assign(x.begin(), x.end());
  layer.remembered_y.assign(y.begin(), y.end());
  layer.x.resize(x_size);
  layer.y.resize(y_size);
}

void State::Swap(EdgeId e) {
  const AVertex a = h_.a(e);
  const EdgeId old = a_[a].matched_by;
  if (old == kNoEdge) {
    matched_.push_back(a);
  } else {
    for (const BVertex b : h_.bs(old)) b_[b].matched_by = kNoEdge;
  }
  a_[a].matched_by = e;
  for (const BVertex b : h_.bs(e)) b_[b].matched_by = e;
}

void State::PruneY() {
  std::erase_if(layers_[depth_].y, [&](const EdgeId& f) {
    if (matched_by(h_.a(f)) == f) return false;
    Unmark({}, {&f, 1});
    return true;
  });
}

void State::Unmark(std::span<const EdgeId> x, std::span<const EdgeId> y) {
  for (const EdgeId e : x) {
    --a_[h_.a(e)].degree;
    for (const BVertex b : h_.bs(e)) b_[b].in_x = false;
  }
  for (const EdgeId f : y) {
    a_[h_.a(f)].parent_in = 0;
    for (const BVertex b : h_.bs(f)) b_[b].in_y = false;
  }
}

}  // namespace hypermatch
