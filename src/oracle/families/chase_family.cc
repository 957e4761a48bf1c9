// A tree that the paper's algorithm is likely to grow however it picks its roots and edges.
//
// A hub has an edge to each of many leaves, and each leaf must have its own edge. So every leaf
// that is matched drives the hub on to another, until the last few find almost all its edges
// blocked. Whichever leaf is the root then, its tree has the same shape:
//
//   L_1  the leaf's own edge, blocked by the hub, and an edge that a second hub blocks
//   L_2  U-1 edges of the hub, and up to two of the second hub
//   L_3  the ways out of two movers, which block edges of L_2 and hide two more
//
// Once the movers are swapped away, the superposed build on L_2 adds just one of the hidden edges.
// The run then goes on to a stop.
#include <string>

#include "src/oracle/families/catalogue.h"
#include "src/oracle/families/planted_tree.h"

namespace hypermatch {
namespace {

// One chance in about this many that a single random choice spoils the tree.
constexpr int kOdds = 24;

// Gives `a` a way out that is almost surely blocked when `a` is first matched, and so is not taken
// then. Many vertices would as soon take it as their own edge, and the first to do so blocks it.
void AddLateExit(PlantedTree& tree, AVertex a) {
  const BVertex exit = tree.NewB();
  tree.AddEdge(a, {exit});
  for (int i = 0; i < kOdds; ++i) tree.AddFree(tree.Plant({exit}));
}

// A new B vertex, which an A vertex with no other edge needs.
BVertex NewTaken(PlantedTree& tree) {
  const BVertex b = tree.NewB();
  tree.Plant({b});
  return b;
}

// Gives the hub one edge of L_2 that stays blocked, and returns the vertex that its mover hides.
// The copies make it likely that this edge is offered before one that has the hidden vertex.
BVertex AddMover(PlantedTree& tree, AVertex hub) {
  const BVertex shared = tree.NewB();
  const BVertex hidden = tree.NewB();
  AddLateExit(tree, tree.Plant({shared, hidden}));
  const BVertex taken = NewTaken(tree);
  for (int i = 0; i < kOdds; ++i) tree.AddEdge(hub, {shared, taken});
  return hidden;
}

// Keeps L_3 to L_5 clear of the stop rule. L_6 has one edge, whose blocker alone hits another.
void AddChains(PlantedTree& tree, const Parameters& p, AVertex stem) {
  AVertex tip{};
  for (std::uint64_t chains = 0; chains <= p.delta * (p.U + p.U / 3); ++chains) {
    tip = tree.AddBlocked(tree.AddBlocked(tree.AddBlocked(stem)));
  }
  const std::vector<BVertex> blocker = {tree.NewB(), tree.NewB()};
  for (const BVertex b : blocker) tree.AddEdge(tip, {b});
  tree.Plant(blocker);
}

Generated MakeChase(const Arguments& arguments) {
  const Parameters p = ParametersOf(arguments);
  arguments.NeedEdges(p.U);
  PlantedTree tree(arguments);
  const BVertex last_leaf = tree.NewB();
  const BVertex common = tree.NewB();
  const AVertex hub = tree.Plant({last_leaf});
  const AVertex second_hub = tree.Plant({common});
  tree.AddEdge(PlantedTree::kRoot, {last_leaf});
  tree.AddEdge(PlantedTree::kRoot, {common});
  // The stem and the two movers bring the hub's edges in L_2 up to U-1.
  for (std::uint64_t i = 4; i < p.U; ++i) tree.AddEdge(tree.AddBlocked(hub), {common});
  for (int i = Side(arguments); i < 1; ++i) tree.AddBlocked(second_hub);
  const AVertex stem = tree.AddBlocked(hub);
  AddChains(tree, p, stem);
  const BVertex first = AddMover(tree, hub);
  const BVertex second = AddMover(tree, hub);

  const std::string& barred_by = arguments.Word("barred-by");
  if (barred_by == "degree" || barred_by == "edge") {
    tree.AddEdge(hub, {first, NewTaken(tree)});
    const bool by_degree = barred_by == "degree";
    tree.AddEdge(by_degree ? hub : second_hub, {by_degree ? second : first, NewTaken(tree)});
    return {tree.Build(), false};
  }
  const BVertex near = tree.NewB();
  const BVertex far = tree.NewB();
  const AVertex blocker = tree.Plant({near, far});
  tree.AddEdge(hub, {first, near});
  tree.AddEdge(second_hub, {second, far});
  if (barred_by == "blocker") return {tree.Build(), false};
  // The blocker enters L_3 and is swapped away, which lets the hub have a hidden edge.
  tree.AddEdge(stem, {far, NewTaken(tree)});
  AddLateExit(tree, blocker);
  return {tree.Build(), true};
}

}  // namespace

std::vector<Family> ChaseFamily() {
  return {{"chase",
           "a superposed build of one edge and then a stop, which most orders of roots and edges "
           "come to",
           "what commit, remembered and stale expose, in a solver that breaks ties at random",
           Epsilon(1, 1),
           false,
           {SideOption("that edge against mu|X|"),
            {.name = "barred-by",
             .help = "what keeps a second edge out of the build; a stale blocker leaves later",
             .fallback = "blocker",
             .words = {"degree", "edge", "blocker", "stale"}},
            RankOption("3", 3)},
           MakeChase}};
}

}  // namespace hypermatch
