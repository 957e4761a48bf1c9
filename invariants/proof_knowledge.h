// The literals that a proof has shown, or supposes, to hold of a perfect matching.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "src/model/hypergraph.h"

namespace hypermatch {

class Knowledge {
 public:
  // A variable x, or -x for its negation. Variable e is edge e.
  using Literal = std::int32_t;

  explicit Knowledge(const Hypergraph& h)
      : h_(h),
        known_(std::size_t{h.num_edges()} + 1),
        edge_at_a_(h.MapOverA<EdgeId>()),
        edge_at_b_(h.MapOverB<EdgeId>()) {}

  void AddVariable() { known_.push_back(0); }

  // Its negation is known, or it is an edge that meets another, known edge.
  bool IsFalse(Literal literal) const {
    if (known_[Variable(literal)] == -literal) return true;
    if (!IsEdge(literal)) return false;
    const EdgeId e{Variable(literal)};
    const auto is_other = [e](EdgeId f) { return f != kNoEdge && f != e; };
    return is_other(edge_at_a_[h_.a(e)]) ||
           std::ranges::any_of(h_.bs(e), [&](BVertex b) { return is_other(edge_at_b_[b]); });
  }

  // Makes the literal known, unless it is false. Returns whether that went without a conflict.
  bool Assume(Literal literal) {
    if (IsFalse(literal)) return false;
    if (known_[Variable(literal)] == literal) return true;
    known_[Variable(literal)] = literal;
    order_.push_back(literal);
    if (IsEdge(literal)) PutAtVertices(EdgeId{Variable(literal)}, EdgeId{Variable(literal)});
    return true;
  }

  // How many literals are known.
  std::size_t size() const { return order_.size(); }

  void ForgetAllButFirst(std::size_t count) {
    for (; order_.size() > count; order_.pop_back()) {
      const Literal literal = order_.back();
      known_[Variable(literal)] = 0;
      if (IsEdge(literal)) PutAtVertices(EdgeId{Variable(literal)}, kNoEdge);
    }
  }

 private:
  static std::uint32_t Variable(Literal literal) {
    return static_cast<std::uint32_t>(std::abs(literal));
  }
  bool IsEdge(Literal literal) const { return literal > 0 && Variable(literal) <= h_.num_edges(); }

  void PutAtVertices(EdgeId of, EdgeId value) {
    edge_at_a_[h_.a(of)] = value;
    for (const BVertex b : h_.bs(of)) edge_at_b_[b] = value;
  }

  const Hypergraph& h_;
  std::vector<Literal> known_;  // for each variable: itself, its negation or 0
  std::vector<Literal> order_;  // the known literals, oldest first
  // The known edges are disjoint, so each vertex has at most one.
  VertexMap<AVertex, EdgeId> edge_at_a_;
  VertexMap<BVertex, EdgeId> edge_at_b_;
};

}  // namespace hypermatch
