#include "src/model/hypergraph.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <string_view>
#include <utility>

namespace hypermatch {
namespace {

// Up to this many vertices, comparing all pairs is quicker than sorting a copy.
constexpr std::size_t kShortEdge = 16;

constexpr std::size_t kLookAhead = 32;

std::vector<BVertex> Sorted(std::span<const BVertex> bs) {
  std::vector<BVertex> sorted(bs.begin(), bs.end());
  std::sort(sorted.begin(), sorted.end());
  return sorted;
}

std::optional<BVertex> RepeatedVertex(std::span<const BVertex> bs) {
  if (bs.size() > kShortEdge) {
    const std::vector<BVertex> sorted = Sorted(bs);
    const auto repeat = std::adjacent_find(sorted.begin(), sorted.end());
    return repeat == sorted.end() ? std::nullopt : std::optional(*repeat);
  }
  for (std::size_t i = 1; i < bs.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (bs[i] == bs[j]) return bs[i];
    }
  }
  return std::nullopt;
}

bool SameVertices(std::span<const BVertex> x, std::span<const BVertex> y) {
  if (x.size() != y.size()) return false;
  if (x.size() > kShortEdge) return Sorted(x) == Sorted(y);
  return std::is_permutation(x.begin(), x.end(), y.begin());
}

[[noreturn]] void RefuseCount(std::uint64_t count, std::uint32_t limit, std::string_view what) {
  throw std::invalid_argument(fmt::format("{} {}, past the limit of {}", what, count, limit));
}

std::uint32_t WithinLimit(std::uint64_t count, std::uint32_t limit, std::string_view what) {
  if (count > limit) RefuseCount(count, limit, what);
  return static_cast<std::uint32_t>(count);
}

[[noreturn]] void RefuseVertex(char side, std::uint32_t number, std::uint32_t count) {
  throw std::invalid_argument(
      number == 0 ? fmt::format("{} vertex 0 does not exist: numbering starts at 1", side)
                  : fmt::format("{0} vertex {1} does not exist: |{0}| = {2}", side, number, count));
}

}  // namespace

Hypergraph::Hypergraph(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank, EdgeList edges)
    : num_a_(num_a),
      num_b_(num_b),
      rank_(rank),
      edges_(std::move(edges)),
      by_a_(edges_.size() + 1),
      slice_of_(MapOverA<Slice>()) {
  // A counting sort. Slot 0 of by_a_ stays unused so that a start of 0 can mean "not placed yet".
  for (const Edge edge : edges_) ++slice_of_[edge.a].size;
  std::uint32_t next = 1;
  const auto place = [&](Slice& slice) {
    slice.start = next;
    next += std::exchange(slice.size, 0);
  };
  // In the order in which most callers go through A, unless it is far larger than E.
  if (num_a <= num_edges()) {
    for (const AVertex a : a_vertices()) place(slice_of_[a]);
  }
  for (const EdgeId e : edge_ids()) {
    Slice& slice = slice_of_[a(e)];
    if (slice.start == 0) place(slice);
    by_a_[slice.start + slice.size++] = e;
  }
}

EdgeId Hypergraph::Find(Edge wanted) const {
  if (!Contains(wanted.a)) return kNoEdge;
  // An answer lists its edges by A vertex, so the next calls will want the edges that follow.
  const Slice slice = slice_of_[wanted.a];
  const std::size_t end = std::min(by_a_.size(), slice.start + kLookAhead + slice.size);
  for (std::size_t i = slice.start + kLookAhead; i < end; ++i)
    __builtin_prefetch(bs(by_a_[i]).data());

  for (const EdgeId e : edges_of(wanted.a)) {
    if (SameVertices(bs(e), wanted.bs)) return e;
  }
  return kNoEdge;
}

bool Hypergraph::operator==(const Hypergraph& other) const {
  return num_a_ == other.num_a_ && num_b_ == other.num_b_ && rank_ == other.rank_ &&
         edges_ == other.edges_;
}

HypergraphBuilder::HypergraphBuilder(std::uint64_t num_a, std::uint64_t num_b, std::uint64_t rank)
    : num_a_(WithinLimit(num_a, kMaxVertices, "|A| is")),
      num_b_(WithinLimit(num_b, kMaxVertices, "|B| is")),
      rank_(WithinLimit(rank, kMaxRank, "the rank r is")) {
  if (rank < 2) {
    throw std::invalid_argument(fmt::format("the rank r is {}, but must be at least 2", rank));
  }
}

AVertex HypergraphBuilder::AddA() {
  num_a_ = WithinLimit(std::uint64_t{num_a_} + 1, kMaxVertices, "|A| is");
  return AVertex{num_a_};
}

BVertex HypergraphBuilder::AddB() {
  num_b_ = WithinLimit(std::uint64_t{num_b_} + 1, kMaxVertices, "|B| is");
  return BVertex{num_b_};
}

EdgeId HypergraphBuilder::AddEdge(AVertex a, std::span<const BVertex> bs) {
  if (Number(a) == 0 || Number(a) > num_a_) RefuseVertex('A', Number(a), num_a_);
  if (bs.empty()) throw std::invalid_argument("an edge needs at least one B vertex");
  if (bs.size() >= rank_) {
    throw std::invalid_argument(fmt::format("the edge has {} B vertices, but r = {} allows only {}",
                                            bs.size(), rank_, rank_ - 1));
  }
  for (const BVertex b : bs) {
    if (Number(b) == 0 || Number(b) > num_b_) RefuseVertex('B', Number(b), num_b_);
  }
  if (const std::optional<BVertex> repeat = RepeatedVertex(bs)) {
    throw std::invalid_argument(fmt::format("B vertex {} is in the edge twice", Number(*repeat)));
  }
  const EdgeId e{WithinLimit(edges_.size() + 1, kMaxEdges, "|E| is")};
  edges_.Add({a, bs});
  return e;
}

EdgeId HypergraphBuilder::AddEdge(std::uint32_t a, std::initializer_list<std::uint32_t> bs) {
  return AddEdge(AVertex{a}, ToBVertices(bs));
}

Hypergraph HypergraphBuilder::Build() { return {num_a_, num_b_, rank_, std::exchange(edges_, {})}; }

}  // namespace hypermatch
