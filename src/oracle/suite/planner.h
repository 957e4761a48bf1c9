// A short way to write down the recipes of a suite.
#pragma once

#include <cstdint>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "src/oracle/suite/plan.h"

namespace hypermatch {

class Planner {
 public:
  // `words` is a family, an epsilon, and then pairs of an option and its value.
  PlannedCases& Add(const std::string& words, std::uint32_t seeds = 1) {
    std::istringstream in(words);
    Recipe recipe;
    std::string epsilon;
    in >> recipe.family >> epsilon;
    recipe.epsilon = Epsilon::ParseMiniature(epsilon);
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

  void AddShuffled(const std::string& words, std::uint32_t seeds = 1) {
    Add(words + " order shuffled", seeds);
  }

  std::vector<PlannedCases>& cases() { return plan_; }
  std::vector<PlannedCases> Take() { return std::move(plan_); }

 private:
  std::vector<PlannedCases> plan_;
};

// What suite 4 adds.
void PlanPairs(Planner& plan);

}  // namespace hypermatch
