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
  VertexMap(std::uint32_t count, std::size_t uses) {
    if (count <= 4 * uses + 1024) dense_.resize(std::size_t{count} + 1);
  }

  Value& operator[](Vertex v) { return dense_.empty() ? Sparse(v) : dense_[Number(v)].value; }
  const Value& operator[](Vertex v) const {
    return dense_.empty() ? Sparse(v) : dense_[Number(v)].value;
  }

 private:
  // Keeps std::vector from packing a bool.
  struct Slot {
    Value value;
  };

  [[gnu::cold, gnu::noinline]] Value& Sparse(Vertex v) { return sparse_[v]; }
  [[gnu::cold, gnu::noinline]] const Value& Sparse(Vertex v) const {
    static constexpr Value kUnset{};
    const auto found = sparse_.find(v);
    return found == sparse_.end() ? kUnset : found->second;
  }

  std::vector<Slot> dense_;
  std::unordered_map<Vertex, Value> sparse_;
};

}  // namespace hypermatch
