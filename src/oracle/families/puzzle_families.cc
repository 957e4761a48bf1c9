// Hypergraphs for solvers that backtrack, such as dancing links.
#include <algorithm>

#include "src/oracle/families/catalogue.h"
#include "src/oracle/families/random.h"

namespace hypermatch {
namespace {

// B is cut into one block for each A vertex. For an instance with no perfect matching, call two
// vertices of every other block red, and one of the last block. Every edge then gets an even number
// of red vertices, but a perfect matching would cover them all, and their number is odd.
Generated MakePartition(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  const std::uint32_t size = arguments.Count("rank") - 1;
  const std::uint32_t degree = arguments.Count("decoys") + 1;
  const bool matchable = arguments.Word("matchable") == "yes";
  arguments.NeedEdges(std::uint64_t{n} * degree);
  HypergraphBuilder builder(n, std::uint64_t{n} * size, size + 1);
  const auto is_red = [&](BVertex b) {
    const std::uint32_t block = (Number(b) - 1) / size;
    const std::uint32_t reds = block == n - 1 ? 1 : block % 2 == 0 ? 2 : 0;
    return !matchable && (Number(b) - 1) % size < reds;
  };
  Random random(arguments.seed());
  std::vector<BVertex> bs;
  for (const AVertex a : IdRange<AVertex>(n)) {
    const std::uint32_t place = random.Below(degree);
    for (std::uint32_t i = 0; i < degree; ++i) {
      Sample(builder.num_b(), size, random, bs);
      for (std::uint32_t k = 0; k < size && i == place; ++k) {
        bs[k] = BVertex{(Number(a) - 1) * size + k + 1};
      }
      while (std::ranges::count_if(bs, is_red) % 2 == 1) Sample(builder.num_b(), size, random, bs);
      builder.AddEdge(a, bs);
    }
  }
  return {builder.Build(), matchable};
}

// The two places of pair a are a+1 apart. All places sum to n(2n+1), whose parity rules out n mod 4
// of 1 or 2, and pairings are known for every other n.
Generated MakeLangford(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  arguments.NeedEdges(std::uint64_t{3} * n * (n - 1) / 2);
  HypergraphBuilder builder(n, std::uint64_t{2} * n, 3);
  for (std::uint32_t a = 1; a <= n; ++a) {
    for (std::uint32_t left = 1; left + a + 1 <= 2 * n; ++left) {
      builder.AddEdge(a, {left, left + a + 1});
    }
  }
  return {builder.Build(), n % 4 == 0 || n % 4 == 3};
}

// B has the n columns, and then the 2n-1 diagonals of each direction.
Generated MakeQueens(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  arguments.NeedEdges(std::uint64_t{n} * n);
  HypergraphBuilder builder(n, 5 * n - 2, 4);
  for (std::uint32_t row = 1; row <= n; ++row) {
    for (std::uint32_t column = 1; column <= n; ++column) {
      builder.AddEdge(row, {column, n + row + column - 1, 4 * n - 1 + row - column});
    }
  }
  return {builder.Build(), n != 2 && n != 3};
}

}  // namespace

std::vector<Family> PuzzleFamilies() {
  const Epsilon half;
  return {
      {"partition",
       "random edges, of which a perfect matching must use every B vertex; with no decoys, every "
       "edge too",
       "a bound that is off by one where nothing is to spare, and a limit on depth",
       half,
       true,
       {{"a", "|A|", "6", 2, kMaxVertices},
        {"decoys", "further edges for each A vertex", "2", 0, kMaxEdges},
        MatchableOption(),
        RankOption("3", 3)},
       MakePartition},
      {"langford",
       "Langford pairs, which use every B vertex and exist exactly if |A| mod 4 is 0 or 3",
       "links and counts that backtracking does not restore",
       half,
       false,
       {{"a", "|A|, the number of pairs", "7", 1, 8'000}},
       MakeLangford,
       3},
      {"queens",
       "the n queens problem, with rows as A, and columns and diagonals as B",
       "demanding that every B vertex be used, or letting one be used twice",
       half,
       false,
       {{"a", "|A|, the number of queens", "8", 1, 10'000}},
       MakeQueens,
       4},
  };
}

}  // namespace hypermatch
