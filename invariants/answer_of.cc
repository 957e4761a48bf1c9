#include "invariants/answer_of.h"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include "invariants/distinct.h"

namespace hypermatch {
namespace {

// `certificate_S`: `tree_A` below the top layer, less the vertices that have U edges in the tree or
// an edge in a remembered build.
std::vector<AVertex> CertificateS(const State& state, const Constants& p) {
  std::vector<AVertex> tree_a;
  auto is_remembered = state.graph().MapOverA<bool>();
  for (std::size_t i = 1; i <= state.depth(); ++i) {
    std::ranges::copy(state.parents(i), std::back_inserter(tree_a));
    for (const EdgeId e : state.layer(i).remembered_x) is_remembered[state.graph().a(e)] = true;
  }
  std::erase_if(tree_a, [&](AVertex a) { return state.degree(a) >= p.U || is_remembered[a]; });
  return Distinct(tree_a);
}

// `certificate_T`: `layer_B` and `dropped_B` of every layer.
std::vector<BVertex> CertificateT(const State& state) {
  std::vector<BVertex> t;
  const auto add_b_of = [&](const std::vector<EdgeId>& edges) {
    for (const EdgeId e : edges) std::ranges::copy(state.graph().bs(e), std::back_inserter(t));
  };
  for (const State::Layer& layer : state.snapshot().layers) {
    add_b_of(layer.x);
    add_b_of(layer.y);
    add_b_of(layer.remembered_x);
    add_b_of(layer.remembered_y);
  }
  return Distinct(t);
}

}  // namespace

Answer AnswerOf(const State& state, const Constants& p) {
  if (state.has_tree()) {
    return {Status::kViolation, {}, Certificate{CertificateS(state, p), CertificateT(state)}};
  }
  EdgeList matching;
  for (const AVertex a : state.graph().a_vertices()) {
    matching.Add(state.graph().edge(state.matched_by(a)));
  }
  return {Status::kMatching, std::move(matching)};
}

}  // namespace hypermatch
