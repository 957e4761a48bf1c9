#include "src/formats/foreign/dlx_side_a.h"

#include <algorithm>
#include <array>
#include <compare>
#include <cstddef>
#include <span>
#include <utility>

namespace hypermatch {
namespace {

using Numbers = std::span<const std::uint32_t>;

// The problem without its secondary items, in connected parts.
struct Problem {
  Problem(const Lists& all_options, std::uint32_t primary);

  Lists items_of;  // each option, ascending
  Lists options_of;
  Lists parts;  // the items of each, in breadth-first order
};

Problem::Problem(const Lists& all_options, std::uint32_t primary) {
  std::vector<std::uint32_t> items;
  for (std::uint32_t option = 0; option < all_options.size(); ++option) {
    items.clear();
    for (const std::uint32_t item : all_options[option]) {
      if (item < primary) items.push_back(item);
    }
    std::sort(items.begin(), items.end());
    items_of.Add(items);
  }
  options_of = items_of.Inverse(primary);

  std::vector<bool> item_seen(primary);
  std::vector<bool> option_seen(items_of.size());
  for (std::uint32_t first = 0; first < primary; ++first) {
    if (item_seen[first]) continue;
    item_seen[first] = true;
    items.assign(1, first);
    for (std::size_t i = 0; i < items.size(); ++i) {
      for (const std::uint32_t option : options_of[items[i]]) {
        if (option_seen[option]) continue;
        option_seen[option] = true;
        for (const std::uint32_t item : items_of[option]) {
          if (!item_seen[item]) items.push_back(item);
          item_seen[item] = true;
        }
      }
    }
    parts.Add(items);
  }
}

// The items of the part that a perfect matching must cover, against the items that the part has.
// Greater means that there is no perfect matching.
std::strong_ordering Count(const Problem& problem, Numbers part, const std::vector<bool>& in_a) {
  std::size_t covered = 0;
  for (const std::uint32_t item : part) {
    if (!in_a[item]) continue;
    std::size_t fewest = part.size() + 1;  // stays so for an item that no option has
    for (const std::uint32_t option : problem.options_of[item]) {
      fewest = std::min(fewest, problem.items_of[option].size());
    }
    covered += fewest;
  }
  return covered <=> part.size();
}

// One part with no perfect matching is proof enough: there is then no exact cover either.
bool Proves(const Problem& problem, const std::vector<bool>& in_a) {
  bool all_equal = true;
  for (std::uint32_t i = 0; i < problem.parts.size(); ++i) {
    const std::strong_ordering count = Count(problem, problem.parts[i], in_a);
    if (std::is_gt(count)) return true;
    all_equal = all_equal && std::is_eq(count);
  }
  return all_equal;
}

// Backtracking with unit propagation over "each option has exactly one item in A".
class Search {
 public:
  explicit Search(const Problem& problem)
      : problem_(problem),
        state_(problem.options_of.size(), kOpen),
        tally_(problem.items_of.size()),
        in_a_(problem.options_of.size()),
        budget_(kBaseWork + kWorkPerItem * problem.items_of.total()) {}

  // Leaves in in_a() the part's first set that counting proves, or else the last that it found.
  // False if it found none, or ran out of work.
  bool Run(Numbers part) {
    struct Choice {
      std::size_t position;  // in `part`, of an item that was put in A
      std::size_t trail_size;
    };
    std::vector<Choice> choices;
    bool found = false;
    std::size_t position = 0;
    bool consistent = DecideLoneItems(part);
    while (work_ <= budget_) {
      for (; consistent && position < part.size() && state_[part[position]] != kOpen; ++work_) {
        ++position;
      }
      if (consistent && position < part.size()) {
        choices.push_back({position, trail_.size()});
        consistent = Decide(part[position], kIn);
        continue;
      }
      if (consistent) {
        for (const std::uint32_t item : part) {
          in_a_[item] = state_[item] == kIn;
          work_ += problem_.options_of[item].size();
        }
        if (std::is_gteq(Count(problem_, part, in_a_))) return true;
        found = true;
      }
      if (choices.empty()) return found;
      position = choices.back().position;
      Undo(choices.back().trail_size);
      choices.pop_back();
      consistent = Decide(part[position], kOut);
    }
    return false;
  }

  const std::vector<bool>& in_a() const { return in_a_; }

 private:
  enum State : std::uint8_t { kIn, kOut, kOpen };
  // Counted in steps and not in seconds, so that a file reads the same on every machine.
  static constexpr std::size_t kBaseWork = 50'000'000;
  static constexpr std::size_t kWorkPerItem = 100;

  void Set(std::uint32_t item, State state) {
    state_[item] = state;
    trail_.push_back(item);
    for (const std::uint32_t option : problem_.options_of[item]) ++tally_[option][state];
    work_ += problem_.options_of[item].size();
  }

  void Undo(std::size_t trail_size) {
    for (; trail_.size() > trail_size; trail_.pop_back()) {
      const State state = std::exchange(state_[trail_.back()], kOpen);
      for (const std::uint32_t option : problem_.options_of[trail_.back()]) --tally_[option][state];
    }
  }

  // Sets the item and all that follows from it. False on a contradiction.
  bool Decide(std::uint32_t item, State state) {
    std::size_t next = trail_.size();
    for (Set(item, state); next < trail_.size(); ++next) {
      for (const std::uint32_t option : problem_.options_of[trail_[next]]) {
        if (!Propagate(option)) return false;
      }
    }
    return true;
  }

  // An item in A shuts out the option's others; its last open item must be in A if none is.
  bool Propagate(std::uint32_t option) {
    const Numbers items = problem_.items_of[option];
    const auto [in, out] = tally_[option];
    const std::size_t open = items.size() - in - out;
    if (in > 1 || in + open == 0) return false;
    if (open == 0 || (in == 0 && open > 1)) return true;
    for (const std::uint32_t item : items) {
      if (state_[item] == kOpen) Set(item, in == 1 ? kOut : kIn);
    }
    work_ += items.size();
    return true;
  }

  // Decides the items that are alone in an option. False on a contradiction.
  bool DecideLoneItems(Numbers part) {
    for (const std::uint32_t item : part) {
      for (const std::uint32_t option : problem_.options_of[item]) {
        const bool alone = problem_.items_of[option].size() == 1;
        if (alone && state_[item] == kOpen && !Decide(item, kIn)) return false;
      }
    }
    return true;
  }

  const Problem& problem_;
  std::vector<State> state_;
  std::vector<std::array<std::uint32_t, 2>> tally_;  // of each option's items: in, and out
  std::vector<std::uint32_t> trail_;
  std::vector<bool> in_a_;
  std::size_t work_ = 0;
  std::size_t budget_;
};

}  // namespace

bool CountingProves(const Lists& options, std::uint32_t primary, const std::vector<bool>& in_a) {
  return Proves(Problem(options, primary), in_a);
}

std::optional<std::vector<bool>> FindSideA(const Lists& options, std::uint32_t primary) {
  const Problem problem(options, primary);
  Search search(problem);
  for (std::uint32_t i = 0; i < problem.parts.size(); ++i) {
    if (!search.Run(problem.parts[i])) return std::nullopt;
  }
  if (!Proves(problem, search.in_a())) return std::nullopt;
  return search.in_a();
}

}  // namespace hypermatch
