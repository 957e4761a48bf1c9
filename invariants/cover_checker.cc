#include "invariants/cover_checker.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace hypermatch {
namespace {

// Some options that share no item, and which others could join them.
class PartialCover {
 public:
  explicit PartialCover(const CoverProblem& problem)
      : problem_(problem),
        options_with_(problem.num_items()),
        times_covered_(problem.num_items()),
        conflicts_(problem.options.size()) {
    for (std::size_t option = 0; option < problem.options.size(); ++option) {
      for (const std::size_t item : problem.options[option]) options_with_[item].push_back(option);
    }
  }

  void Add(std::size_t option) { Count(option, +1); }
  void Remove(std::size_t option) { Count(option, -1); }

  // The ways to cover one more primary item, or nothing if all are covered. Any item would do,
  // since each cover has exactly one option for it. This is the one with the fewest.
  std::optional<std::vector<std::size_t>> Choices() {
    std::optional<std::vector<std::size_t>> fewest;
    for (std::size_t item = 0; item < problem_.num_primary; ++item) {
      ++steps_;
      if (times_covered_[item] > 0) continue;
      std::vector<std::size_t> choices;
      for (const std::size_t option : options_with_[item]) {
        ++steps_;
        if (conflicts_[option] == 0) choices.push_back(option);
      }
      if (!fewest || choices.size() < fewest->size()) fewest = std::move(choices);
    }
    return fewest;
  }

  std::uint64_t steps() const { return steps_; }

 private:
  void Count(std::size_t option, int change) {
    for (const std::size_t item : problem_.options[option]) {
      times_covered_[item] += change;
      for (const std::size_t other : options_with_[item]) {
        ++steps_;
        conflicts_[other] += change;
      }
    }
  }

  const CoverProblem& problem_;
  std::vector<std::vector<std::size_t>> options_with_;  // for each item
  std::vector<int> times_covered_;                      // for each item
  std::vector<int> conflicts_;                          // for each option, its covered items
  std::uint64_t steps_ = 0;
};

Verdict Overlap(std::size_t one, std::size_t other, std::size_t item) {
  if (one == other) return {Outcome::kRejected, fmt::format("it has option {} twice", one)};
  return {Outcome::kRejected, fmt::format("options {} and {} share item {}", one, other, item)};
}

}  // namespace

Verdict CheckCover(const CoverProblem& problem, const ExactCover& cover, std::size_t first) {
  std::vector<std::optional<std::size_t>> option_of(problem.num_items());
  for (const std::size_t option : cover) {
    if (option >= problem.options.size()) {
      return {Outcome::kRejected, fmt::format("there is no option {}", option + first)};
    }
    for (const std::size_t item : problem.options[option]) {
      const std::optional<std::size_t> other = std::exchange(option_of[item], option);
      if (other) return Overlap(*other + first, option + first, item + first);
    }
  }
  for (std::size_t item = 0; item < problem.num_primary; ++item) {
    if (!option_of[item]) {
      return {Outcome::kRejected, fmt::format("it leaves item {} uncovered", item + first)};
    }
  }
  return {Outcome::kVerified, "an exact cover"};
}

bool ListCovers(const CoverProblem& problem, std::uint64_t max_steps,
                const std::function<bool(const ExactCover&)>& visit) {
  PartialCover partial(problem);
  // For each level, the choices that are left. The last of each is in the partial cover.
  std::vector<std::vector<std::size_t>> levels;
  while (partial.steps() < max_steps) {
    std::optional<std::vector<std::size_t>> choices = partial.Choices();
    if (!choices) {
      ExactCover cover(levels.size());
      for (std::size_t i = 0; i < levels.size(); ++i) cover[i] = levels[i].back();
      std::ranges::sort(cover);
      if (!visit(cover)) return false;
    }
    levels.push_back(std::move(choices).value_or(std::vector<std::size_t>()));

    while (levels.back().empty()) {
      levels.pop_back();
      if (levels.empty()) return true;
      partial.Remove(levels.back().back());
      levels.back().pop_back();
    }
    partial.Add(levels.back().back());
  }
  return false;
}

}  // namespace hypermatch
