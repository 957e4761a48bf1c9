#include "src/oracle/suite/suite.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "src/oracle/suite/backtracking.h"
#include "src/oracle/suite/case_file.h"
#include "src/oracle/suite/cover_plan.h"
#include "src/oracle/suite/plan.h"
#include "src/oracle/suite/truth.h"

namespace hypermatch {
namespace {

// Rounds after the first repeat only small cases, so that a long campaign fits in memory.
constexpr std::uint64_t kMaxEdgesOfLaterRounds = 1'000;

// Such as `degree_rank-2_side-above_eps-1over2`.
std::string IdOf(const Recipe& recipe, Epsilon epsilon, bool seeded) {
  std::string id = recipe.family;
  for (const auto& [name, value] : recipe.options) id += fmt::format("_{}-{}", name, value);
  id += fmt::format("_eps-{}", epsilon.numerator());
  if (epsilon.denominator() > 1) id += fmt::format("over{}", epsilon.denominator());
  return seeded ? fmt::format("{}_seed-{}", id, recipe.seed) : id;
}

bool IsSeeded(const Recipe& recipe) {
  const auto order = recipe.options.find("order");
  return FindFamily(recipe.family).seeded ||
         (order != recipe.options.end() && order->second == "shuffled");
}

bool IsMiniature(const Recipe& recipe) { return recipe.epsilon && recipe.epsilon->is_miniature(); }

bool IsSmaller(const Case& x, const Case& y) {
  const auto key = [](const Case& c) {
    const CaseSize size = SizeOf(c);
    return std::tuple(!c.epsilon.is_miniature(), size.edges, size.a, std::string_view(c.id));
  };
  return key(x) < key(y);
}

// `count` of the cases: equally many of each family as far as they last, spread over its sizes.
std::vector<Case> Spread(std::vector<Case> cases, std::size_t count) {
  if (cases.size() <= count) return cases;
  std::ranges::sort(cases, IsSmaller);
  struct Share {
    std::vector<Case*> cases;
    std::size_t quota = 0;
  };
  std::map<std::string, Share> shares;
  for (Case& c : cases) shares[c.family].cases.push_back(&c);
  std::vector<Share*> turns;
  if (cases[0].cover) {
    for (auto& [family, share] : shares) turns.push_back(&share);
  } else {
    for (const Family& family : Families()) turns.push_back(&shares[std::string(family.name)]);
  }
  while (count > 0) {
    for (Share* const share : turns) {
      if (count == 0 || share->quota == share->cases.size()) continue;
      ++share->quota;
      --count;
    }
  }
  std::vector<Case> chosen;
  for (const auto& [family, share] : shares) {
    for (std::size_t i = 0; i < share.quota; ++i) {
      chosen.push_back(std::move(*share.cases[(2 * i + 1) * share.cases.size() / share.quota / 2]));
    }
  }
  return chosen;
}

struct Limits {
  std::uint32_t rank = kMaxRank;
  std::uint64_t edges = kMaxEdges;
  std::uint64_t vertices = UINT64_MAX;
};

std::optional<Generated> TryGenerate(const Recipe& recipe, const Limits& limits) {
  if (RankOf(recipe) > limits.rank) return std::nullopt;
  try {
    return Generate(recipe, limits.edges, limits.vertices);
  } catch (const TooLarge&) {
    return std::nullopt;
  }
}

class SuiteMaker {
 public:
  explicit SuiteMaker(const ConformOptions& options) : options_(options) {
    std::erase_if(plan_, [&](const PlannedCases& planned) { return !Wants(planned); });
  }

  // Round 0 is the plan as it stands. Later rounds take new seeds, and shuffle the fixed families.
  std::vector<Case> Round(std::uint64_t round, bool stress = false) {
    const std::uint64_t max_edges = options_.max_edges.value_or(kDefaultMaxEdges);
    const Limits limits{options_.max_rank,
                        round == 0 ? max_edges : std::min(max_edges, kMaxEdgesOfLaterRounds),
                        options_.max_vertices.value_or(UINT64_MAX)};
    std::vector<Case> cases;
    for (PlannedCases& planned : plan_) {
      if (planned.stress != stress) continue;
      Recipe recipe = planned.recipe;
      if (round > 0 && !IsSeeded(recipe)) recipe.options["order"] = "shuffled";
      bool fits = true;
      for (std::uint64_t i = 0; i < planned.seeds; ++i) {
        if (round == 0 && !planned.chosen_seeds.empty()) {
          recipe.seed = planned.chosen_seeds[i];
        } else if (IsSeeded(recipe)) {
          recipe.seed = FirstSeed(options_.seed, round, planned.seeds) + i;
        }
        std::optional<Case> made = fits ? Make(recipe, limits) : std::nullopt;
        fits = made.has_value();
        if (made && !Admits(*made)) continue;
        if (!made || (options_.backtracking && !SuitsBacktracking(made->graph))) {
          if (round == 0) past_limits_.push_back(recipe);
        } else if (ids_.insert(made->id).second) {
          made->stress = stress;
          cases.push_back(std::move(*made));
        }
      }
      // Its size is the same for every seed, so no later round need try it.
      if (!fits) planned.seeds = 0;
    }
    return cases;
  }

