#include "src/oracle/frameworks/samples.h"

#include <algorithm>
#include <array>
#include <functional>
#include <stdexcept>
#include <vector>

#include "src/oracle/families/transform.h"
#include "src/oracle/suite/truth.h"

namespace hypermatch {
namespace {

using Vertices = std::vector<BVertex>;

// Draws the edges of one instance.
class Draft {
 public:
  Draft(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank, Random& random)
      : builder_(num_a, num_b, rank), rank_(rank), mixed_(random.Below(2) == 0), random_(random) {}

  // Up to `count` edges that are disjoint from each other.
  void AddDisjoint(std::uint32_t count, const std::function<std::uint32_t(std::uint32_t)>& a_of) {
    std::vector<std::uint32_t> pool = random_.Permutation(builder_.num_b());
    for (std::uint32_t i = 0; i < count && !pool.empty(); ++i) {
      Vertices bs;
      for (auto left = mixed_ ? 1 + random_.Below(rank_ - 1) : rank_ - 1; left > 0 && !pool.empty();
           --left) {
        bs.push_back(BVertex{pool.back()});
        pool.pop_back();
      }
      edges_.Add({AVertex{a_of(i)}, bs});
    }
  }

  // From `least` to `most` edges for each A vertex.
  void AddUniform(std::uint32_t least, std::uint32_t most) {
    for (std::uint32_t a = 1; a <= builder_.num_a(); ++a) {
      for (auto left = least + random_.Below(most - least + 1); left > 0; --left) {
        AddDisjoint(1, [a](std::uint32_t) { return a; });
      }
    }
  }

  // For most A vertices, a piece of one of the first `targets` edges.
  void AddDecoys(std::uint32_t targets) {
    for (std::uint32_t a = 1; a < builder_.num_a(); ++a) {
      if (random_.Below(4) == 0) continue;
      const Edge target = edges_[random_.Below(targets)];
      Vertices bs(target.bs.begin(), target.bs.end());
      bs.resize(1 + random_.Below(static_cast<std::uint32_t>(bs.size())));
      edges_.Add({AVertex{a}, bs});
    }
  }

  // The edges come in reverse, so that the algorithm meets the decoys first.
  Hypergraph Build() {
    for (std::size_t i = edges_.size(); i-- > 0;) builder_.AddEdge(edges_[i].a, edges_[i].bs);
    return builder_.Build();
  }

