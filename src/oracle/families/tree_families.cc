// Families that steer the paper's algorithm into one rule each: see planted_tree.h.
#include <algorithm>
#include <cstddef>
#include <utility>

#include "src/model/parameters.h"
#include "src/oracle/families/catalogue.h"
#include "src/oracle/families/planted_tree.h"

namespace hypermatch {
namespace {

using Vertices = std::vector<AVertex>;
constexpr AVertex kRoot = PlantedTree::kRoot;

// The least size with count <= fraction * size.
std::uint32_t LeastSize(const Arguments& arguments, const Fraction& fraction, std::uint64_t count) {
  std::uint64_t low = 0;
  std::uint64_t high = arguments.max_edges() + 1;
  while (low < high) {
    const std::uint64_t middle = (low + high) / 2;
    if (count <= fraction * middle) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  arguments.NeedEdges(low);
  return static_cast<std::uint32_t>(low);
}

// The size that puts --count just on its --side of fraction * size. Where no size gives equality,
// `equal` is the nearest one below.
std::uint32_t SizeOnSide(const Arguments& arguments, const Fraction& fraction) {
  const std::int64_t least = LeastSize(arguments, fraction, arguments.Count("count"));
  return static_cast<std::uint32_t>(least - Side(arguments));
}

// A vertex with 2r-2 edges disjoint from all others that count keeps the condition true.
std::uint32_t HaxellDegree(const PlantedTree& tree) { return 2 * tree.rank() - 2; }

void OpenLeaves(PlantedTree& tree, const Vertices& leaves) {
  for (const AVertex leaf : leaves) tree.AddFree(leaf, HaxellDegree(tree));
}

Vertices AddBlocked(PlantedTree& tree, AVertex a, std::uint64_t count) {
  Vertices blockers;
  for (std::uint64_t i = 0; i < count; ++i) blockers.push_back(tree.AddBlocked(a));
  return blockers;
}

// Fills L_1 with enough vertices to share `size` edges of L_2 below the degree bound.
Vertices AddHubs(PlantedTree& tree, const Parameters& p, std::uint32_t size) {
  return AddBlocked(tree, kRoot, std::max<std::uint64_t>(HaxellDegree(tree), size / p.U + 2));
}

Generated MakeDeep(const Arguments& arguments) {
  const std::uint32_t depth = arguments.Count("depth");
  PlantedTree tree(arguments);
  arguments.NeedEdges((std::uint64_t{1} << depth) * HaxellDegree(tree));
  Vertices level = {kRoot};
  for (std::uint32_t i = 1; i < depth; ++i) {
    Vertices next;
    for (const AVertex a : level) {
      // Two decoys, each across r-1 private edges, block all 2r-2.
      for (int half = 0; half < 2; ++half) {
        std::vector<BVertex> decoy(tree.rank() - 1);
        for (BVertex& b : decoy) {
          b = tree.NewB();
          tree.AddEdge(a, {b});
        }
        next.push_back(tree.Plant(decoy));
      }
    }
    level = std::move(next);
  }
  OpenLeaves(tree, level);
  return {tree.Build(), true};
}

Generated MakeDegree(const Arguments& arguments) {
  const Parameters p = ParametersOf(arguments);
  arguments.NeedEdges(p.U);
  const bool open = arguments.Word("leaves") == "open";
  PlantedTree tree(arguments);
  AVertex hub = kRoot;
  for (std::uint32_t layer = 1; layer < arguments.Count("layer"); ++layer) {
    const Vertices blockers = AddBlocked(tree, hub, open ? HaxellDegree(tree) : 1);
    hub = blockers.back();
    // Leaves of one layer must not end the augmentation before the hub's layer is built.
    for (std::size_t i = 0; i + 1 < blockers.size(); ++i) {
      OpenLeaves(tree, AddBlocked(tree, blockers[i], HaxellDegree(tree)));
    }
  }
  const auto edges = static_cast<std::int64_t>(p.U) + Side(arguments);
  const Vertices leaves = AddBlocked(tree, hub, static_cast<std::uint64_t>(edges - 1));
  // The last edge is the only way out, if the leaves are not.
  if (open) {
    OpenLeaves(tree, leaves);
    OpenLeaves(tree, {tree.AddBlocked(hub)});
  } else {
    tree.AddFree(hub);
  }
  return {tree.Build(), true};
}

// The hub of each edge of an L_2 that puts --count on its --side of mu|X_2|.
Vertices HubsOfWideLayer(PlantedTree& tree, const Arguments& arguments) {
  const Parameters p = ParametersOf(arguments);
  const std::uint32_t size = SizeOnSide(arguments, p.mu);
  const Vertices hubs = AddHubs(tree, p, size);
  Vertices owners(size);
  for (std::uint32_t i = 0; i < size; ++i) owners[i] = hubs[i % hubs.size()];
  return owners;
}

Generated MakeCollapse(const Arguments& arguments) {
  PlantedTree tree(arguments);
  Vertices leaves;
  std::uint32_t free_edges = arguments.Count("count");
  for (const AVertex hub : HubsOfWideLayer(tree, arguments)) {
    if (free_edges == 0) {
      leaves.push_back(tree.AddBlocked(hub));
    } else {
      tree.AddFree(hub);
      --free_edges;
    }
  }
  if (arguments.Word("leaves") == "open") OpenLeaves(tree, leaves);
  return {tree.Build(), true};
}

// Like AddBlocked, but the blocker hides a second edge, which is addable once it is swapped away.
AVertex AddHiding(PlantedTree& tree, AVertex a) {
  const BVertex shared = tree.NewB();
  const BVertex hidden = tree.NewB();
  tree.AddEdge(a, {shared});
  tree.AddEdge(a, {hidden});
  return tree.Plant({shared, hidden});
}

Generated MakeCommit(const Arguments& arguments) {
  const std::uint32_t hidden = arguments.Count("count");
  PlantedTree tree(arguments);
  Vertices leaves;
  for (const AVertex hub : HubsOfWideLayer(tree, arguments)) {
    leaves.push_back(leaves.size() < hidden ? AddHiding(tree, hub) : tree.AddBlocked(hub));
  }
  OpenLeaves(tree, leaves);
  return {tree.Build(), true};
}

Generated MakeStop(const Arguments& arguments) {
  const Parameters p = ParametersOf(arguments);
  const bool saturated = arguments.Word("top") == "saturated";
  const std::uint32_t size =
      saturated ? LeastSize(arguments, p.delta, p.U) : SizeOnSide(arguments, p.delta);
  PlantedTree tree(arguments);
  const Vertices hubs = AddHubs(tree, p, size);
  // |Y_{<=2}| counts the root, the hubs and the leaves.
  Vertices leaves;
  while (1 + hubs.size() + leaves.size() < size) {
    leaves.push_back(tree.AddBlocked(hubs[leaves.size() % hubs.size()]));
  }
  if (saturated) {
    AddBlocked(tree, leaves[0], p.U + 1);
    return {tree.Build(), false};
  }
  for (std::uint32_t i = 0; i < arguments.Count("count"); ++i) {
    if (arguments.Word("top") == "free") {
      tree.AddFree(leaves[i]);
      continue;
    }
    // Where the rank allows, the blocker alone hits a second edge, so T needs the blocker too.
    std::vector<BVertex> blocker = {tree.NewB()};
    if (tree.rank() > 2) blocker.push_back(tree.NewB());
    for (const BVertex b : blocker) tree.AddEdge(leaves[i], {b});
    tree.AddFree(tree.Plant(blocker));
  }
  return {tree.Build(), true};
}

// L_2 has more than U edges, so it drops a superposed build of one edge. The run stops with that
// build remembered, and every part of the certificate is then needed.
template <bool kStale>
Generated MakeRemembered(const Arguments& arguments) {
  const Parameters p = ParametersOf(arguments);
  arguments.NeedEdges(p.U);
  PlantedTree tree(arguments);
  const Vertices hubs = AddBlocked(tree, kRoot, 2);

  // Three blockers will be swapped away, and free one vertex each. Their edges of X_2 have a second
  // blocker, so that L_2 does not collapse.
  std::vector<BVertex> freed;
  for (int i = 0; i < 3; ++i) {
    const BVertex first = tree.NewB();
    const BVertex second = tree.NewB();
    freed.push_back(tree.NewB());
    tree.AddEdge(hubs[0], {first, second});
    tree.AddFree(tree.Plant({first, freed.back()}));
    tree.Plant({second});
  }
  const Vertices leaves = AddBlocked(tree, hubs[0], p.U - 4);
  AddBlocked(tree, hubs[1], 2);

  // The superposed build adds this edge, the hub's U-th, and its blocker.
  const BVertex near = tree.NewB();
  const BVertex far = tree.NewB();
  tree.AddEdge(hubs[0], {freed[0], near});
  const AVertex blocker = tree.Plant({near, far});
  // Three edges that it leaves out: for the degree bound, for its blocker, and for its edge.
  tree.AddEdge(hubs[0], {freed[2]});
  tree.AddEdge(hubs[1], {freed[1], far});
  tree.AddEdge(hubs[1], {freed[0], freed[1]});

  // Chains that keep L_3 and L_4 clear of the stop rule: |Y_{<=3}| stays below 2U.
  std::size_t chains = 0;
  while (chains <= p.delta * (2 * p.U)) tree.AddBlocked(tree.AddBlocked(leaves[chains++]));

  if (kStale) {
    // The remembered blocker enters L_3 and is swapped away from L_4. A fresh superposed build on
    // L_2 would then gain two edges, but none is due, since L_3 stays.
    const BVertex second = tree.NewB();
    tree.AddEdge(leaves[chains], {far, second});
    tree.Plant({second});
    tree.AddFree(blocker);
  }
  return {tree.Build(), true};
}

Option CountOption(std::string_view help) { return {"count", help, "2", 1, 16}; }

}  // namespace

std::vector<Family> TreeFamilies() {
  const Epsilon one(1, 1);
  return {
      {"deep",
       "the condition holds, but decoys block every private edge down to a given layer",
       "shallow search, and swaps that go wrong on the way back to the root",
       Epsilon(),
       false,
       {{"depth", "layers that the last tree needs", "5", 1, 26}, RankOption("3")},
       MakeDeep},
      {"degree",
       "a vertex with U-1, U or U+1 addable edges",
       "a missing or wrong degree bound, and an S that keeps a vertex at the bound",
       one,
       false,
       {SideOption("its addable edges against U"),
        {"layer", "the layer of its edges", "1", 1, 2},
        LeavesOption(),
        EdgesOption(),
        RankOption("3")},
       MakeDegree},
      {"collapse",
       "a layer X with about mu|X| immediately addable edges",
       "eager collapse, and a wrong threshold for it",
       one,
       false,
       {SideOption("their count against mu|X|"), CountOption("immediately addable edges"),
        LeavesOption(), EdgesOption(), RankOption("3")},
       MakeCollapse},
      {"commit",
       "a superposed build that adds about mu|X| edges to a layer X; the condition holds",
       "a superposed build that is missing, always committed, or held to a wrong threshold",
       one,
       false,
       {SideOption("their count against mu|X|"), CountOption("edges that it adds"), EdgesOption(),
        RankOption("3", 3)},
       MakeCommit},
      {"stop",
       "a new layer with about delta|Y| edges",
       "a wrong or late stop, and a T without the last layer",
       one,
       false,
       {SideOption("their count against delta|Y|"),
        CountOption("edges of the new layer"),
        {.name = "top",
         .help = "blocked, immediately addable, or instead U of the U+1 edges of one vertex",
         .fallback = "blocked",
         .words = {"blocked", "free", "saturated"}},
        EdgesOption(),
        RankOption("3")},
       MakeStop},
      {"remembered",
       "a stop while a layer remembers a dropped superposed build",
       "a certificate that leaves out a remembered build or its blockers, or keeps its vertex in S",
       one,
       false,
       {RankOption("3", 3)},
       MakeRemembered<false>},
      {"stale",
       "a dropped superposed build whose blocker is later swapped away",
       "a solver that asserts Proposition 4.2 as printed",
       one,
       false,
       {RankOption("3", 3)},
       MakeRemembered<true>},
  };
}

}  // namespace hypermatch
