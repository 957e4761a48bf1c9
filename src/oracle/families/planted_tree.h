// Builds an instance from the alternating tree that its last augmentation is to grow.
//
// Every vertex but the root has a planted edge as its first, and planted edges are disjoint. A
// vertex is numbered before the vertices that block it, and the root last. In the canonical order
// each vertex therefore finds its edges free and takes the planted one, and the root then meets
// exactly the blockers that were planned for it.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "src/model/hypergraph.h"
#include "src/model/parameters.h"
#include "src/oracle/families/family.h"

namespace hypermatch {

class PlantedTree {
 public:
  static constexpr AVertex kRoot{0};

  // Takes the rank and the limit on edges from `arguments`, which must outlive it.
  explicit PlantedTree(const Arguments& arguments)
      : arguments_(arguments), rank_(arguments.Count("rank")) {}

  std::uint32_t rank() const { return rank_; }

  BVertex NewB() { return builder_.AddB(); }

  // An edge with these B vertices, filled up with new ones: to r-1, or to 1 if edges are short.
  void AddEdge(AVertex a, std::vector<BVertex> bs) {
    arguments_.NeedEdges(edges_.size() + 1);
    while (bs.size() < least_size_) bs.push_back(NewB());
    edges_.Add({a, bs});
  }

  // A new A vertex, whose planted edge has these B vertices.
  AVertex Plant(const std::vector<BVertex>& bs) {
    const AVertex a = builder_.AddA();
    AddEdge(a, bs);
    return a;
  }

  // Gives `a` immediately addable edges.
  void AddFree(AVertex a, std::uint32_t count = 1) {
    for (std::uint32_t i = 0; i < count; ++i) AddEdge(a, {});
  }

  // Gives `a` an edge with one blocker, and returns the new vertex that the blocker matches.
  AVertex AddBlocked(AVertex a) {
    const BVertex shared = NewB();
    AddEdge(a, {shared});
    return Plant({shared});
  }

  // Once only. Edges are listed by A vertex, so a pass in file order also takes the planted ones.
  Hypergraph Build() {
    const AVertex root = builder_.AddA();
    for (const Edge edge : edges_) builder_.AddEdge(edge.a == kRoot ? root : edge.a, edge.bs);
    const Hypergraph as_added = builder_.Build();
    for (const AVertex a : as_added.a_vertices()) {
      for (const EdgeId e : as_added.edges_of(a)) builder_.AddEdge(a, as_added.bs(e));
    }
    return builder_.Build();
  }

 private:
  const Arguments& arguments_;
  std::uint32_t rank_;
  std::size_t least_size_ =
      arguments_.Has("edges") && arguments_.Word("edges") == "short" ? 1 : rank_ - 1;
  HypergraphBuilder builder_{0, 0, rank_};
  EdgeList edges_;  // kept here until the root has its number
};

// Of a family whose size follows from them.
inline Parameters ParametersOf(const Arguments& arguments) {
  if (arguments.epsilon().is_zero()) {
    throw std::invalid_argument(
        "this family needs --epsilon above 0: at 0 no layer is wide enough for a lazy rule");
  }
  return {arguments.Count("rank"), arguments.epsilon()};
}

// -1, 0 or 1.
inline int Side(const Arguments& arguments) {
  const std::string& side = arguments.Word("side");
  return side == "below" ? -1 : side == "above" ? 1 : 0;
}

inline Option EdgesOption() {
  return {.name = "edges",
          .help = "with r-1 vertices of B, or with only the one or two that the tree needs",
          .fallback = "full",
          .words = {"full", "short"}};
}

inline Option SideOption(std::string_view help) {
  return {.name = "side", .help = help, .fallback = "equal", .words = {"below", "equal", "above"}};
}

}  // namespace hypermatch
