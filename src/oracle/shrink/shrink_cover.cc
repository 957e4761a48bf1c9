#include "src/oracle/shrink/shrink_cover.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <utility>
#include <vector>

#include "src/oracle/shrink/sweep.h"
#include "src/oracle/suite/fingerprint.h"

namespace hypermatch {
namespace {

using Items = std::vector<std::size_t>;

// Something that a problem has many of, and how those from `first` to before `end` are removed.
struct Part {
  std::size_t (*count)(const CoverProblem&);
  void (*remove)(CoverProblem&, std::size_t first, std::size_t end);
};

constexpr Part kOptions = {[](const CoverProblem& problem) { return problem.options.size(); },
                           [](CoverProblem& problem, std::size_t first, std::size_t end) {
                             for (std::size_t i = first; i < end; ++i) problem.options[i].clear();
                           }};

// What was a cover stays one, which the loss of an option seldom allows.
constexpr Part kItems = {
    [](const CoverProblem& problem) { return problem.num_items(); },
    [](CoverProblem& problem, std::size_t first, std::size_t end) {
      for (Items& option : problem.options) {
        std::erase_if(option, [&](std::size_t item) { return item >= first && item < end; });
        for (std::size_t& item : option) item -= item >= end ? end - first : 0;
      }
      const std::size_t primary =
          std::min(end, problem.num_primary) - std::min(first, problem.num_primary);
      problem.num_primary -= primary;
      problem.num_secondary -= end - first - primary;
    }};

// The ones of the 0/1 array, row by row.
constexpr Part kEntries = {[](const CoverProblem& problem) {
                             std::size_t count = 0;
                             for (const Items& option : problem.options) count += option.size();
                             return count;
                           },
                           [](CoverProblem& problem, std::size_t first, std::size_t end) {
                             std::size_t entry = 0;
                             for (Items& option : problem.options) {
                               for (const std::size_t item : std::exchange(option, {})) {
                                 if (entry < first || entry >= end) option.push_back(item);
                                 ++entry;
                               }
                             }
                           }};

class Shrinker {
 public:
  Shrinker(CoverProblem problem, const std::function<Trial(const CoverProblem&)>& trial)
      : problem_(std::move(problem)), trial_(trial), seen_{Fingerprint(problem_)} {}

  bool Run() && {
    // A solver that fails on everything is done with in one run.
    Try(CoverProblem());
    for (std::size_t kept_before = kept_ + 1; kept_before != kept_ && !spent_;) {
      kept_before = kept_;
      std::size_t options = SIZE_MAX;
      std::size_t items = SIZE_MAX;
      while (options > 1 || items > 1) {
        items = Sweep(kItems, items);
        options = Sweep(kOptions, options);
      }
      for (std::size_t entries = SIZE_MAX; entries > 1;) entries = Sweep(kEntries, entries);
    }
    return !spent_;
  }

 private:
  std::size_t Sweep(const Part& part, std::size_t last_chunk) {
    const auto count = [&] { return part.count(problem_); };
    return SweepChunks(count, last_chunk, [&](std::size_t first, std::size_t end) {
      if (spent_) return false;
      CoverProblem candidate = problem_;
      part.remove(candidate, first, end);
      Try(std::move(candidate));
      return true;
    });
  }

  void Try(CoverProblem candidate) {
    std::erase_if(candidate.options, [&](const Items& option) {
      return option.empty() || std::ranges::min(option) >= candidate.num_primary;
    });
    if (candidate.num_primary == 0 || !seen_.insert(Fingerprint(candidate)).second) return;
    const Trial result = trial_(candidate);
    spent_ = result == Trial::kOutOfBudget;
    if (result != Trial::kKeep) return;
    problem_ = std::move(candidate);
    ++kept_;
  }

  CoverProblem problem_;
  const std::function<Trial(const CoverProblem&)>& trial_;
  std::set<std::uint64_t> seen_;
  std::size_t kept_ = 0;
  bool spent_ = false;
};

}  // namespace

bool ShrinkCover(CoverProblem problem, const std::function<Trial(const CoverProblem&)>& trial) {
  return Shrinker(std::move(problem), trial).Run();
}

}  // namespace hypermatch
