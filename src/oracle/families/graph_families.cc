// Graphs that trouble the usual matchers: regular shapes, and traps for a search along paths.
#include <algorithm>
#include <utility>

#include "src/oracle/families/catalogue.h"
#include "src/oracle/families/random.h"

namespace hypermatch {
namespace {

// The cells of one colour of a chessboard are A. Cells 2k and 2k+1 differ in colour at any width.
Generated MakeGrid(const Arguments& arguments) {
  const std::uint32_t width = arguments.Count("width");
  const std::uint32_t height = arguments.Count("height");
  const std::uint64_t cells = std::uint64_t{width} * height;
  HypergraphBuilder graph =
      NewGraph(arguments, (cells + 1) / 2, cells / 2, 2 * cells - width - height);
  const auto number = [&](std::uint32_t x, std::uint32_t y) { return (y * width + x) / 2 + 1; };
  for (std::uint32_t y = 0; y < height; ++y) {
    for (std::uint32_t x = y % 2; x < width; x += 2) {
      const std::uint32_t a = number(x, y);
      if (y > 0) graph.AddEdge(a, {number(x, y - 1)});
      if (x > 0) graph.AddEdge(a, {number(x - 1, y)});
      if (x + 1 < width) graph.AddEdge(a, {number(x + 1, y)});
      if (y + 1 < height) graph.AddEdge(a, {number(x, y + 1)});
    }
  }
  return {graph.Build(), cells % 2 == 0};
}

Generated MakeBand(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  const std::uint32_t width = std::min(arguments.Count("width"), n - 1);
  const std::uint64_t corners = std::uint64_t{width} * (width + 1);
  HypergraphBuilder graph = NewGraph(arguments, n, n, std::uint64_t{n} * (2 * width + 1) - corners);
  for (std::uint32_t a = 1; a <= n; ++a) {
    for (std::uint32_t b = a > width ? a - width : 1; b <= std::min(n, a + width); ++b) {
      graph.AddEdge(a, {b});
    }
  }
  return {graph.Build(), true};
}

Generated MakeTriangle(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  HypergraphBuilder graph = NewGraph(arguments, n, n, std::uint64_t{n} * (n + 1) / 2);
  for (std::uint32_t a = 1; a <= n; ++a) {
    for (std::uint32_t b = 1; b <= n + 1 - a; ++b) graph.AddEdge(a, {b});
  }
  return {graph.Build(), true};
}

Generated MakeCycle(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  HypergraphBuilder graph = NewGraph(arguments, n, n, std::uint64_t{2} * n);
  for (std::uint32_t a = 1; a <= n; ++a) {
    graph.AddEdge(a, {a});
    graph.AddEdge(a, {a % n + 1});
  }
  return {graph.Build(), true};
}

// A union of random perfect matchings. An edge that an earlier one has trades places with another,
// and fewer than 2 * degree of the others are unfit for that.
Generated MakeRegular(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  const std::uint32_t degree = arguments.Count("degree");
  if (n < 2 * degree) throw std::invalid_argument("--a must be at least twice --degree");
  HypergraphBuilder graph = NewGraph(arguments, n, n, std::uint64_t{n} * degree);
  Random random(arguments.seed());
  std::vector<std::vector<std::uint32_t>> matchings;
  const auto has = [&](std::uint32_t i, std::uint32_t b) {
    return std::ranges::any_of(matchings, [&](const auto& mates) { return mates[i] == b; });
  };
  while (matchings.size() < degree) {
    std::vector<std::uint32_t> mates = random.Permutation(n);
    for (std::uint32_t i = 0; i < n; ++i) {
      while (has(i, mates[i])) {
        const std::uint32_t other = random.Below(n);
        if (!has(other, mates[i])) std::swap(mates[i], mates[other]);
      }
    }
    matchings.push_back(std::move(mates));
  }
  for (std::uint32_t i = 0; i < n; ++i) {
    for (const auto& mates : matchings) graph.AddEdge(i + 1, {mates[i]});
  }
  return {graph.Build(), true};
}

// Vertices `first` to `last` each prefer the B vertex of their own number to the next. The one
// after the last is `end`.
void AddChain(HypergraphBuilder& graph, std::uint32_t first, std::uint32_t last,
              std::uint32_t end) {
  for (std::uint32_t a = first; a <= last; ++a) {
    graph.AddEdge(a, {a});
    graph.AddEdge(a, {a == last ? end : a + 1});
  }
}

// The way out of `ladder` is one step long, so a search for shortest paths never enters its dead
// end. Here the way out is as deep as the dead end.
Generated MakeFork(const Arguments& arguments) {
  const std::uint32_t rungs = arguments.Count("rungs");
  const std::uint32_t root = 3 * rungs + 1;
  HypergraphBuilder graph = NewGraph(arguments, root, root, std::uint64_t{8} * rungs - 1);
  const bool exit_first = arguments.Word("exit") == "first";
  const std::uint32_t exit = exit_first ? 1 : 2 * rungs + 1;
  const std::uint32_t before_ladder = exit_first ? rungs : 0;
  if (exit_first) AddChain(graph, exit, exit + rungs - 1, root);
  AddLadder(rungs, [&](std::uint32_t a, std::uint32_t b) {
    graph.AddEdge(before_ladder + a, {before_ladder + b});
  });
  if (!exit_first) AddChain(graph, exit, exit + rungs - 1, root);
  const auto entries =
      exit_first ? std::vector{exit, rungs + 1, rungs + 2} : std::vector{1U, 2U, exit};
  for (const std::uint32_t b : entries) graph.AddEdge(root, {b});
  return {graph.Build(), true};
}

Generated MakeBundle(const Arguments& arguments) {
  const std::uint32_t copies = arguments.Count("copies");
  HypergraphBuilder graph = NewGraph(arguments, 2, 2, std::uint64_t{copies} + 2);
  std::uint32_t edge = 0;
  for (const auto& [a, b] : {std::pair(1U, 1U), {1U, 2U}, {2U, 1U}}) {
    const std::uint32_t times = ++edge == arguments.Count("edge") ? copies : 1;
    for (std::uint32_t i = 0; i < times; ++i) graph.AddEdge(a, {b});
  }
  return {graph.Build(), true};
}

// A phase of Hopcroft-Karp takes only the shortest paths, so each length needs a phase of its own.
Generated MakePhases(const Arguments& arguments) {
  const std::uint64_t count = arguments.Count("paths");
  const std::uint64_t n = count * (count + 1) / 2;
  HypergraphBuilder graph = NewGraph(arguments, n, n, count * count);
  std::uint32_t first = 1;
  for (std::uint32_t length = 1; length <= count; first += length++) {
    const std::uint32_t root = first + length - 1;
    AddChain(graph, first, root - 1, root);
    graph.AddEdge(root, {first});
  }
  return {graph.Build(), true};
}

// The block's B vertices are all needed by the block, so every search that enters it is wasted.
Generated MakeSaturated(const Arguments& arguments) {
  const std::uint32_t block = arguments.Count("block");
  const std::uint32_t degree = arguments.Count("degree");
  const std::uint32_t length = arguments.Count("length");
  const std::uint64_t on_paths = std::uint64_t{arguments.Count("paths")} * length;
  const std::uint64_t n = block + on_paths;
  HypergraphBuilder graph = NewGraph(arguments, n, n, std::uint64_t{block} * degree + 2 * on_paths);
  Random random(arguments.seed());
  for (std::uint32_t a = 1; a <= block; ++a) {
    graph.AddEdge(a, {a});
    for (std::uint32_t i = 1; i < degree; ++i) graph.AddEdge(a, {1 + random.Below(block)});
  }
  for (std::uint32_t first = block + 1; first <= n; first += length) {
    const std::uint32_t root = first + length - 1;
    AddChain(graph, first, root - 1, root);
    graph.AddEdge(root, {1 + random.Below(block)});
    graph.AddEdge(root, {first});
  }
  return {graph.Build(), true};
}

}  // namespace

std::vector<Family> GraphFamilies() {
  const Epsilon zero(0, 1);
  return {
      {"grid",
       "the cells of a board, with the two colours as A and B; it is matchable if their number is "
       "even",
       "a search that enters a dead end again, once the grid is shuffled",
       zero,
       false,
       {{"width", "cells in a row", "8", 1, kMaxVertices},
        {"height", "cells in a column", "8", 1, kMaxVertices}},
       MakeGrid},
      {"band",
       "a band matrix",
       "a search that enters a dead end again, once the band is shuffled",
       zero,
       false,
       {{"a", "|A|", "20", 1, kMaxVertices},
        {"width", "diagonals on each side of the main one", "2", 0, kMaxVertices}},
       MakeBand},
      {"triangle",
       "row i of n has columns 1 to n+1-i, so there is one perfect matching",
       "a greedy start that is never fully undone, and cubic time",
       zero,
       false,
       {{"a", "|A|", "10", 1, kMaxVertices}},
       MakeTriangle},
      {"cycle",
       "one cycle through all vertices",
       "a search that goes round for ever, and relying on a vertex of degree 1",
       zero,
       false,
       {{"a", "|A|", "10", 2, kMaxVertices}},
       MakeCycle},
      {"regular",
       "a random graph in which all vertices have one degree, with no edge repeated",
       "taking the result of Karp-Sipser or another heuristic for a maximum",
       zero,
       true,
       {{"a", "|A|", "20", 2, kMaxVertices}, {"degree", "edges at each vertex", "3", 1, 100}},
       MakeRegular},
      {"fork",
       "a dead end with 2^rungs alternating paths, beside a way out that is as deep",
       "Hopcroft-Karp that does not mark dead ends, and so takes exponential time",
       zero,
       false,
       {{"rungs", "pairs of A vertices in the dead end", "36", 1, kMaxVertices},
        {.name = "exit",
         .help = "whether the way out is listed before the dead end or after it",
         .fallback = "first",
         .words = {"first", "last"}}},
       MakeFork},
      {"bundle",
       "a path of three edges, one of which is listed many times",
       "a stack with one place for each vertex, and a degree that overflows its type",
       zero,
       false,
       {{"copies", "times that the edge is listed", "5000", 1, kMaxEdges},
        {"edge", "which edge that is", "3", 1, 3}},
       MakeBundle},
      {"phases",
       "disjoint augmenting paths, one of each length",
       "a limit on phases, and state that is left over from the last phase",
       zero,
       false,
       {{"paths", "how many; the longest has as many A vertices", "10", 1, 10'000}},
       MakePhases},
      {"saturated",
       "a random block with no B vertex to spare, which many augmenting paths also reach",
       "searching the same dead end from every root, which takes quadratic time",
       zero,
       true,
       {{"block", "A vertices in the block", "20", 1, kMaxVertices},
        {"degree", "edges for each of them", "4", 1, kMaxEdges},
        {"paths", "how many paths", "20", 0, kMaxVertices},
        {"length", "A vertices on each path", "13", 1, kMaxVertices}},
       MakeSaturated},
  };
}

}  // namespace hypermatch
