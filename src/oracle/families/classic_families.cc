// Fixed constructions that trouble any matcher, whichever algorithm it uses.
#include "src/oracle/families/catalogue.h"

namespace hypermatch {
namespace {

// A bipartite graph as a hypergraph of any rank: each right vertex is a block of r-1 B vertices.
class BlockGraph {
 public:
  BlockGraph(const Arguments& arguments, std::uint64_t num_a, std::uint64_t blocks)
      : bs_(arguments.Count("rank") - 1), builder_(num_a, blocks * bs_.size(), bs_.size() + 1) {
    arguments.NeedVertices(num_a + builder_.num_b());
  }

  void Join(std::uint32_t a, std::uint32_t block) {
    auto next = static_cast<std::uint32_t>((block - 1) * bs_.size());
    for (BVertex& b : bs_) b = BVertex{++next};
    builder_.AddEdge(AVertex{a}, bs_);
  }
  Hypergraph Build() { return builder_.Build(); }

 private:
  std::vector<BVertex> bs_;
  HypergraphBuilder builder_;
};

Generated MakeEmpty(const Arguments& arguments) {
  const std::uint32_t num_a = arguments.Count("a");
  return {HypergraphBuilder(num_a, arguments.Count("b"), arguments.Count("rank")).Build(),
          num_a == 0};
}

// Vertex i prefers block i to block i+1, and the last vertex has only block 1.
Generated MakePath(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  const bool matchable = arguments.Word("matchable") == "yes";
  arguments.NeedEdges(2 * n - (matchable ? 1 : 2));
  const std::uint32_t blocks = matchable ? n : n - 1;
  BlockGraph graph(arguments, n, blocks);
  for (std::uint32_t a = 1; a < n; ++a) {
    graph.Join(a, a);
    if (a < blocks) graph.Join(a, a + 1);
  }
  graph.Join(n, 1);
  return {graph.Build(), matchable};
}

// The last vertex enters at the first rung, and its only way out is listed after that dead end.
Generated MakeLadder(const Arguments& arguments) {
  const std::uint32_t rungs = arguments.Count("rungs");
  const bool matchable = arguments.Word("matchable") == "yes";
  arguments.NeedEdges(6 * rungs - 2 + (matchable ? 3 : 0));
  const std::uint32_t last = 2 * rungs;
  const std::uint32_t root = last + (matchable ? 2 : 1);
  BlockGraph graph(arguments, root, matchable ? root : last);
  AddLadder(rungs, [&](std::uint32_t a, std::uint32_t block) { graph.Join(a, block); });
  graph.Join(root, 1);
  graph.Join(root, 2);
  if (matchable) {
    graph.Join(last + 1, last + 1);
    graph.Join(last + 1, last + 2);
    graph.Join(root, last + 1);
  }
  return {graph.Build(), matchable};
}

// Steps through all choices of one column in each row. False after the last.
bool NextTransversal(std::vector<std::uint32_t>& columns) {
  for (std::uint32_t& column : columns) {
    if (++column < columns.size()) return true;
    column = 0;
  }
  return false;
}

// Between vertices i and i+1 lies a k by k grid of B vertices, k = r-1. Vertex i has its rows, and
// vertex i+1 every set with one vertex of each row. A grid serves only one of the two, so |A|-1
// grids are too few. Yet it takes k vertices to hit either side of a grid, and 2k-1 = 2r-3 to hit
// both: tau(E_S) > (2r-3)(|S|-1) for every S but A, which has equality. One more edge, on vertices
// of its own, lifts A above the bound too.
Generated MakeTight(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  const std::uint32_t k = arguments.Count("rank") - 1;
  const bool matchable = arguments.Word("matchable") == "yes";
  std::uint64_t transversals = 1;
  for (std::uint32_t row = 0; row < k; ++row) transversals *= k;
  arguments.NeedEdges((n - 1) * (k + transversals) + (matchable ? 1 : 0));

  HypergraphBuilder builder(n, std::uint64_t{n - 1} * k * k, k + 1);
  std::vector<BVertex> bs(k);
  for (std::uint32_t a = 1; a < n; ++a) {
    const auto cell = [&](std::uint32_t row, std::uint32_t column) {
      return BVertex{((a - 1) * k + row) * k + column + 1};
    };
    for (std::uint32_t row = 0; row < k; ++row) {
      for (std::uint32_t column = 0; column < k; ++column) bs[column] = cell(row, column);
      builder.AddEdge(AVertex{a}, bs);
    }
    std::vector<std::uint32_t> columns(k);
    do {
      for (std::uint32_t row = 0; row < k; ++row) bs[row] = cell(row, columns[row]);
      builder.AddEdge(AVertex{a + 1}, bs);
    } while (NextTransversal(columns));
  }
  if (matchable) {
    for (BVertex& b : bs) b = builder.AddB();
    builder.AddEdge(AVertex{1}, bs);
  }
  return {.graph = builder.Build(), .has_matching = matchable, .meets_haxell_bound = matchable};
}

}  // namespace

std::vector<Family> ClassicFamilies() {
  const Epsilon zero(0, 1);
  return {
      {"empty",
       "no edges",
       "an empty matching taken for failure, and loops that expect an edge",
       Epsilon(),
       false,
       {{"a", "|A|", "0", 0, kMaxVertices}, {"b", "|B|", "0", 0, kMaxVertices}, RankOption("2")},
       MakeEmpty},
      {"path",
       "the last vertex needs one augmenting path through all of A",
       "greedy matching, a limit on depth, and recursion that overflows the stack",
       zero,
       false,
       {{"a", "|A|", "10", 2, kMaxVertices}, MatchableOption(), RankOption("2")},
       MakePath},
      {"ladder",
       "a dead end with 2^rungs alternating paths, listed before the way out",
       "a search that visits a vertex again, and so takes exponential time",
       zero,
       false,
       {{"rungs", "pairs of A vertices in the dead end", "40", 1, kMaxVertices},
        MatchableOption(),
        RankOption("2")},
       MakeLadder},
      {"tight",
       "tau(E_A) is exactly (2r-3)(|A|-1) and there is no perfect matching, or one more and there "
       "is",
       "a certificate one vertex too large, and epsilon 0 handled wrongly",
       zero,
       false,
       {{"a", "|A|", "3", 2, kMaxVertices},
        MatchableOption(),
        {"rank", RankOption("3").help, "3", 2, 9}},
       MakeTight},
  };
}

}  // namespace hypermatch
