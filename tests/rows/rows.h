// Instances for the tests of src/exact, written as rows of numbers.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "src/model/hypergraph.h"
#include "src/oracle/families/random.h"
#include "src/oracle/families/transform.h"

namespace hypermatch {

using N = std::uint32_t;
using Rows = std::vector<std::vector<N>>;  // each an A vertex, then B vertices

inline Hypergraph From(const Rows& rows) {
  N num_a = 0;
  N num_b = 0;
  std::size_t rank = 2;
  for (const std::vector<N>& row : rows) {
    num_a = std::max(num_a, row[0]);
    num_b = std::max(num_b, *std::max_element(row.begin() + 1, row.end()));
    rank = std::max(rank, row.size());
  }
  HypergraphBuilder builder(num_a, num_b, rank);
  for (const std::vector<N>& row : rows) {
    std::vector<BVertex> bs;
    for (std::size_t i = 1; i < row.size(); ++i) bs.push_back(BVertex{row[i]});
    builder.AddEdge(AVertex{row[0]}, bs);
  }
  return builder.Build();
}

// Nothing can then be read from the order of the edges or of their vertices.
inline Hypergraph Shuffled(const Rows& rows) {
  Random random(1);
  return Reordered(Relabelled(From(rows), random), random);
}

inline Rows operator+(Rows x, const Rows& y) {
  x.insert(x.end(), y.begin(), y.end());
  return x;
}

// The row edge(i, j) for i = 1..n and j = 1..m, unless it is empty.
template <class Make>
Rows Table(N n, N m, const Make& edge) {
  Rows rows;
  for (N i = 1; i <= n; ++i) {
    for (N j = 1; j <= m; ++j) {
      if (std::vector<N> row = edge(i, j); !row.empty()) rows.push_back(std::move(row));
    }
  }
  return rows;
}

// On the vertices after `a` and `b`.
inline Rows LatinSquare(N n, N a = 0, N b = 0) {
  return Table(n, n, [=](N i, N j) { return std::vector{a + i, b + j, b + n + 1 + (i + j) % n}; });
}

inline Rows Langford(N n) {
  return Table(n, 2 * n, [n](N k, N slot) {
    return slot + k + 1 <= 2 * n ? std::vector{k, slot, slot + k + 1} : std::vector<N>();
  });
}

inline Rows Queens(N n) {
  return Table(n, n, [n](N i, N j) { return std::vector{i, j, n + i + j, 4 * n + 1 + i - j}; });
}

// Each of n vertices after `a` may take any one of the m vertices after `b`.
inline Rows Singles(N n, N m, N a = 0, N b = 0) {
  return Table(n, m, [=](N i, N j) { return std::vector{a + i, b + j}; });
}

// The same with any two of them.
inline Rows Pairs(N n, N m, N a = 0, N b = 0) {
  return Table(n, m * m, [=](N i, N j) {
    return j / m < j % m ? std::vector{a + i, b + 1 + j / m, b + 1 + j % m} : std::vector<N>();
  });
}

// Each takes one of m holes, and with it one of `others` vertices that are not scarce.
inline Rows Holes(N n, N m, N others) {
  return Table(n, m, [=](N i, N j) { return std::vector{i, j, m + 1 + (i * 7 + j * j) % others}; });
}

}  // namespace hypermatch
