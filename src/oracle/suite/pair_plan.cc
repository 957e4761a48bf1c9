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

// Of the first 12,000 seeds of each recipe, small ones on which the reference's runs together reach
// each pair and each situation up to 32 times. At epsilon = 1 it is 3 times, from 60,000 seeds.
void PlanChosen(Planner& plan) {
  Choose(plan, "miniature 10 rank 5", {556, 2905, 6430, 7169, 7518, 10575, 10997, 11634});
  Choose(plan, "miniature 2 rank 2", {9013});
  Choose(plan, "miniature 3 rank 2", {9013});
  Choose(plan, "miniature 3 rank 3", {9994});
  Choose(plan, "miniature 4 rank 2", {8639, 9013});
  Choose(plan, "miniature 5 rank 2", {489, 1323, 1338, 2592, 4157, 6131, 6329, 7489, 10017, 10164});
  Choose(plan, "miniature 5 rank 3", {3244, 4284, 7086, 7913, 10480, 11230});
  Choose(plan, "miniature 6 rank 2", {812, 2463, 3044, 3617, 4814, 6840, 9319, 9885, 10351, 11579});
  Choose(plan, "miniature 6 rank 3", {1791, 1885, 4578, 9032, 9130, 11111});
  Choose(plan, "miniature 7 rank 3", {85, 1114, 5392, 5494, 7108});
  Choose(plan, "miniature 8 rank 4", {1156, 1276, 1405, 2291, 6969, 7938, 9710, 11919});
  Choose(plan, "miniature 9 rank 3",
         {20, 85, 1872, 2555, 4367, 4826, 5182, 6188, 6360, 7108, 7246, 10022});
  Choose(plan, "miniature 9/2 rank 3", {682, 7645, 8073, 9744, 9994, 11144});
  Choose(plan, "tangle 1 rank 3",
         {1872,  3894,  9757,  10527, 16183, 19258, 19511, 22756, 26044, 27658, 29426, 31793,
          33682, 34861, 42111, 49572, 51058, 51374, 52191, 53580, 54529, 56919, 58429});
  Choose(plan, "tangle 3 rank 3",
         {30,   173,  294,  342,  1086, 1820, 1992,  2075,  2116,  2443,  2528,  2575,
          2596, 2796, 3338, 3487, 3531, 3696, 4333,  4737,  6053,  6443,  6616,  6929,
          6963, 7084, 7113, 7292, 8849, 9582, 10042, 10422, 10903, 11452, 11630, 11798});
  Choose(plan, "tangle 6 rank 3",
         {51,   1073, 1124, 1303, 1317, 1324, 1358, 1601, 2026, 2873, 2911, 3755,  4324, 4420,
          4647, 4954, 6732, 7610, 8762, 8799, 9041, 9181, 9325, 9463, 9775, 10852, 11784});
  Choose(plan, "tangle 6 rank 3 edges short",
         {51,   1073, 1124, 1303, 1317, 1324, 1358, 1601, 2026, 2873, 2911, 3755,  4324,
          4420, 4647, 4954, 7610, 8762, 8799, 9041, 9181, 9325, 9463, 9775, 10852, 11784});
  Choose(plan, "tangle 7 rank 3", {6, 1313, 6628, 6885, 7687, 9264});
  Choose(plan, "tangle 8 rank 4",
         {51,   893,   997,   1601,  1734,  2026,  2873,  2911,  3267, 3350, 3755,
          3832, 3977,  4114,  4324,  4404,  4420,  4824,  5004,  7420, 8799, 9463,
          9959, 10395, 10504, 10527, 10780, 10903, 11036, 11457, 11784});
  Choose(plan, "tangle 9 rank 3", {6, 72, 1313, 6628, 6681, 8520});
  Choose(plan, "tangle 9/2 rank 3",
         {28,   75,   294,  720,  813,  849,   909,   1038,  1182,  1428,  2327,  2495,
          2507, 2566, 2641, 2833, 3020, 3043,  3089,  3375,  3696,  3912,  4220,  4672,
          4961, 5080, 5157, 5173, 5869, 6273,  7170,  7198,  7234,  7279,  7593,  8530,
          8983, 9409, 9441, 9675, 9965, 10145, 10268, 10547, 11066, 11067, 11074, 11852});
}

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
