// Weights for counting, from a search for a fractional perfect matching.
#pragma once

#include <cstdint>
#include <vector>

#include "src/exact/subgraph.h"
#include "src/io/clock.h"

namespace hypermatch {

// Iterative scaling, after Sinkhorn. Each A vertex spreads one unit over its edges, and a B vertex
// that carries more than a little under one unit raises its price. Prices that rise for ever mark
// what is scarce, and their rates of rise approach a solution of the dual linear program.
// This is floating point, so the weights are only a guess. Every A vertex must have an edge.
class Prices {
 public:
  explicit Prices(const Subgraph& g);

  // Returns false as soon as every B vertex has room to spare: then no weights prove anything.
  bool Adjust(std::uint64_t sweeps, Deadline& deadline);

  // How far each price rose in the last Adjust, on a scale from 0 to `top`.
  Weights Rise(std::uint32_t top) const;

 private:
  double Load(std::span<const EdgeId> edges) const;
  void Scale(std::span<const EdgeId> edges, double factor, Deadline& deadline);

  const Subgraph& g_;
  std::vector<double> share_;     // by edge number
  std::vector<double> discount_;  // exp(-price), in the order of b_vertices()
  std::vector<double> earlier_;   // discount_ before the last Adjust
};

}  // namespace hypermatch
