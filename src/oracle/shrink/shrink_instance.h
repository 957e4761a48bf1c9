// Reduces an instance while it keeps some property, by delta debugging.
#pragma once

#include <cstdint>
#include <functional>

#include "src/model/hypergraph.h"

namespace hypermatch {

// How a candidate comes from the instance last kept.
enum class Cut {
  kSubsetOfA,  // A vertices went, with their edges; or isolated B vertices went; or r fell
  kOther,
};

enum class Trial { kKeep, kDiscard, kOutOfBudget };

struct Shrunk {
  Hypergraph graph;
  // No one edge or vertex can go, and r cannot fall. False if the budget ran out first.
  bool minimal = false;
};

// Offers `trial` ever smaller instances, none twice, in an order that depends only on its replies.
// Edges keep their order, and vertices are renumbered from 1 in theirs.
Shrunk ShrinkInstance(Hypergraph graph, const std::function<Trial(const Hypergraph&, Cut)>& trial);

}  // namespace hypermatch
