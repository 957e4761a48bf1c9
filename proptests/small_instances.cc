#include "proptests/small_instances.h"

#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>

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

Hypergraph Planted(std::uint32_t rank, Random& random) {
  const std::uint32_t n = 1 + random.Below(7);
  Draft draft(n, n * (rank - 1) + random.Below(2), rank, random);
  draft.AddDisjoint(n, [](std::uint32_t i) { return i + 1; });
  draft.AddUniform(0, 3);
  return draft.Build();
}

Hypergraph Crowded(std::uint32_t rank, Random& random) {
  const std::uint32_t n = 2 + random.Below(rank == 2 ? 6 : 4);
  Draft draft(n, n * (rank - 1) - 1 + random.Below(3), rank, random);
  draft.AddUniform(2, 5);
  return draft.Build();
}

// The disjoint edges alone give tau(E_A) from one under Haxell's bound to a little over it. The
// last root may have just one of them, and decoys in its way. For r = 5, tau is slow past |A| = 2.
Hypergraph NearTheBound(std::uint32_t rank, Random& random) {
  const std::uint32_t n = 2 + random.Below(6 - rank);
  const std::uint32_t disjoint = (2 * rank - 3) * (n - 1) + random.Below(n + 2);
  Draft draft(n, disjoint * (rank - 1), rank, random);
  const std::uint32_t sharers = n - random.Below(2);
  draft.AddDisjoint(disjoint, [=](std::uint32_t i) { return i == 0 ? n : i % sharers + 1; });
  draft.AddUniform(0, 1);
  draft.AddDecoys(std::min(disjoint, 2U));
  return draft.Build();
}

// Two edges at every vertex: half of each edge is a fractional matching, so counting says nothing.
Hypergraph TwoRegular(std::uint32_t rank, Random& random) {
  const std::uint32_t n = 2 + random.Below(6);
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

Hypergraph Uniform(std::uint32_t rank, Random& random) {
  const std::uint32_t n = random.Below(7);
  Draft draft(n, random.Below(n * rank + 2), rank, random);
  draft.AddUniform(random.Below(4) == 0 ? 0 : 1, 4);
  return draft.Build();
}

// Leaves out the vertices `a` and `b` (0 for none), and whatever `edit` removes from an edge.
// An edge left with no B vertex goes.
Hypergraph Without(const Hypergraph& h, std::uint32_t a, std::uint32_t b,
                   const std::function<void(EdgeId, Vertices&)>& edit = {}) {
  const auto renumber = [](std::uint32_t v, std::uint32_t gone) {
    return gone != 0 && v > gone ? v - 1 : v;
  };
  HypergraphBuilder builder(h.num_a() - std::min(a, 1U), h.num_b() - std::min(b, 1U), h.rank());
  for (const EdgeId e : h.edge_ids()) {
    Vertices bs;
    for (const BVertex v : h.bs(e)) {
      if (Number(v) != b) bs.push_back(BVertex{renumber(Number(v), b)});
    }
    if (edit) edit(e, bs);
    if (Number(h.a(e)) != a && !bs.empty())
      builder.AddEdge(AVertex{renumber(Number(h.a(e)), a)}, bs);
  }
  return builder.Build();
}

}  // namespace

Epsilon RandomEpsilon(Random& random) {
  const Epsilon choices[] = {{0, 1}, {1, 1}, {1, 2}, {1, 3}, {1, Epsilon::kMaxDenominator}};
  return choices[random.Below(std::size(choices))];
}

Hypergraph RandomSmallInstance(std::uint32_t rank, Random& random) {
  const std::array shapes = {Uniform, Planted, Crowded, NearTheBound, TwoRegular};
  return shapes[random.Below(shapes.size())](rank, random);
}

std::vector<Hypergraph> SmallerInstances(const Hypergraph& h) {
  std::vector<Hypergraph> smaller;
  for (const AVertex a : h.a_vertices()) smaller.push_back(Without(h, Number(a), 0));
  for (const EdgeId gone : h.edge_ids()) {
    smaller.push_back(Without(h, 0, 0, [gone](EdgeId e, Vertices& bs) {
      if (e == gone) bs.clear();
    }));
  }
  for (const BVertex b : h.b_vertices()) smaller.push_back(Without(h, 0, Number(b)));
  for (const EdgeId cut : h.edge_ids()) {
    for (const BVertex b : h.bs(cut)) {
      smaller.push_back(Without(h, 0, 0, [cut, b](EdgeId e, Vertices& bs) {
        if (e == cut) std::erase(bs, b);
      }));
    }
  }
  return smaller;
}

EdgeList PossibleEdges(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank) {
  if (num_b >= 32) throw std::invalid_argument("too many edges to list");
  EdgeList possible;
  for (std::uint32_t members = 1; members >> num_b == 0; ++members) {
    if (static_cast<std::uint32_t>(std::popcount(members)) >= rank) continue;
    Vertices bs;
    for (std::uint32_t b = 0; b < num_b; ++b) {
      if ((members >> b & 1) != 0) bs.push_back(BVertex{b + 1});
    }
    for (std::uint32_t a = 1; a <= num_a; ++a) possible.Add({AVertex{a}, bs});
  }
  return possible;
}

void ForEachHypergraph(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank,
                       const std::function<void(const Hypergraph&)>& visit) {
  const EdgeList possible = PossibleEdges(num_a, num_b, rank);
  if (possible.size() >= 32) throw std::invalid_argument("too many hypergraphs to visit");
  for (std::uint32_t members = 0; members >> possible.size() == 0; ++members) {
    HypergraphBuilder builder(num_a, num_b, rank);
    for (std::size_t i = 0; i < possible.size(); ++i) {
      if ((members >> i & 1) != 0) builder.AddEdge(possible[i].a, possible[i].bs);
    }
    visit(builder.Build());
  }
}

}  // namespace hypermatch