  std::vector<CaseName> LeftOut() const {
    std::vector<CaseName> names;
    std::set<std::string> ids = ids_;
    for (const Recipe& recipe : past_limits_) {
      const std::optional<std::string> id = IdIfAdmitted(recipe);
      if (id && ids.insert(*id).second) names.push_back({*id, recipe.family});
    }
    return names;
  }

 private:
  bool Wants(const PlannedCases& planned) const {
    if (IsMiniature(planned.recipe)) return options_.miniature;
    if (options_.promise == Promise::kMaximum) {
      return RankOf(planned.recipe) == 2 && planned.useful_to_maximum;
    }
    return options_.promise != Promise::kExact || planned.fair_to_exact;
  }

  // The instance may be large, so it is made only if the answer depends on it.
  std::optional<std::string> IdIfAdmitted(const Recipe& recipe) const {
    const bool is_admitted = options_.promise == Promise::kCertifying ||
                             (options_.promise != Promise::kHaxell && RankOf(recipe) == 2);
    if (is_admitted && !options_.epsilon) {
      return IdOf(recipe, recipe.epsilon.value_or(Epsilon()), IsSeeded(recipe));
    }
    const std::optional<Case> made = Make(recipe, {});
    return made && Admits(*made) ? std::optional(made->id) : std::nullopt;
  }

  // A family that is sized by epsilon aims at the pinned one if it can. If that is 0 or needs too
  // many edges, the instance of the plan still runs with it.
  std::optional<Case> Make(Recipe recipe, const Limits& limits) const {
    const bool is_pinned = options_.epsilon && !IsMiniature(recipe);
    const Epsilon epsilon = is_pinned ? *options_.epsilon : recipe.epsilon.value_or(Epsilon());
    std::optional<Generated> made;
    if (is_pinned && !epsilon.is_zero()) {
      Recipe aimed = recipe;
      aimed.epsilon = epsilon;
      made = TryGenerate(
          aimed, {limits.rank, std::min(limits.edges, kMaxEdgesWhenAimed), limits.vertices});
      if (made) recipe = aimed;
    }
    if (!made) made = TryGenerate(recipe, limits);
    if (!made) return std::nullopt;

    Case c{.id = IdOf(recipe, made->epsilon, IsSeeded(recipe)),
           .family = recipe.family,
           .graph = std::move(made->graph),
           .epsilon = epsilon,
           .has_matching = made->has_matching,
           .command = CommandFor(recipe)};
    if (!c.has_matching) c.has_matching = QuicklyHasMatching(c.graph);
    if (epsilon.is_miniature()) return c;
    // For r = 2 Haxell's bound is Hall's.
    const bool meets_haxell_bound =
        made->meets_haxell_bound || (c.graph.rank() == 2 && c.has_matching == true);
    c.meets_condition = made->always_meets_condition ||
                        (meets_haxell_bound && IsNegligible(epsilon, c.graph)) ||
                        (c.has_matching != false && ProvablyMeetsCondition(c.graph, epsilon));
    if (c.meets_condition) c.has_matching = true;
    if (options_.promise == Promise::kMaximum) {
      c.maximum_size = c.has_matching == true ? c.graph.num_a() : MaximumSize(c.graph);
    }
    return c;
  }

  bool Admits(const Case& c) const {
    if (options_.promise == Promise::kHaxell) return c.meets_condition;
    return options_.promise != Promise::kExact || c.has_matching.has_value();
  }

  static constexpr std::uint64_t kMaxEdgesWhenAimed = 20'000;

  const ConformOptions& options_;
  std::vector<PlannedCases> plan_ = Plan(options_.suite);
  std::set<std::string> ids_;
  std::vector<Recipe> past_limits_;
};

}  // namespace

std::vector<Case> MakeSuite(const ConformOptions& options, std::vector<CaseName>* left_out) {
  if (options.suite < 1 || options.suite > kNewestSuite) {
    throw std::invalid_argument(
        fmt::format("there is no suite {}; the suites are 1 to {}", options.suite, kNewestSuite));
  }
  SuiteMaker maker(options);
  const bool covers = IsAboutCovers(options.promise);
  const auto make_round = [&](std::uint64_t round) {
    return covers ? CoverRound(options, round, round == 0 ? left_out : nullptr)
                  : maker.Round(round);
  };
  std::vector<Case> suite = make_round(0);
  if (options.cases) {
    suite = Spread(std::move(suite), *options.cases);
    for (std::uint64_t round = 1; suite.size() < *options.cases; ++round) {
      std::vector<Case> more = Spread(make_round(round), *options.cases - suite.size());
      if (more.empty()) break;
      for (Case& c : more) suite.push_back(std::move(c));
    }
  }
  // These come on top of `cases`, since a series with gaps would not show how the time grows.
  if (options.stress) {
    for (Case& c : maker.Round(0, true)) suite.push_back(std::move(c));
  }
  if (left_out != nullptr && !covers) *left_out = maker.LeftOut();
  std::ranges::sort(suite, IsSmaller);
  return suite;
}

}  // namespace hypermatch
