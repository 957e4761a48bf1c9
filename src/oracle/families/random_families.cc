// Families whose edges are drawn at random.
#include <fmt/format.h>

#include <utility>

#include "src/oracle/families/catalogue.h"
#include "src/oracle/families/random.h"
#include "src/oracle/families/transform.h"

namespace hypermatch {
namespace {

struct Shape {
  explicit Shape(const Arguments& arguments)
      : a(arguments.Count("a")),
        rank(arguments.Count("rank")),
        degree(arguments.Count("degree")),
        b(arguments.Has("b") ? arguments.Count("b") : std::uint64_t{2} * (rank - 1) * a) {
    arguments.NeedEdges(edges());
    arguments.NeedVertices(a + b);
  }

  std::uint64_t edges() const { return std::uint64_t{a} * degree; }
  void NeedB(std::uint64_t least, std::string_view reason) const {
    if (b >= least) return;
    throw std::invalid_argument(fmt::format("--b must be at least {} {}", least, reason));
  }

  std::uint32_t a;
  std::uint32_t rank;
  std::uint32_t degree;
  std::uint64_t b;
};

enum class Sizes { kUniform, kMixed };

Hypergraph Draw(const Shape& shape, Sizes sizes, Random& random) {
  HypergraphBuilder builder(shape.a, shape.b, shape.rank);
  shape.NeedB(shape.rank - 1, "to fill an edge");
  builder.Reserve(shape.edges(), shape.edges() * (shape.rank - 1));
  std::vector<BVertex> bs;
  for (const AVertex a : IdRange<AVertex>(shape.a)) {
    for (std::uint32_t i = 0; i < shape.degree; ++i) {
      const std::uint32_t fewer = sizes == Sizes::kMixed ? random.Below(shape.rank - 1) : 0;
      Sample(builder.num_b(), shape.rank - 1 - fewer, random, bs);
      builder.AddEdge(a, bs);
    }
  }
  return builder.Build();
}

// Each A vertex has one edge of a perfect matching, at a random place among its edges.
Hypergraph Plant(const Shape& shape, Random& random) {
  HypergraphBuilder builder(shape.a, shape.b, shape.rank);
  shape.NeedB(std::uint64_t{shape.a} * (shape.rank - 1), "to hold a perfect matching");
  const std::vector<std::uint32_t> unused = random.Permutation(builder.num_b());
  auto next = unused.begin();
  std::vector<BVertex> bs;
  for (const AVertex a : IdRange<AVertex>(shape.a)) {
    const std::uint32_t place = random.Below(shape.degree);
    for (std::uint32_t i = 0; i < shape.degree; ++i) {
      Sample(builder.num_b(), shape.rank - 1, random, bs);
      if (i == place) {
        for (BVertex& b : bs) b = BVertex{*next++};
      }
      builder.AddEdge(a, bs);
    }
  }
  return builder.Build();
}

template <Sizes kSizes>
Generated MakeRandom(const Arguments& arguments) {
  Random random(arguments.seed());
  return {Draw(Shape(arguments), kSizes, random)};
}

Generated MakePlanted(const Arguments& arguments) {
  Random random(arguments.seed());
  return {Plant(Shape(arguments), random), true};
}

Generated MakeRepeated(const Arguments& arguments) {
  const Shape shape(arguments);
  const std::uint32_t copies = arguments.Count("copies");
  arguments.NeedEdges(shape.edges() * copies);
  Random random(arguments.seed());
  const Hypergraph once = Draw(shape, Sizes::kUniform, random);
  return {Repeated(once, copies, random)};
}

// A planted instance, spread at random over more vertices than it uses.
Generated MakeIsolated(const Arguments& arguments) {
  const Shape shape(arguments);
  const std::uint32_t idle_a = arguments.Count("idle-a");
  HypergraphBuilder builder(std::uint64_t{shape.a} + idle_a, shape.b + arguments.Count("idle-b"),
                            shape.rank);
  Random random(arguments.seed());
  const Hypergraph planted = Plant(shape, random);
  for (const Edge edge : planted.edges()) builder.AddEdge(edge.a, edge.bs);
  return {Relabelled(builder.Build(), random), idle_a == 0};
}

// The decoys come first, and use the same B vertices as the 2r-2 private edges of each vertex.
Generated MakeHaxell(const Arguments& arguments) {
  const std::uint32_t num_a = arguments.Count("a");
  const std::uint32_t size = arguments.Count("rank") - 1;
  const std::uint32_t decoys = arguments.Count("decoys");
  arguments.NeedEdges(num_a * (std::uint64_t{2} * size + decoys));
  HypergraphBuilder builder(num_a, std::uint64_t{2} * size * size * num_a, size + 1);
  arguments.NeedVertices(std::uint64_t{num_a} + builder.num_b());
  Random random(arguments.seed());
  const std::vector<std::uint32_t> unused = random.Permutation(builder.num_b());
  auto next = unused.begin();
  std::vector<BVertex> bs(size);
  for (const AVertex a : IdRange<AVertex>(num_a)) {
    for (std::uint32_t i = 0; i < decoys; ++i) {
      Sample(builder.num_b(), size, random, bs);
      builder.AddEdge(a, bs);
    }
    for (std::uint32_t i = 0; i < 2 * size; ++i) {
      for (BVertex& b : bs) b = BVertex{*next++};
      builder.AddEdge(a, bs);
    }
  }
  return {.graph = builder.Build(), .has_matching = true, .always_meets_condition = true};
}

// The table of the cyclic group, with its rows, columns and symbols renamed. It has a transversal
// exactly if its order is odd: the diagonal is one, and for an even order n the symbols of a
// transversal would sum both to n/2 and to 0 modulo n.
Generated MakeLatin(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("a");
  arguments.NeedEdges(std::uint64_t{n} * n);
  Random random(arguments.seed());
  const std::vector<std::uint32_t> rows = random.Permutation(n);
  const std::vector<std::uint32_t> columns = random.Permutation(n);
  const std::vector<std::uint32_t> symbols = random.Permutation(n);
  HypergraphBuilder builder(n, std::uint64_t{2} * n, 3);
  for (std::uint32_t i = 0; i < n; ++i) {
    for (std::uint32_t j = 0; j < n; ++j) {
      builder.AddEdge(i + 1, {j + 1, n + symbols[(rows[i] + columns[j]) % n]});
    }
  }
  return {builder.Build(), n % 2 == 1};
}

const Option& SizeOfA() {
  static const Option option{"a", "|A|", "10", 1, kMaxVertices};
  return option;
}

std::vector<Option> ShapeOptions(const std::vector<Option>& more = {}) {
  std::vector<Option> options = {SizeOfA(),
                                 {"b", "|B|; by default 2(r-1)|A|", "", 1, kMaxVertices},
                                 {"degree", "edges for each A vertex", "3", 1, kMaxEdges},
                                 RankOption("3")};
  options.insert(options.end(), more.begin(), more.end());
  return options;
}

}  // namespace

std::vector<Family> RandomFamilies() {
  const Epsilon half;
  return {
      {"random", "each A vertex has edges drawn uniformly from B",
       "mistakes that no other family aims at", half, true, ShapeOptions(),
       MakeRandom<Sizes::kUniform>},
      {"planted", "random edges around a hidden perfect matching",
       "giving up too early, and a violation taken for NO-MATCHING", half, true, ShapeOptions(),
       MakePlanted},
      {"mixed", "random edges with 1 to r-1 B vertices", "assuming that all edges have one size",
       half, true, ShapeOptions(), MakeRandom<Sizes::kMixed>},
      {"repeated", "random edges, each listed several times with its B vertices in any order",
       "merging equal edges and so renumbering them, or counting a copy as a new way out", half,
       true, ShapeOptions({{"copies", "times that each edge is listed", "2", 1, kMaxEdges}}),
       MakeRepeated},
      {"isolated", "a planted instance among vertices that are in no edge",
       "taking the vertices from the edges, not from the header", half, true,
       ShapeOptions({{"idle-a", "further A vertices, in no edge", "1", 0, kMaxVertices},
                     {"idle-b", "further B vertices, in no edge", "5", 0, kMaxVertices}}),
       MakeIsolated},
      {"haxell",
       "random decoys before 2r-2 private edges for each A vertex, so the condition holds",
       "a violation where there is none",
       half,
       true,
       {SizeOfA(), {"decoys", "decoys for each A vertex", "2", 0, kMaxEdges}, RankOption("3")},
       MakeHaxell},
      {"latin",
       "a cyclic Latin square, with rows as A: it has a transversal exactly if its order is odd",
       "trusting a fractional matching or a count, which allow a transversal at every order",
       half,
       true,
       {{"a", "|A|, the order of the square", "5", 1, 10'000}},
       MakeLatin,
       3},
  };
}

}  // namespace hypermatch
