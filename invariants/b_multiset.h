#pragma once

#include <algorithm>
#include <cstdint>

#include "src/model/hypergraph.h"

namespace hypermatch {

// `B_of F` of spec/Algorithm.v: the B vertices of a list F of edges. It counts how often each
// occurs, since an edge of X overlaps its blockers, and those of an illegal step may overlap too.
class BMultiset {
 public:
  explicit BMultiset(const Hypergraph& h) : h_(h), count_(h.MapOverB<std::uint32_t>()) {}

  void Add(EdgeId e) {
    for (const BVertex b : h_.bs(e)) ++count_[b];
  }
  // e must have been added.
  void Remove(EdgeId e) {
    for (const BVertex b : h_.bs(e)) --count_[b];
  }

  bool Contains(BVertex b) const { return count_[b] > 0; }
  bool Avoids(EdgeId e) const {
    return std::ranges::none_of(h_.bs(e), [&](BVertex b) { return Contains(b); });
  }

 private:
  const Hypergraph& h_;
  VertexMap<BVertex, std::uint32_t> count_;
};

}  // namespace hypermatch
