// Families in which the lazy rules act on one another by chance. Their sizes follow U, so they are
// small where epsilon is above 1.
#include <algorithm>
#include <vector>

#include "src/oracle/families/catalogue.h"
#include "src/oracle/families/planted_tree.h"

namespace hypermatch {
namespace {

// The seed also draws the shape: how many vertices, how crowded B is, and how long the edges are.
Generated MakeMiniature(const Arguments& arguments) {
  Random random(arguments.seed());
  const std::uint32_t longest = arguments.Count("rank") - 1;
  const std::uint32_t num_a = 6 + random.Below(20);
  const std::uint32_t num_b = longest * (num_a * (8 + random.Below(8)) / 10);
  const std::uint32_t most_edges = 3 + random.Below(8);
  const bool mixed = random.Below(2) == 0;
  HypergraphBuilder builder(num_a, num_b, longest + 1);
  std::vector<BVertex> bs;
  std::uint64_t edges = 0;
  for (const AVertex a : IdRange<AVertex>(num_a)) {
    for (std::uint32_t left = 1 + random.Below(most_edges); left > 0; --left) {
      arguments.NeedEdges(++edges);
      Sample(num_b, mixed ? longest - random.Below(longest) : longest, random, bs);
      builder.AddEdge(a, bs);
    }
  }
  return {builder.Build()};
}

// A planted tree whose wide L_2 changes again and again. Some of its blockers are movers, which
// find a way out at different depths. Each then frees a hidden vertex for the superposed builds.
class Tangle {
 public:
  explicit Tangle(const Arguments& arguments)
      : p_(ParametersOf(arguments)), tree_(arguments), random_(arguments.seed()) {
    arguments.NeedEdges(p_.U);
  }

  Hypergraph Make() {
    const auto U = static_cast<std::uint32_t>(p_.U);
    for (std::uint32_t i = std::min(U, 4U); i > 0; --i) {
      hubs_.push_back(tree_.AddBlocked(PlantedTree::kRoot));
    }
    // A hub has nearly U edges, or few, so that mu|X_2| and delta|Y| are often nearly whole.
    const std::uint32_t spread = std::min(U, OneIn(2) ? 5U : 15U);
    std::vector<AVertex> owners;
    for (const AVertex hub : hubs_) {
      const bool full = hub == hubs_[0] || OneIn(3);
      owners.insert(owners.end(), full ? U - random_.Below(spread) : random_.Below(3), hub);
    }
    random_.Shuffle(owners);
    std::uint32_t movers = 2 + random_.Below(5);
    for (const AVertex hub : owners) {
      if (movers == 0) {
        leaves_.push_back(tree_.AddBlocked(hub));
      } else {
        AddMover(hub);
        --movers;
      }
    }
    for (std::uint32_t i = 1 + random_.Below(7); i > 0; --i) AddHiddenEdge(Pick(hubs_));
    // Chains keep the next layers close to the stop rule.
    std::uint32_t chains = random_.Below(3);
    for (std::uint32_t least = 0; least <= p_.delta * owners.size(); ++least) ++chains;
    for (; chains > 0 && !leaves_.empty(); --chains) {
      const std::uint32_t length = 1 + random_.Below(5);
      AddChain(Pick(leaves_), length);
    }
    return tree_.Build();
  }

 private:
  bool OneIn(std::uint32_t odds) { return random_.Below(odds) == 0; }

  template <class T>
  T Pick(const std::vector<T>& items) {
    return items[random_.Below(static_cast<std::uint32_t>(items.size()))];
  }

  // Returns its last vertex.
  AVertex AddChain(AVertex a, std::uint32_t length) {
    for (; length > 0; --length) a = tree_.AddBlocked(a);
    return a;
  }

  // An edge of `a` with b. Mostly a second blocker keeps it blocked once b is free.
  void AddHeldEdge(AVertex a, BVertex b) {
    if (OneIn(4)) return tree_.AddEdge(a, {b});
    const BVertex held = tree_.NewB();
    tree_.AddEdge(a, {b, held});
    tree_.Plant({held});
  }

  void AddMover(AVertex hub) {
    const BVertex shared = tree_.NewB();
    AddHeldEdge(hub, shared);
    hidden_.push_back(tree_.NewB());
    const AVertex mover = tree_.Plant({shared, hidden_.back()});
    tree_.AddFree(AddChain(mover, random_.Below(4)));
  }

  // An edge that waits for a mover. Its own blocker may hide more, and may leave from further up.
  void AddHiddenEdge(AVertex hub) {
    const BVertex hidden = Pick(hidden_);
    if (!far_.empty() && OneIn(2)) return tree_.AddEdge(hub, {hidden, Pick(far_)});
    if (OneIn(3)) return AddHeldEdge(hub, hidden);
    const BVertex near = tree_.NewB();
    tree_.AddEdge(hub, {hidden, near});
    far_.push_back(tree_.NewB());
    const AVertex blocker = tree_.Plant({near, far_.back()});
    const AVertex tip = AddChain(blocker, random_.Below(2));
    if (OneIn(2)) return;
    tree_.AddFree(tip);
    if (leaves_.empty()) return;
    const BVertex held = OneIn(2) ? near : far_.back();
    AddHeldEdge(Pick(leaves_), held);
  }

  const Parameters p_;
  PlantedTree tree_;
  Random random_;
  std::vector<AVertex> hubs_;    // A(Y_1)
  std::vector<AVertex> leaves_;  // the vertices of A(Y_2) that never move
  std::vector<BVertex> hidden_;
  std::vector<BVertex> far_;
};

Generated MakeTangle(const Arguments& arguments) { return {Tangle(arguments).Make()}; }

}  // namespace

std::vector<Family> MiniatureFamilies() {
  return {{.name = "miniature",
           .what = "random edges on 6 to 25 vertices of A, to be run at an epsilon above 1",
           .exposes = "any mistake in a lazy rule, on a few dozen edges",
           .epsilon = Epsilon(1, 1),
           .seeded = true,
           .options = {RankOption("3")},
           .make = MakeMiniature,
           .takes_miniature = true},
          {.name = "tangle",
           .what = "a wide layer that is swapped in, extended and dropped from, again and again",
           .exposes = "a size, a degree or a certificate that misses what an earlier step did",
           .epsilon = Epsilon(1, 1),
           .seeded = true,
           .options = {EdgesOption(), RankOption("3", 3)},
           .make = MakeTangle,
           .takes_miniature = true}};
}

}  // namespace hypermatch
