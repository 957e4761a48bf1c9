#include "invariants/state.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace hypermatch {
namespace {

// Takes the last `count` edges out of a list, and out of the bag that counts them.
void TakeLast(std::size_t count, std::vector<EdgeId>& list, EdgeBag& bag) {
  for (const EdgeId e : std::span(list).last(count)) bag.Erase(e);
  list.resize(list.size() - count);
}

}  // namespace

State::State(const Hypergraph& h)
    : h_(h),
      edge_of_a_(h.MapOverA<EdgeId>()),
      edge_of_b_(h.MapOverB<EdgeId>()),
      all_x_(h),
      all_y_(h) {}

std::vector<EdgeId> State::Blockers(EdgeId e) const {
  std::vector<EdgeId> blockers;
  for (const BVertex b : h_.bs(e)) {
    const EdgeId f = matched_by(b);
    if (f != kNoEdge && std::ranges::count(blockers, f) == 0) blockers.push_back(f);
  }
  return blockers;
}

bool State::IsImmediatelyAddable(EdgeId e) const {
  for (const BVertex b : h_.bs(e)) {
    if (matched_by(b) != kNoEdge) return false;
  }
  return true;
}

std::vector<EdgeId> State::ImmediatelyAddableInTop() const {
  std::vector<EdgeId> free;
  std::ranges::copy_if(top().x, std::back_inserter(free),
                       [&](EdgeId e) { return IsImmediatelyAddable(e); });
  return free;
}

bool State::AvoidsTree(EdgeId e) const {
  return std::ranges::none_of(h_.bs(e), [&](BVertex b) { return InTree(b); });
}

void State::StartTree(AVertex root) {
  now_.roots.push_back(root);
  now_.has_tree = true;
}

void State::PushLayer() { now_.layers.emplace_back(); }

void State::Add(EdgeId e) {
  Layer& layer = now_.layers.back();
  layer.x.push_back(e);
  all_x_.Insert(e);
  for (const EdgeId f : Blockers(e)) {
    layer.y.push_back(f);
    all_y_.Insert(f);
  }
}

void State::Commit() {
  now_.layers.back().remembered_x.clear();
  now_.layers.back().remembered_y.clear();
}

void State::Remember(std::span<const EdgeId> es) {
  Layer& layer = now_.layers.back();
  layer.remembered_x.assign(es.begin(), es.end());
  layer.remembered_y.clear();
  for (const EdgeId e : es) std::ranges::copy(Blockers(e), std::back_inserter(layer.remembered_y));
  TakeLast(layer.remembered_x.size(), layer.x, all_x_);
  TakeLast(layer.remembered_y.size(), layer.y, all_y_);
}

void State::MakeRoomFor(std::span<const EdgeId> es) {
  for (const EdgeId e : top().x) all_x_.Erase(e);
  for (const EdgeId f : top().y) all_y_.Erase(f);
  now_.layers.pop_back();
  now_.has_tree = depth() > 0;

  for (const EdgeId e : es) {
    const EdgeId replaced = std::exchange(edge_of_a_[h_.a(e)], kNoEdge);
    if (replaced == kNoEdge) continue;
    now_.matching.erase(replaced);
    for (const BVertex b : h_.bs(replaced)) edge_of_b_[b] = kNoEdge;
  }

  std::vector<EdgeId> unswapped;
  for (const EdgeId f : top().y) {
    if (matched_by(h_.a(f)) == f) {
      unswapped.push_back(f);
    } else {
      all_y_.Erase(f);
    }
  }
  now_.layers.back().y = std::move(unswapped);
}

void State::Match(EdgeId e) {
  now_.matching.insert(e);
  edge_of_a_[h_.a(e)] = e;
  for (const BVertex b : h_.bs(e)) edge_of_b_[b] = e;
}

}  // namespace hypermatch
