#pragma once

#include <cstddef>
#include <cstdint>

#include "src/model/hypergraph.h"

namespace hypermatch {

// A multiset F of edges, known only by how often each vertex occurs in it: `count_occ` on the
// lists `A_of F` and `B_of F` of spec/Algorithm.v. It counts, since the edges of an illegal step
// may overlap.
class EdgeBag {
 public:
  explicit EdgeBag(const Hypergraph& h)
      : h_(h), a_count_(h.MapOverA<std::uint32_t>()), b_count_(h.MapOverB<std::uint32_t>()) {}

  void Insert(EdgeId e) {
    ++size_;
    ++a_count_[h_.a(e)];
    for (const BVertex b : h_.bs(e)) ++b_count_[b];
  }

  // e must be in the bag.
  void Erase(EdgeId e) {
    --size_;
    --a_count_[h_.a(e)];
    for (const BVertex b : h_.bs(e)) --b_count_[b];
  }

  std::size_t size() const { return size_; }
  std::uint32_t Degree(AVertex a) const { return a_count_[a]; }
  bool Covers(BVertex b) const { return b_count_[b] > 0; }

 private:
  const Hypergraph& h_;
  std::size_t size_ = 0;
  VertexMap<AVertex, std::uint32_t> a_count_;
  VertexMap<BVertex, std::uint32_t> b_count_;
};

}  // namespace hypermatch
