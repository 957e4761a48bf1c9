#include "src/oracle/suite/cover_plan.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "src/oracle/families/cover_problems.h"
#include "src/oracle/suite/case_file.h"
#include "src/oracle/suite/plan.h"

namespace hypermatch {
namespace {

using namespace cover_problems;

struct PlannedCovers {
  std::string id;  // without its seed; the family is the part before the first `_`
  std::function<CoverProblem(Random&)> make;
  std::uint32_t seeds = 0;  // how many cases it gives, if it is random
};
using CoverList = std::vector<PlannedCovers>;

template <class Make, class... Values>
PlannedCovers Fixed(std::string_view id, Make make, Values... values) {
  return {fmt::format(fmt::runtime(id), values...), [=](Random&) { return make(values...); }};
}

void PlanTiny(CoverList& plan) {
  for (const auto [primary, secondary, copies] :
       {std::array{1U, 0U, 2U}, {2, 0, 2}, {3, 0, 1}, {1, 1, 2}, {2, 1, 1}, {1, 2, 1}}) {
    for (std::uint32_t number = 0; number < NumTiny(primary, secondary, copies); ++number) {
      plan.push_back(Fixed("tiny_primary-{}_secondary-{}_copies-{}_number-{}", Tiny, primary,
                           secondary, copies, number));
    }
  }
}

void PlanRandom(CoverList& plan, std::uint32_t secondary) {
  const auto add = [&](std::string_view name, std::uint32_t primary, std::uint32_t seeds,
                       const std::function<CoverProblem(Random&)>& make) {
    plan.push_back(
        {fmt::format("{}_primary-{}_secondary-{}", name, primary, secondary), make, seeds});
  };
  for (const std::uint32_t primary : {5U, 9U, 14U}) {
    for (const std::uint32_t planted : {0U, 1U, 2U}) {
      add(fmt::format("random_planted-{}", planted), primary, 4,
          [=](Random& random) { return Planted(primary, secondary, planted, primary, random); });
    }
  }
  constexpr std::uint32_t kPrimary = 7;
  const auto solvable = [=](Random& random) { return Planted(kPrimary, secondary, 2, 3, random); };
  for (const std::uint32_t item : {0U, 3U, kPrimary}) {
    add(fmt::format("unused_item-{}", item + 1), kPrimary + 1, 2,
        [=](Random& random) { return WithUnusedItem(solvable(random), item, true); });
  }
  for (const std::uint32_t step : {1U, 3U}) {
    add(fmt::format("equal_step-{}", step), kPrimary, 2,
        [=](Random& random) { return Shuffled(WithCopies(solvable(random), step, 2), random); });
  }
}

void PlanSizes(CoverList& plan) {
  // One more than a word has bits, or than a byte can count.
  for (const std::uint32_t items : {9U, 33U, 65U, 257U, 1000U}) {
    plan.push_back(Fixed("long_items-{}", Long, items));
  }
  // Python allows 1,000 frames.
  for (const std::uint32_t items : {40U, 130U, 600U}) {
    plan.push_back(Fixed("deep_items-{}", Deep, items));
  }
  for (const std::uint32_t bits : {6U, 8U, 16U}) plan.push_back(Fixed("wide_bits-{}", Wide, bits));
  for (const std::uint32_t copies : {3U, 256U}) {
    plan.push_back(Fixed(
        "equal_copies-{}", [](std::uint32_t n) { return WithCopies(Partitions(2), 2, n); },
        copies));
  }
}

void PlanPuzzles(CoverList& plan) {
  const auto tile = [&](std::string_view piece, std::uint32_t width, std::uint32_t height) {
    plan.push_back(Fixed("tiling_piece-{}_width-{}_height-{}", Tiling, piece, width, height));
  };
  for (const std::uint32_t side : {2U, 3U, 4U, 5U, 6U}) tile("domino", side, side);
  tile("domino", 2, 10);
  tile("domino", 3, 8);
  for (const std::uint32_t width : {2U, 3U, 4U, 5U}) tile("ell", width, 6);
  tile("ell", 3, 5);
  for (const std::uint32_t side : {4U, 6U, 8U}) tile("tee", side, side);

  for (const auto [box, clues] : {std::array{2U, 0U}, {2, 4}, {3, 40}, {3, 81}}) {
    plan.push_back({fmt::format("sudoku_box-{}_clues-{}", box, clues),
                    std::bind_front(Sudoku, box, clues), clues == 4 || clues == 40 ? 3U : 0U});
  }
  for (std::uint32_t n = 1; n <= 8; ++n) {
    plan.push_back(Fixed("langford_pairs-{}", Langford, n));
    plan.push_back(Fixed("queens_n-{}", Queens, n));
    if (n > 3) plan.push_back(Fixed("partitions_items-{}", Partitions, n));
  }
}

// What a released suite has never changes: new cases make a new suite.
CoverList CoverPlan() {
  CoverList plan;
  PlanTiny(plan);
  PlanRandom(plan, /*secondary=*/0);
  PlanRandom(plan, /*secondary=*/4);
  PlanSizes(plan);
  PlanPuzzles(plan);
  return plan;
}

}  // namespace

std::vector<Case> CoverRound(const ConformOptions& options, std::uint64_t round,
                             std::vector<CaseName>* left_out) {
  std::vector<Case> cases;
  const auto add = [&](const std::string& id, const PlannedCovers& planned, std::uint64_t seed) {
    Random random(seed);
    Case c = CoverCase(id, id.substr(0, id.find('_')), planned.make(random));
    if (c.cover->num_secondary > 0 && !options.secondary) return;
    if (SizeOf(c).IsWithin(options.max_rank, options.max_edges.value_or(kDefaultMaxEdges),
                           options.max_vertices.value_or(UINT64_MAX))) {
      cases.push_back(std::move(c));
    } else if (left_out != nullptr) {
      left_out->push_back({c.id, c.family});
    }
  };
  for (const PlannedCovers& planned : CoverPlan()) {
    if (planned.seeds == 0 && round == 0) add(planned.id, planned, 0);
    for (std::uint32_t i = 0; i < planned.seeds; ++i) {
      const std::uint64_t seed = FirstSeed(options.seed, round, planned.seeds) + i;
      add(fmt::format("{}_seed-{}", planned.id, seed), planned, seed);
    }
  }
  return cases;
}

}  // namespace hypermatch
