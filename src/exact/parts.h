// The independent parts of an instance: those that share no vertex.
#pragma once

#include <vector>

#include "src/exact/finding.h"
#include "src/io/clock.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// Its vertices and edges are numbered from 1, in the order that they have in the whole.
struct Part {
  Hypergraph h;
  // What each is in the whole, from index 0.
  std::vector<AVertex> a;
  std::vector<BVertex> b;
  std::vector<EdgeId> edges;
};

// Nothing unless there are at least two, and each A vertex has an edge. Those that are graphs count
// as one, since a matcher gains nothing from having them apart. Throws OutOfTime.
std::vector<Part> Split(const Hypergraph& whole, Deadline& deadline);

// The same in the numbers of the whole. A refutation of a part refutes the whole.
Finding Lifted(Finding found, const Part& part, const Hypergraph& whole);

}  // namespace hypermatch
