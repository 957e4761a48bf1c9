// Changes to an instance that alter neither tau nor whether it has a perfect matching.
#pragma once

#include <cstdint>

#include "src/model/hypergraph.h"
#include "src/oracle/families/random.h"

namespace hypermatch {

// A and B, or the edges, numbered from the other end.
Hypergraph VerticesReversed(const Hypergraph& h);
Hypergraph EdgesReversed(const Hypergraph& h);

// New numbers for A and B. The edges keep their order.
Hypergraph Relabelled(const Hypergraph& h, Random& random);

// The edges, and the B vertices in each, in a new order.
Hypergraph Reordered(const Hypergraph& h, Random& random);

// Each edge `copies` times in a row, with its B vertices in a new order each time.
Hypergraph Repeated(const Hypergraph& h, std::uint32_t copies, Random& random);

}  // namespace hypermatch
