// Graphs whose maximum matchings leave vertices out, so that the size and the cover need care.
#include <utility>

#include "invariants/exhaustive.h"
#include "src/oracle/families/catalogue.h"
#include "src/oracle/families/random.h"

namespace hypermatch {
namespace {

// Block triangular, as in the Dulmage-Mendelsohn decomposition. Each part has a planted matching,
// and the spare A vertices see only the tall part, whose B vertices that matching uses up.
Generated MakeDeficient(const Arguments& arguments) {
  const std::uint32_t tall = arguments.Count("tall");
  const std::uint32_t up_to_square = tall + arguments.Count("square");
  const std::uint32_t pairs = up_to_square + arguments.Count("wide");
  const std::uint32_t num_a = pairs + arguments.Count("spare-a");
  const std::uint32_t num_b = pairs + arguments.Count("spare-b");
  const std::uint32_t degree = arguments.Count("degree");
  const std::uint32_t with_edges = tall == 0 ? pairs : num_a;
  HypergraphBuilder graph = NewGraph(arguments, num_a, num_b, std::uint64_t{with_edges} * degree);
  Random random(arguments.seed());
  for (std::uint32_t a = 1; a <= with_edges; ++a) {
    const std::uint32_t seen = a <= tall || a > pairs ? tall
                               : a <= up_to_square    ? up_to_square
                                                      : num_b;
    const std::uint32_t place = random.Below(degree);
    for (std::uint32_t i = 0; i < degree; ++i) {
      graph.AddEdge(a, {i == place && a <= pairs ? a : 1 + random.Below(seen)});
    }
  }
  return {graph.Build(), num_a == pairs};
}

// Each vertex but a root has its own partner, and that partner hangs from a vertex of a higher
// number. The roots have the highest, so a first pass leaves out exactly them.
Generated MakeAlternating(const Arguments& arguments) {
  const std::uint32_t pairs = arguments.Count("pairs");
  const std::uint32_t nodes = pairs + arguments.Count("roots");
  const std::uint32_t span = arguments.Count("span");
  const bool roots_in_a = arguments.Word("roots-in") == "a";
  HypergraphBuilder graph = NewGraph(arguments, roots_in_a ? nodes : pairs,
                                     roots_in_a ? pairs : nodes, std::uint64_t{2} * pairs);
  const auto join = [&](std::uint32_t node, std::uint32_t partner) {
    graph.AddEdge(roots_in_a ? node : partner, {roots_in_a ? partner : node});
  };
  Random random(arguments.seed());
  for (std::uint32_t i = 1; i <= pairs; ++i) join(i, i);
  for (std::uint32_t i = 1; i <= pairs; ++i) {
    const std::uint32_t lowest = i + span > pairs ? pairs + 1 : i + 1;
    const std::uint32_t choices = i + span > pairs ? nodes - pairs : span;
    join(lowest + random.Below(choices), i);
  }
  return {graph.Build(), !roots_in_a};
}

// Sparse and triangular, with the diagonal listed last. An unmatched vertex with an edge could take
// the place of another, so a maximum matching is unique only if it leaves out no such vertex.
Generated MakeUnique(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  const std::uint32_t degree = arguments.Count("degree");
  const std::uint32_t idle_a = arguments.Count("idle-a");
  HypergraphBuilder graph = NewGraph(arguments, n + idle_a, n, std::uint64_t{n - 1} * degree + 1);
  Random random(arguments.seed());
  for (std::uint32_t a = 1; a <= n; ++a) {
    for (std::uint32_t i = 1; i < degree && a < n; ++i) {
      graph.AddEdge(idle_a + a, {a + 1 + random.Below(n - a)});
    }
    graph.AddEdge(idle_a + a, {a});
  }
  return {graph.Build(), idle_a == 0};
}

// Appends the graph whose matrix, row by row, has these bits.
void AddMatrix(HypergraphBuilder& graph, std::uint32_t rows, std::uint32_t columns,
               std::uint32_t bits) {
  const std::uint32_t before = graph.num_b();
  for (std::uint32_t column = 0; column < columns; ++column) graph.AddB();
  for (std::uint32_t row = 0; row < rows; ++row) {
    const std::uint32_t a = Number(graph.AddA());
    for (std::uint32_t column = 1; column <= columns; ++column, bits /= 2) {
      if (bits % 2 == 1) graph.AddEdge(a, {before + column});
    }
  }
}

Generated MakeCensus(const Arguments& arguments) {
  const std::uint32_t rows = arguments.Count("a");
  const std::uint32_t columns = arguments.Count("b");
  const bool matchable = arguments.Word("matchable") == "yes";
  HypergraphBuilder graph(0, 0, 2);
  for (std::uint32_t bits = 0; bits < 1U << (rows * columns); ++bits) {
    HypergraphBuilder one(0, 0, 2);
    AddMatrix(one, rows, columns, bits);
    if (exhaustive::HasPerfectMatching(one.Build()) != matchable) continue;
    AddMatrix(graph, rows, columns, bits);
    arguments.NeedEdges(graph.num_edges());
  }
  return {graph.Build(), matchable};
}

Generated MakeKonig(const Arguments& arguments) {
  using Edges = std::vector<std::pair<std::uint32_t, std::uint32_t>>;
  const std::uint32_t example = arguments.Count("example");
  const Edges edges = example == 1 ? Edges{{1, 1}, {2, 1}, {2, 2}, {3, 1}}
                                   : Edges{{2, 3}, {1, 2}, {3, 3}, {2, 1}, {4, 2}, {1, 1}, {3, 1}};
  HypergraphBuilder graph = NewGraph(arguments, example + 2, example + 1, edges.size());
  for (const auto& [a, b] : edges) graph.AddEdge(a, {b});
  return {graph.Build(), false};
}

}  // namespace

std::vector<Family> DeficientFamilies() {
  const Epsilon zero(0, 1);
  return {
      {"deficient",
       "a random graph with a tall, a square and a wide part, and spare vertices on either side",
       "stopping at the first vertex that cannot be matched, mixing up |A| and |B|, and a wrong "
       "cover",
       zero,
       true,
       {{"tall", "matched pairs in the part that the spare A vertices see", "4", 0, kMaxVertices},
        {"square", "matched pairs in the part with nothing to spare", "4", 0, kMaxVertices},
        {"wide", "matched pairs in the part that sees the spare B vertices", "4", 0, kMaxVertices},
        {"spare-a", "A vertices that a maximum matching leaves out", "2", 0, kMaxVertices},
        {"spare-b", "B vertices that it leaves out", "2", 0, kMaxVertices},
        {"degree", "edges for each A vertex", "3", 1, kMaxEdges}},
       MakeDeficient},
      {"alternating",
       "random alternating trees, whose roots a maximum matching leaves out",
       "a search for the cover that ends early, or starts from one root only",
       zero,
       true,
       {{"pairs", "matched pairs", "20", 1, kMaxVertices},
        {"roots", "trees", "1", 1, kMaxVertices},
        {"span", "vertices that a pair may hang from; 1 gives a path", "3", 1, kMaxVertices},
        {.name = "roots-in",
         .help = "the side of the roots",
         .fallback = "a",
         .words = {"a", "b"}}},
       MakeAlternating},
      {"unique",
       "a random triangular matrix with one maximum matching, whose edges are listed last",
       "a wrong choice that is never taken back",
       zero,
       true,
       {{"a", "A vertices that have edges", "10", 1, kMaxVertices},
        {"degree", "edges for each of them but the last", "3", 1, kMaxEdges},
        {"idle-a", "further A vertices, in no edge", "1", 0, kMaxVertices}},
       MakeUnique},
      {"census",
       "side by side, every graph of a given small size that has a perfect matching, or has none",
       "any mistake that shows on a tiny graph",
       zero,
       false,
       {{"a", "A vertices of each graph", "3", 1, 4},
        {"b", "B vertices of each graph", "3", 1, 4},
        MatchableOption()},
       MakeCensus},
      {"konig",
       "two small graphs for which old releases of NetworkX gave a wrong vertex cover",
       "a search for the cover that does not alternate",
       zero,
       false,
       {{"example", "which graph", "1", 1, 2}},
       MakeKonig},
  };
}

}  // namespace hypermatch
