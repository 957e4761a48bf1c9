#include "src/oracle/families/plan.h"

#include <fmt/core.h>

#include <sstream>
#include <string>
#include <string_view>
#include <utility>

namespace hypermatch {
namespace {

class Planner {
 public:
  // `words` is a family, an epsilon, and then pairs of an option and its value.
  PlannedCases& Add(const std::string& words, std::uint32_t seeds = 1) {
    std::istringstream in(words);
    Recipe recipe;
    std::string epsilon;
    in >> recipe.family >> epsilon;
    recipe.epsilon = Epsilon::Parse(epsilon);
    for (std::string name, value; in >> name >> value;) recipe.options[name] = value;
    return plan_.emplace_back(PlannedCases{std::move(recipe), seeds});
  }

  // An implementation that prefers the last edge, or also the last vertex, meets the planted tree
  // in one of the further two.
  void AddInThreeOrders(const std::string& words) {
    Add(words);
    Add(words + " order edges-reversed");
    Add(words + " order reversed");
  }

  std::vector<PlannedCases> Take() { return std::move(plan_); }

 private:
  std::vector<PlannedCases> plan_;
};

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

}  // namespace

std::vector<PlannedCases> Plan() {
  Planner plan;
  PlanRandom(plan);
  PlanClassic(plan);
  PlanTrees(plan);
  return plan.Take();
}

}  // namespace hypermatch
