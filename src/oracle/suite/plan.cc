#include "src/oracle/suite/plan.h"

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <utility>

#include "src/oracle/suite/planner.h"

namespace hypermatch {
namespace {

void PlanRandom(Planner& plan) {
  plan.Add("random 0 rank 2 a 3 b 3 degree 2", 4);
  plan.Add("random 0 rank 2 a 6 b 6 degree 2", 6);
  plan.Add("random 1/2 rank 2 a 5 b 9 degree 3", 4);
  plan.Add("random 0 rank 2 a 30 b 30 degree 3", 6);
  plan.Add("random 1 rank 2 a 300 b 320 degree 3", 3);
  plan.Add("random 1/1000000000000000000 rank 2 a 12 b 13 degree 2", 2);
  plan.Add("random 0 rank 2 a 2000 b 2000 degree 8");
  plan.Add("random 1/2 rank 3 a 2 b 4 degree 2", 4);
  plan.Add("random 1/2 rank 3 a 4 b 9 degree 3", 6);
  plan.Add("random 0 rank 3 a 3 b 14 degree 8", 4);
  plan.Add("random 1/10 rank 3 a 8 b 18 degree 4", 6);
  plan.Add("random 1/2 rank 3 a 60 b 150 degree 6", 4);
  plan.Add("random 1 rank 3 a 800 b 1920 degree 6", 3);
  plan.Add("random 1/2 rank 4 a 5 b 20 degree 5", 5);
  plan.Add("random 1 rank 4 a 100 b 480 degree 8", 2);
  plan.Add("random 999999999999999999/1000000000000000000 rank 5 a 4 b 24 degree 6", 3);
  plan.Add("random 1/2 rank 12 a 4 b 150 degree 5", 2);

  plan.Add("planted 0 rank 2 a 5 b 5 degree 2", 5);
  plan.Add("planted 0 rank 2 a 40 b 40 degree 3", 5);
  plan.Add("planted 1 rank 2 a 400 b 400 degree 2", 3);
  plan.Add("planted 0 rank 2 a 5000 b 5000 degree 4");
  plan.Add("planted 1/2 rank 3 a 4 b 8 degree 3", 5);
  plan.Add("planted 1/2 rank 3 a 12 b 26 degree 3", 5);
  plan.Add("planted 1/2 rank 4 a 8 b 28 degree 4", 4);
  plan.Add("planted 1 rank 3 a 500 b 1200 degree 6", 2).fair_to_exact = false;

  for (const int rank : {2, 3, 4, 5}) {
    plan.Add(fmt::format("haxell 1/2 rank {} a 4 decoys 2", rank), 2);
    plan.Add(fmt::format("haxell 1 rank {} a 40 decoys 6", rank), 2);
  }
  plan.Add("haxell 1/100 rank 3 a 300 decoys 10");

  plan.Add("mixed 1/2 rank 3 a 4 b 6 degree 2", 5);
  plan.Add("mixed 0 rank 4 a 7 b 12 degree 3", 5);
  plan.Add("mixed 1/2 rank 3 a 2 b 16 degree 6", 3);
  plan.Add("mixed 1 rank 6 a 100 b 220 degree 5", 3);

  plan.Add("repeated 0 rank 2 a 4 b 4 degree 2 copies 2", 4);
  plan.Add("repeated 1 rank 2 a 6 b 7 degree 2 copies 41", 2);
  plan.Add("repeated 1/2 rank 3 a 4 b 10 degree 3 copies 3", 4);
  plan.Add("repeated 1/2 rank 4 a 2 b 24 degree 10 copies 2", 2);

  for (const int idle_a : {0, 1, 3}) {
    plan.Add(fmt::format("isolated 0 rank 2 a 3 degree 2 idle-a {} idle-b 4", idle_a), 2);
    plan.Add(fmt::format("isolated 1/2 rank 3 a 4 degree 3 idle-a {} idle-b 5000", idle_a), 2);
  }

  for (int order = 1; order <= 7; ++order) plan.Add(fmt::format("latin 1/2 a {}", order), 2);
}

void PlanClassic(Planner& plan) {
  for (const std::string_view sizes : {"a 0 b 0", "a 0 b 3", "a 1 b 0", "a 3 b 4"}) {
    for (const int rank : {2, 3}) plan.Add(fmt::format("empty 1/2 rank {} {}", rank, sizes));
  }
  for (const std::string_view matchable : {"yes", "no"}) {
    for (const int a : {2, 3, 10, 2000}) {
      plan.AddInThreeOrders(fmt::format("path 0 rank 2 a {} matchable {}", a, matchable));
    }
    plan.Add(fmt::format("path 1/2 rank 2 a 60 matchable {}", matchable));
    plan.Add(fmt::format("path 1/2 rank 3 a 8 matchable {}", matchable));
    plan.Add(fmt::format("path 0 rank 3 a 300 matchable {}", matchable));

    plan.Add(fmt::format("ladder 0 rank 2 rungs 3 matchable {}", matchable));
    plan.AddInThreeOrders(fmt::format("ladder 0 rank 2 rungs 48 matchable {}", matchable));
    plan.Add(fmt::format("ladder 1/2 rank 3 rungs 10 matchable {}", matchable));

    for (const int rank : {2, 3, 4, 5}) {
      plan.Add(fmt::format("tight 0 rank {} a 2 matchable {}", rank, matchable));
      plan.Add(fmt::format("tight 0 rank {} a 5 matchable {}", rank, matchable));
    }
    plan.Add(fmt::format("tight 0 rank 3 a 12 matchable {} order shuffled", matchable), 2);
    plan.Add(fmt::format("tight 1/2 rank 3 a 3 matchable {}", matchable));
  }
  // A stack frame takes at least 32 bytes, and 8 MB hold 262,144 of those.
  plan.Add("path 0 rank 2 a 300000");
}

void PlanTrees(Planner& plan) {
  for (const int rank : {2, 3, 4}) {
    for (const int depth : {2, 3, 6}) {
      plan.AddInThreeOrders(fmt::format("deep 1/2 rank {} depth {}", rank, depth));
    }
  }
  plan.Add("deep 1 rank 3 depth 9");

  for (const std::string_view side : {"below", "equal", "above"}) {
    for (const int rank : {2, 3}) {
      const std::string at = fmt::format("1 rank {} side {}", rank, side);
      plan.AddInThreeOrders("degree " + at);
      plan.Add("degree " + at + " layer 2");
      plan.Add("degree " + at + " leaves open");
      plan.AddInThreeOrders("collapse " + at);
      plan.Add("collapse " + at + " count 1");
      plan.Add("collapse " + at + " leaves open");
      plan.AddInThreeOrders("stop " + at);
      plan.Add("stop " + at + " count 1 top free");
    }
    // 1/mu and 1/delta are not whole at 3/4. At 2/3 and 2/5 they are, but doubles must round.
    for (const std::string_view epsilon : {"1/2", "3/4", "2/3", "2/5"}) {
      plan.Add(fmt::format("degree {} rank 2 side {}", epsilon, side));
      plan.Add(fmt::format("collapse {} rank 2 side {} count 1", epsilon, side));
      plan.Add(fmt::format("stop {} rank 2 side {}", epsilon, side));
    }
    plan.AddInThreeOrders(fmt::format("commit 1 rank 3 side {}", side));
    plan.Add(fmt::format("commit 1 rank 3 side {} count 1", side));
    plan.Add(fmt::format("commit 1/2 rank 3 side {} count 1", side));
    plan.Add(fmt::format("commit 1 rank 4 side {} count 1", side));
  }
  for (const std::string_view family : {"remembered", "stale"}) {
    plan.AddInThreeOrders(fmt::format("{} 1 rank 3", family));
    plan.Add(fmt::format("{} 1/2 rank 3", family));
    plan.Add(fmt::format("{} 1 rank 4", family));
  }
}

void PlanShapes(Planner& plan) {
  for (const auto& [width, height] : {std::pair(2, 2), {3, 3}, {4, 5}, {7, 7}, {30, 30}}) {
    const std::string grid = fmt::format("grid 0 width {} height {}", width, height);
    plan.Add(grid);
    plan.AddShuffled(grid, 2);
  }
  plan.AddShuffled("grid 0 width 6 height 400");
  plan.AddShuffled("grid 0 width 150 height 150");

  plan.Add("band 0 a 12 width 1");
  plan.AddShuffled("band 0 a 12 width 1", 2);
  plan.AddShuffled("band 0 a 100 width 2", 2);
  plan.AddShuffled("band 0 a 900 width 2");
  plan.AddShuffled("band 0 a 10000 width 8");

  for (const int a : {4, 12, 70}) {
    plan.AddInThreeOrders(fmt::format("triangle 0 a {}", a));
    plan.AddShuffled(fmt::format("triangle 0 a {}", a));
  }
  for (const int a : {2, 3, 10, 1000}) {
    plan.Add(fmt::format("cycle 0 a {}", a));
    plan.AddShuffled(fmt::format("cycle 0 a {}", a));
  }
  plan.AddShuffled("regular 0 a 8 degree 3", 4);
  plan.AddShuffled("regular 0 a 60 degree 3", 3);
  plan.AddShuffled("regular 0 a 1000 degree 3");
}

void PlanTraps(Planner& plan) {
  for (const std::string_view exit : {"first", "last"}) {
    plan.Add(fmt::format("fork 0 rungs 3 exit {}", exit));
    plan.AddInThreeOrders(fmt::format("fork 0 rungs 48 exit {}", exit));
  }
  plan.Add("fork 0 rungs 36 exit first");

  // A count of 256 or 65,536 is 0 in one byte or two.
  for (const int edge : {1, 2, 3}) {
    for (const int copies : {2, 256, 4000}) {
      plan.Add(fmt::format("bundle 0 copies {} edge {}", copies, edge));
    }
  }
  plan.Add("bundle 0 copies 5000 edge 3");
  plan.Add("bundle 0 copies 65536 edge 3");
  // Large enough for Karp-Sipser to peel, while its degrees fall by two at a time.
  plan.Add("repeated 0 rank 2 a 250 b 250 degree 3 copies 2", 3);

  for (const int paths : {4, 12, 70})
    plan.AddInThreeOrders(fmt::format("phases 0 paths {}", paths));
  plan.AddShuffled("phases 0 paths 30");

  plan.Add("saturated 0 block 4 paths 3 length 3", 2);
  plan.Add("saturated 0 block 60 paths 60 length 5");
  plan.AddShuffled("saturated 0 block 60 paths 60 length 5");
}

void PlanDeficient(Planner& plan) {
  for (const std::string_view parts : {
           "tall 1 square 0 wide 0 spare-a 40 spare-b 0 degree 1",
           "tall 5 square 0 wide 0 spare-a 12 spare-b 0 degree 2",
           "tall 0 square 0 wide 5 spare-a 2 spare-b 300 degree 3",
           "tall 2 square 0 wide 2 spare-a 1 spare-b 1 degree 2",
           "tall 3 square 3 wide 3 spare-a 2 spare-b 2 degree 2",
           "tall 4 square 2 wide 8 spare-a 1 spare-b 20 degree 3",
           "tall 8 square 8 wide 2 spare-a 20 spare-b 1 degree 3",
       }) {
    plan.Add(fmt::format("deficient 0 {}", parts));
    plan.AddShuffled(fmt::format("deficient 0 {}", parts), 2);
  }
  plan.AddShuffled("deficient 0 tall 300 square 300 wide 300 spare-a 30 spare-b 30 degree 3");
  plan.AddShuffled("deficient 0 tall 40 square 0 wide 10 spare-a 1000 spare-b 0 degree 2");
  plan.AddShuffled("deficient 0 tall 3 square 0 wide 40 spare-a 1 spare-b 70000 degree 4");

  for (const std::string_view side : {"a", "b"}) {
    for (const std::string_view shape :
         {"pairs 6 roots 2 span 2", "pairs 40 roots 3 span 6", "pairs 2400 roots 1 span 2"}) {
      plan.Add(fmt::format("alternating 0 {} roots-in {}", shape, side));
      plan.AddShuffled(fmt::format("alternating 0 {} roots-in {}", shape, side));
    }
  }
  for (const int idle_a : {0, 2}) {
    for (const int a : {6, 300}) {
      plan.Add(fmt::format("unique 0 a {} idle-a {}", a, idle_a));
      plan.AddShuffled(fmt::format("unique 0 a {} idle-a {}", a, idle_a));
    }
  }
  for (const std::string_view graphs :
       {"a 2 b 2 matchable yes", "a 2 b 3 matchable yes", "a 3 b 3 matchable yes",
        "a 2 b 3 matchable no", "a 3 b 2 matchable no", "a 3 b 3 matchable no",
        "a 4 b 2 matchable no", "a 4 b 3 matchable no"}) {
    plan.Add(fmt::format("census 0 {}", graphs));
  }
  for (const int example : {1, 2}) {
    plan.AddInThreeOrders(fmt::format("konig 0 example {}", example));
  }
}

// The unmatchable ones are small, since only a search refutes them.
void PlanExactCovers(Planner& plan) {
  for (const int a : {2, 7, 200}) plan.Add(fmt::format("partition 1/2 rank 3 a {} decoys 0", a));
  plan.AddShuffled("partition 1/2 rank 6 a 2000 decoys 0");
  for (const std::string_view matchable : {"yes", "no"}) {
    for (const std::string_view shape : {"rank 3 a 3 decoys 2", "rank 3 a 7 decoys 4",
                                         "rank 4 a 8 decoys 9", "rank 6 a 6 decoys 12"}) {
      plan.AddShuffled(fmt::format("partition 1/2 {} matchable {}", shape, matchable), 2);
    }
  }
  for (const int a : {2, 3, 4, 5, 6, 7, 8, 11}) plan.Add(fmt::format("langford 1/2 a {}", a));
  for (const int a : {1, 2, 3, 4, 6, 8, 12}) plan.Add(fmt::format("queens 1/2 a {}", a));
}

// A solver that breaks ties at random misses the tree of one case up to half of the time.
void PlanChases(Planner& plan) {
  for (const std::string_view aim :
       {"side equal barred-by degree", "side below barred-by degree", "side below barred-by edge",
        "side below barred-by blocker", "side below barred-by stale"}) {
    plan.Add(fmt::format("chase 1 {} order shuffled", aim), 8).fair_to_exact = false;
  }
}

// One series for each family. Each step has about four times the edges, up to a million.
void PlanStress(Planner& plan) {
  for (const int k : {1, 2, 4, 8}) {
    const int n = k * k;
    for (const std::string& words : {
             fmt::format("triangle 0 a {}", 175 * k),
             fmt::format("phases 0 paths {}", 125 * k),
             fmt::format("saturated 0 block {0} paths {0} length 5", 1000 * n),
             fmt::format("grid 0 width {0} height {0} order shuffled", 76 * k),
             fmt::format("band 0 a {} width 2 order shuffled", 3000 * n),
             fmt::format("regular 0 a {} degree 3", 4000 * n),
             fmt::format("cycle 0 a {} order shuffled", 6000 * n),
             fmt::format(
                 "deficient 0 tall {0} square {0} wide {0} spare-a {0} spare-b {0} degree 3 "
                 "order shuffled",
                 1000 * n),
             fmt::format("haxell 1/2 rank 3 a {} decoys 6", 1000 * n),
         }) {
      plan.Add(words).stress = true;
    }
  }
}

// Closed, the counter takes the paper's algorithm 2^levels iterations. Open, it is hard only for a
// solver that adds one edge at a time.
void PlanCounters(Planner& plan) {
  for (const int levels : {1, 2, 4, 8}) plan.Add(fmt::format("counter 1/2 levels {}", levels));
  for (const int levels : {3, 40}) {
    plan.AddInThreeOrders(fmt::format("counter 1/2 levels {} leaves open", levels));
  }
}

// Small enough for any search. Of each rank, some have more edges than a word has bits.
void PlanRanks(Planner& plan) {
  for (int rank = 2; rank <= 8; ++rank) {
    const int size = rank - 1;
    plan.Add(fmt::format("random 1/2 rank {} a 2 b {} degree 2", rank, 3 * size), 2);
    plan.Add(fmt::format("mixed 1/2 rank {} a 4 b {} degree 3", rank, 2 * rank), 2);
    plan.Add(fmt::format("planted 1/2 rank {} a 3 b {} degree 3", rank, 3 * size + 1), 2);
    plan.Add(fmt::format("planted 1/2 rank {} a 6 b {} degree 14", rank, 6 * size));
    if (rank > 5) plan.Add(fmt::format("haxell 1/2 rank {} a 3 decoys 2", rank));
    if (rank > 2) {
      plan.AddShuffled(fmt::format("partition 1/2 rank {} a 4 decoys 5 matchable no", rank));
    }
  }
}

void PlanZigzags(Planner& plan) {
  for (const int roots : {3, 30}) plan.Add(fmt::format("zigzag 0 roots {}", roots));
  for (const int n : {1, 4, 16, 64}) {
    plan.Add(fmt::format("zigzag 0 roots {}", 1250 * n)).stress = true;
  }
}

}  // namespace

// What a released suite has never changes: new cases make a new suite.
std::vector<PlannedCases> Plan(std::uint32_t suite) {
  Planner plan;
  PlanRandom(plan);
  PlanClassic(plan);
  PlanTrees(plan);
  if (suite == 1) return plan.Take();

  // To a graph matcher the lazy families are all much the same forest of stars.
  for (PlannedCases& planned : plan.cases()) {
    const Recipe& recipe = planned.recipe;
    if (recipe.options.contains("side")) {
      planned.useful_to_maximum = recipe.options.at("side") == "above" &&
                                  recipe.options.size() == 2 && recipe.epsilon == Epsilon(1, 1);
    }
  }
  PlanShapes(plan);
  PlanTraps(plan);
  PlanDeficient(plan);
  PlanExactCovers(plan);
  PlanChases(plan);
  PlanStress(plan);
  if (suite == 2) return plan.Take();

  PlanCounters(plan);
  PlanRanks(plan);
  PlanZigzags(plan);
  // With seed 2, a layer drops a build, commits a later one, and lasts until the stop.
  plan.Add("random 1 rank 3 a 500 b 1150 degree 6", 3);
  if (suite == 3) return plan.Take();

  PlanPairs(plan);
  return plan.Take();
}

}  // namespace hypermatch
