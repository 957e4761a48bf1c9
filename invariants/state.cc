#include "invariants/state.h"

#include <span>

namespace hypermatch {

State::State(const Hypergraph& h)
    : h_(h),
      a_(h.MapOverA<AState>()),
      owner_(h.MapOverB<AVertex>()),
      in_x_(h.MapOverB<bool>()),
      in_y_(h.MapOverA<bool>()) {}

void State::StartTree(AVertex root) {
  roots_.push_back(root);
  layers_[0].a_of_y = {root};
  a_[root].parent_in = 1;
  has_tree_ = true;
}

void State::EndTree() {
  a_[root()].parent_in = 0;
  has_tree_ = false;
}

void State::PushLayer() {
  const std::size_t y_below = top().y_below + top().a_of_y.size();
  if (++depth_ == layers_.size()) layers_.emplace_back();
  layers_[depth_].y_below = y_below;
}

void State::PopLayer() {
  Truncate(0, 0);
  layers_[depth_].remembered_x.clear();
  layers_[depth_].remembered_y.clear();
  --depth_;
}

void State::Add(EdgeId e) {
  Layer& layer = layers_[depth_];
  const auto [a, bs] = h_.edge(e);
  layer.x.push_back(e);
  ++a_[a].degree;
  for (const BVertex b : bs) {
    in_x_[b] = true;
    const AVertex blocker = owner_[b];
    if (blocker == kNoVertex || in_y_[blocker]) continue;
    in_y_[blocker] = true;
    AState& vertex = a_[blocker];
    vertex.parent_in = static_cast<std::uint32_t>(depth_ + 1);
    layer.y.push_back(vertex.matched_by);
    layer.a_of_y.push_back(blocker);
  }
}

void State::RememberAllAfter(std::size_t x_size, std::size_t y_size) {
  Layer& layer = layers_[depth_];
  const auto x = std::span(layer.x).subspan(x_size);
  const auto y = std::span(layer.y).subspan(y_size);
  layer.remembered_x.assign(x.begin(), x.end());
  layer.remembered_y.assign(y.begin(), y.end());
  Truncate(x_size, y_size);
}

void State::Swap(EdgeId e) {
  const auto [a, bs] = h_.edge(e);
  const EdgeId old = a_[a].matched_by;
  if (old == kNoEdge) {
    matched_.push_back(a);
  } else {
    for (const BVertex b : h_.bs(old)) owner_[b] = kNoVertex;
  }
  a_[a].matched_by = e;
  for (const BVertex b : bs) owner_[b] = a;
}

void State::PruneY() {
  Layer& layer = layers_[depth_];
  std::size_t kept = 0;
  for (std::size_t k = 0; k < layer.y.size(); ++k) {
    if (matched_by(layer.a_of_y[k]) == layer.y[k]) {
      layer.y[kept] = layer.y[k];
      layer.a_of_y[kept++] = layer.a_of_y[k];
    } else {
      LeaveY(layer.a_of_y[k]);
    }
  }
  layer.y.resize(kept);
  layer.a_of_y.resize(kept);
}

void State::Truncate(std::size_t x_size, std::size_t y_size) {
  Layer& layer = layers_[depth_];
  for (const EdgeId e : std::span(layer.x).subspan(x_size)) {
    const auto [a, bs] = h_.edge(e);
    --a_[a].degree;
    for (const BVertex b : bs) in_x_[b] = false;
  }
  for (const AVertex a : std::span(layer.a_of_y).subspan(y_size)) LeaveY(a);
  layer.x.resize(x_size);
  layer.y.resize(y_size);
  layer.a_of_y.resize(y_size);
}

void State::LeaveY(AVertex a) {
  in_y_[a] = false;
  a_[a].parent_in = 0;
}

}  // namespace hypermatch
