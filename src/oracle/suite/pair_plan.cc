// Suite 4: cases in which one rule acts on what another left behind, and mistakes in the constants.
#include <string>
#include <utility>
#include <vector>

#include "src/oracle/suite/planner.h"

namespace hypermatch {
namespace {

// These aim only at the paper's algorithm.
PlannedCases& Aim(Planner& plan, const std::string& words) {
  PlannedCases& planned = plan.Add(words);
  planned.fair_to_exact = planned.useful_to_maximum = false;
  return planned;
}

void Choose(Planner& plan, const std::string& words, std::vector<std::uint64_t> seeds) {
  PlannedCases& planned = Aim(plan, words);
  planned.seeds = static_cast<std::uint32_t>(seeds.size());
  planned.chosen_seeds = std::move(seeds);
}

// The seeds were chosen by what the reference's run comes to: see docs/families.md.
void PlanChosen(Planner& plan) { Choose(plan, "tangle 6 rank 3", {1}); }

// At equality, where the usual ways to compute a constant as a double or a float fall on the wrong
// side. Suite 1 has epsilon = 2/3 for U and for the collapse.
void PlanRounding(Planner& plan) {
  for (const char* words : {
           "degree 2/7 rank 2 side above",
           "collapse 10/11 rank 2 side equal count 5",
           "commit 4/5 rank 4 side equal count 1",
           "commit 6/7 rank 3 side equal count 2",
           "commit 6/7 rank 3 side equal count 6",
           "stop 1/3 rank 3 side equal count 1",
           "stop 7/10 rank 2 side equal count 7",
           "stop 7/11 rank 2 side equal count 7",
       }) {
    Aim(plan, words);
  }
}

}  // namespace

void PlanPairs(Planner& plan) {
  PlanChosen(plan);
  PlanRounding(plan);
  for (const std::string order : {"", " order edges-reversed", " order reversed"}) {
    Aim(plan, "stop 1 rank 2 top saturated" + order);
  }
  // The header's r decides the constants, however short the edges are.
  for (const char* words :
       {"degree 1 rank 3 side above edges short",
        "collapse 1 rank 3 side above count 1 edges short",
        "commit 1 rank 4 side equal count 1 edges short", "stop 1 rank 3 side above edges short"}) {
    Aim(plan, words);
  }
}

}  // namespace hypermatch
