// Instances on which one right algorithm takes far longer than others do.
#include <array>
#include <utility>

#include "src/oracle/families/catalogue.h"

namespace hypermatch {
namespace {

constexpr std::uint32_t kCounterRank = 5;

// The B vertices of one level of the counter. Indices wrap around. They are numbered in the order
// in which the edges name them, where the first level, which has no q, names its w with a.
class Level {
 public:
  static constexpr std::uint32_t kSize = 11;

  explicit Level(std::uint32_t i) : before_((i - 1) * kSize) {}

  std::uint32_t u(std::uint32_t j) const { return before_ + (is_first() ? kFirstU : kU)[j % 6]; }
  std::uint32_t z(std::uint32_t j) const { return before_ + (is_first() ? kFirstZ : kZ)[j % 2]; }
  std::uint32_t w(std::uint32_t j) const { return before_ + 1 + j % 3; }

 private:
  static constexpr std::array<std::uint32_t, 6> kFirstU = {1, 4, 7, 9, 10, 11};
  static constexpr std::array<std::uint32_t, 6> kU = {4, 6, 8, 9, 10, 11};
  static constexpr std::array<std::uint32_t, 2> kFirstZ = {2, 5};
  static constexpr std::array<std::uint32_t, 2> kZ = {5, 7};

  bool is_first() const { return before_ == 0; }

  std::uint32_t before_;
};

// A is a_1, q_2, a_2, ..., q_k, a_k and the root, and each starts on its first edge. When a_i must
// move, the tree leaves it only its next edge, which a_{i-1} and q_i block. Once a_{i-1} has moved,
// it blocks the next edge of q_i and must move again. So one move of a_i takes two of a_{i-1}.
Generated MakeCounter(const Arguments& arguments) {
  const std::uint32_t k = arguments.Count("levels");
  const bool open = arguments.Word("leaves") == "open";
  const std::uint32_t free_edges = open ? 2 * kCounterRank - 2 : 0;
  arguments.NeedEdges(9 * k - 2 + 2 * k * free_edges);
  HypergraphBuilder builder(std::uint64_t{2} * k, std::uint64_t{Level::kSize} * k, kCounterRank);
  const Level first(1);
  for (std::uint32_t j = 0; j < 6; ++j) builder.AddEdge(1, {first.u(j), first.z(j)});
  for (std::uint32_t i = 2; i <= k; ++i) {
    const Level level(i);
    const Level below(i - 1);
    const std::uint32_t q = 2 * i - 2;
    const std::uint32_t a = 2 * i - 1;
    for (std::uint32_t j = 0; j < 3; ++j) builder.AddEdge(q, {below.u(2 * j + 5), level.w(j)});
    for (std::uint32_t j = 0; j < 6; ++j) {
      builder.AddEdge(a, {level.u(j), level.z(j), below.u(2 * j + 4), level.w(j + 2)});
    }
  }
  builder.AddEdge(2 * k, {Level(k).u(0), Level(k).u(5)});

  std::vector<BVertex> bs(kCounterRank - 1);
  for (const AVertex a : IdRange<AVertex>(2 * k)) {
    for (std::uint32_t j = 0; j < free_edges; ++j) {
      for (BVertex& b : bs) b = builder.AddB();
      builder.AddEdge(a, bs);
    }
  }
  return {.graph = builder.Build(), .has_matching = true, .always_meets_condition = open};
}

// A greedy start matches a row of vertices, each of which has a root and a short way out. But each
// prefers to push its neighbour aside, so a depth-first search runs along the whole row, and marks
// what every other root needs. That turns the row round, and the next root is at its far end.
void AddZigzag(std::uint32_t n, std::uint32_t before, bool last_first, HypergraphBuilder& graph) {
  const auto join = [&](std::uint32_t a, std::vector<std::uint32_t> bs) {
    if (last_first) std::ranges::reverse(bs);
    for (const std::uint32_t b : bs) graph.AddEdge(before + a, {before + b});
  };
  for (std::uint32_t i = 1; i < n; ++i) join(i, {i, i + 1, n + i});
  join(n, {n, 2 * n});
  // A way out takes two steps, so that looking ahead for an unmatched vertex does not find it.
  for (std::uint32_t i = n + 1; i <= 2 * n; ++i) join(i, {i, n + i});
  for (std::uint32_t i = 1; i <= n; ++i)
    join(2 * n + i, {i % 2 == 1 ? (i + 1) / 2 : n + 1 - i / 2});
}

// One row for a solver that tries the first edge first, and one for a solver that tries the last.
Generated MakeZigzag(const Arguments& arguments) {
  const std::uint32_t n = arguments.Count("roots");
  const std::uint64_t side = std::uint64_t{6} * n;
  HypergraphBuilder graph = NewGraph(arguments, side, side, 2 * side - 2);
  AddZigzag(n, 0, /*last_first=*/false, graph);
  AddZigzag(n, 3 * n, /*last_first=*/true, graph);
  return {graph.Build(), true};
}

}  // namespace

std::vector<Family> WorstCaseFamilies() {
  return {
      {"counter",
       "a binary counter, on which the paper's algorithm takes about 2^levels iterations unless "
       "the leaves are open",
       "growing the tree one edge at a time, which is exponential even with open leaves",
       Epsilon(),
       false,
       {{"levels", "digits of the counter", "4", 1, 1'000'000}, LeavesOption()},
       MakeCounter,
       kCounterRank},
      {"zigzag",
       "short augmenting paths, all of which one long path crosses",
       "quadratic time in Kuhn's algorithm, even with a greedy start and marks that last a phase",
       Epsilon(0, 1),
       false,
       {{"roots", "vertices that a greedy start leaves in each half", "10", 1, kMaxVertices}},
       MakeZigzag},
  };
}

}  // namespace hypermatch
