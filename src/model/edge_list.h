#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "src/model/ids.h"

namespace hypermatch {

// A view of one edge. It lives as long as the list it came from stays unchanged.
struct Edge {
  AVertex a;
  std::span<const BVertex> bs;
};

// Edges in order, stored flat and indexed from 0. Nothing about them is validated.
class EdgeList {
 public:
  struct Iterator {
    const EdgeList* list;
    std::size_t index;
    Edge operator*() const { return (*list)[index]; }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  // `edge` must not be a view into this list.
  void Add(Edge edge) {
    if (as_.empty()) width_ = edge.bs.size();
    if (starts_.empty() && edge.bs.size() != width_) {
      for (std::size_t i = 0; i <= size(); ++i) starts_.push_back(i * width_);
    }
    as_.push_back(edge.a);
    for (const BVertex b : edge.bs) bs_.push_back(b);
    if (!starts_.empty()) starts_.push_back(bs_.size());
  }

  void Reserve(std::size_t edges, std::size_t incidences) {
    as_.reserve(edges);
    bs_.reserve(incidences);
  }

  Edge operator[](std::size_t i) const {
    if (starts_.empty()) return {as_[i], {bs_.data() + i * width_, width_}};
    return {as_[i], {bs_.data() + starts_[i], bs_.data() + starts_[i + 1]}};
  }
  std::size_t size() const { return as_.size(); }
  bool empty() const { return as_.empty(); }
  // The number of B vertices, summed over the edges.
  std::size_t incidences() const { return bs_.size(); }
  Iterator begin() const { return {this, 0}; }
  Iterator end() const { return {this, size()}; }
  bool operator==(const EdgeList&) const = default;

 private:
  std::vector<AVertex> as_;
  std::vector<BVertex> bs_;
  // While all edges have `width_` B vertices, starts_ is empty, which saves a cache miss an edge.
  std::size_t width_ = 0;
  std::vector<std::size_t> starts_;
};

}  // namespace hypermatch
