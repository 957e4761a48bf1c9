#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "src/model/ids.h"

namespace hypermatch {

// A value for each vertex 0..count of one side, Value{} at first. It is a flat array, unless far
// more vertices are declared than will be used: memory must follow the edges, not the header.
template <Id Vertex, class Value>
class VertexMap {
 public:
  VertexMap(std::uint32_t count, std::size_t uses)
      : is_dense_(count <= 4 * uses + 1024), dense_(is_dense_ ? std::size_t{count} + 1 : 0) {}

  Value& operator[](Vertex v) {
    if (is_dense_) [[likely]]
      return dense_[Number(v)].value;
    return Sparse(v);
  }
  const Value& operator[](Vertex v) const {
    if (is_dense_) [[likely]]
      return dense_[Number(v)].value;
    return Sparse(v);
  }

 private:
  // Keeps std::vector from packing a bool.
  struct Slot {
    Value value;
  };

  [[gnu::noinline]] Value& Sparse(Vertex v) { return sparse_[v]; }
  [[gnu::noinline, gnu::pure]] const Value& Sparse(Vertex v) const {
    static constexpr Value kUnset{};
    const auto found = sparse_.find(v);
    return found == sparse_.end() ? kUnset : found->second;
  }

  bool is_dense_;
  std::vector<Slot> dense_;
  std::unordered_map<Vertex, Value> sparse_;
};

}  // namespace hypermatch
