#pragma once

#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <span>
#include <vector>

#include "src/model/ids.h"

namespace hypermatch {

// A view of one edge. It lives as long as the list it came from stays unchanged.
struct Edge {
  AVertex a;
  std::span<const BVertex> bs;
};

// From any container of numbers or of B vertices. Throws as ToId does.
template <class Numbers>
std::vector<BVertex> ToBVertices(const Numbers& numbers) {
  std::vector<BVertex> bs;
  bs.reserve(std::size(numbers));
  for (const auto number : numbers) bs.push_back(ToId<BVertex>(number));
  return bs;
}

// Edges in order, stored flat and indexed from 0. Nothing about them is validated.
class EdgeList {
 public:
  struct Iterator {
    struct Arrow {
      Edge edge;
      const Edge* operator->() const { return &edge; }
    };
    using iterator_category = std::forward_iterator_tag;
    using value_type = Edge;
    using reference = Edge;
    using pointer = Arrow;
    using difference_type = std::ptrdiff_t;

    const EdgeList* list;
    std::size_t index;
    Edge operator*() const { return (*list)[index]; }
    Arrow operator->() const { return {**this}; }
    Iterator& operator++() { return *this = {list, index + 1}; }
    Iterator operator++(int) { return {list, index++}; }
    bool operator==(const Iterator&) const = default;
  };

  // `edge` must not be a view into this list.
  void Add(Edge edge) {
    const std::size_t words = 1 + edge.bs.size();
    if (empty()) stride_ = words;
    if (!mixed_ && words != stride_) {
      mixed_ = true;
      for (std::size_t i = 0; i <= size_; ++i) starts_.push_back(i * stride_);
    }
    words_.push_back(BVertex{Number(edge.a)});
    for (const BVertex b : edge.bs) words_.push_back(b);
    if (mixed_) starts_.push_back(words_.size());
    ++size_;
  }

  // With ids or plain numbers: Add(1, {5, 6}), or any container of them. Throws as ToId does.
  template <class A, class Numbers>
  void Add(A a, const Numbers& bs) {
    Add({ToId<AVertex>(a), ToBVertices(bs)});
  }
  template <class A, class B = BVertex>
  void Add(A a, std::initializer_list<B> bs) {
    Add({ToId<AVertex>(a), ToBVertices(bs)});
  }

  void Reserve(std::size_t edges, std::size_t incidences);

  Edge operator[](std::size_t i) const {
    if (mixed_) [[unlikely]]
      return At(starts_[i], starts_[i + 1] - starts_[i]);
    return At(i * stride_, stride_);
  }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  // The number of B vertices, summed over the edges.
  std::size_t incidences() const { return words_.size() - size_; }
  Iterator begin() const { return {this, 0}; }
  Iterator end() const { return {this, size()}; }
  bool operator==(const EdgeList&) const = default;

 private:
  Edge At(std::size_t start, std::size_t words) const {
    return {AVertex{Number(words_[start])}, {words_.data() + start + 1, words - 1}};
  }

  // Each edge's A vertex and then its B vertices, so that reading an edge is one cache miss.
  std::vector<BVertex> words_;
  std::size_t size_ = 0;
  // Every edge takes `stride_` words, or else they are mixed and starts_ says where each begins.
  bool mixed_ = false;
  std::size_t stride_ = 0;
  std::vector<std::size_t> starts_;
};

}  // namespace hypermatch