 private:
  HypergraphBuilder builder_;
  EdgeList edges_;
  std::uint32_t rank_;
  bool mixed_;
  Random& random_;
};

// From `least` to `most` vertices, where `most` is for kDefaultMaxA and grows with `max_a`.
std::uint32_t SizeOfA(std::uint32_t least, std::uint32_t most, std::uint32_t max_a,
                      Random& random) {
  return least + random.Below(std::max(least, most * max_a / kDefaultMaxA) - least + 1);
}

Hypergraph Planted(std::uint32_t rank, std::uint32_t max_a, Random& random) {
  const std::uint32_t n = SizeOfA(1, 7, max_a, random);
  Draft draft(n, n * (rank - 1) + random.Below(2), rank, random);
  draft.AddDisjoint(n, [](std::uint32_t i) { return i + 1; });
  draft.AddUniform(0, 3);
  return draft.Build();
}

Hypergraph Crowded(std::uint32_t rank, std::uint32_t max_a, Random& random) {
  const std::uint32_t n = SizeOfA(2, rank == 2 ? 7 : 5, max_a, random);
  Draft draft(n, n * (rank - 1) - 1 + random.Below(3), rank, random);
  draft.AddUniform(2, 5);
  return draft.Build();
}

// The disjoint edges alone give tau(E_A) from one under Haxell's bound to a little over it. The
// last root may have just one of them, and decoys in its way. For r = 5, tau is slow past |A| = 2.
Hypergraph NearTheBound(std::uint32_t rank, std::uint32_t max_a, Random& random) {
  const std::uint32_t n = SizeOfA(2, 7 - std::min(rank, 5U), max_a, random);
  const std::uint32_t disjoint = (2 * rank - 3) * (n - 1) + random.Below(n + 2);
  Draft draft(n, disjoint * (rank - 1), rank, random);
  const std::uint32_t sharers = n - random.Below(2);
  draft.AddDisjoint(disjoint, [=](std::uint32_t i) { return i == 0 ? n : i % sharers + 1; });
  draft.AddUniform(0, 1);
  draft.AddDecoys(std::min(disjoint, 2U));
  return draft.Build();
}

// Two edges at every vertex: half of each edge is a fractional matching, so counting says nothing.
Hypergraph TwoRegular(std::uint32_t rank, std::uint32_t max_a, Random& random) {
  const std::uint32_t n = SizeOfA(2, 7, max_a, random);
  const std::uint32_t size = 1 + random.Below(rank - 1);
  HypergraphBuilder builder(n, std::uint64_t{n} * size, rank);
  for (std::uint32_t half = 0; half < 2; ++half) {
    const std::vector<std::uint32_t> pool = random.Permutation(n * size);
    for (std::uint32_t i = 0; i < n; ++i) {
      Vertices bs;
      for (std::uint32_t k = 0; k < size; ++k) bs.push_back(BVertex{pool[i * size + k]});
      builder.AddEdge(AVertex{(half * n + i) / 2 + 1}, bs);
    }
  }
  return builder.Build();
}

Hypergraph Uniform(std::uint32_t rank, std::uint32_t max_a, Random& random) {
  const std::uint32_t n = SizeOfA(0, 6, max_a, random);
  Draft draft(n, random.Below(n * rank + 2), rank, random);
  draft.AddUniform(random.Below(4) == 0 ? 0 : 1, 4);
  return draft.Build();
}

Hypergraph AnyShape(std::uint32_t rank, std::uint32_t max_a, Random& random) {
  const std::array shapes = {Uniform, Planted, Crowded, NearTheBound, TwoRegular};
  return shapes[random.Below(shapes.size())](rank, max_a, random);
}

// Row i of n has columns 1 to n+1-i, and needs the highest, which it lists last. The augmenting
// paths cross, so Hopcroft-Karp takes three phases or more. Few other graphs this small need three.
Hypergraph Triangle(std::uint32_t n, Random& random) {
  HypergraphBuilder builder(n, n, 2);
  for (std::uint32_t a = 1; a <= n; ++a) {
    for (const std::uint32_t b : random.Permutation(n - a)) builder.AddEdge(a, {b});
    builder.AddEdge(a, {n + 1 - a});
  }
  // Some solvers try the last edge first.
  return random.Below(2) == 0 ? builder.Build() : EdgesReversed(builder.Build());
}

// No B vertex meets two of the disjoint edges. The last root has one of them and every other A
// vertex at least 2r - 3 + epsilon, which gives the condition. More edges cannot lower tau.
Hypergraph WithDisjointEdges(std::uint32_t rank, Epsilon epsilon, std::uint32_t max_a,
                             Random& random) {
  const std::uint32_t n = SizeOfA(2, 7, max_a, random);
  const std::uint32_t disjoint = (2 * rank - (epsilon.is_zero() ? 3 : 2)) * (n - 1) + 1;
  Draft draft(n, disjoint * (rank - 1), rank, random);
  draft.AddDisjoint(disjoint, [n](std::uint32_t i) { return i == 0 ? n : i % (n - 1) + 1; });
  draft.AddUniform(0, 1);
  draft.AddDecoys(1);
  return draft.Build();
}

Hypergraph MeetingTheCondition(std::uint32_t rank, Epsilon epsilon, std::uint32_t max_a,
                               Random& random) {
  // The other shapes give more variety, where they can be shown to meet it.
  for (int tries = 0; tries < 3; ++tries) {
    Hypergraph h = AnyShape(rank, max_a, random);
    if (ProvablyMeetsCondition(h, epsilon)) return h;
  }
  return WithDisjointEdges(rank, epsilon, max_a, random);
}

}  // namespace

void RequireValid(const SampleOptions& options) {
  if (options.min_rank < 2 || options.min_rank > options.max_rank || options.max_rank > 8) {
    throw std::invalid_argument("a generator needs 2 <= min_rank <= max_rank <= 8");
  }
  if (options.max_a < 2 || options.max_a > 50) {
    throw std::invalid_argument("a generator needs 2 <= max_a <= 50");
  }
}

Epsilon RandomEpsilon(Random& random) {
  const Epsilon choices[] = {{0, 1}, {1, 1}, {1, 2}, {1, 3}, {1, Epsilon::kMaxDenominator}};
  return choices[random.Below(std::size(choices))];
}

Hypergraph RandomSample(const SampleSpace& space, Random& random) {
  const auto [min_rank, max_rank, max_a] = space.options;
  const std::uint32_t rank = min_rank + random.Below(max_rank - min_rank + 1);
  if (space.kind == SampleKind::kMeetsCondition) {
    return MeetingTheCondition(rank, space.epsilon, max_a, random);
  }
  if (rank == 2 && random.Below(4) == 0) return Triangle(max_a, random);
  return (space.kind == SampleKind::kAny ? AnyShape : Planted)(rank, max_a, random);
}

}  // namespace hypermatch
