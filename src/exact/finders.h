// The finders of one instance, and whose turn it is.
//
// Each is slow on instances that another settles at once. So each has a next turn, which is twice
// as long as its last, and the shortest of these is taken. A finder that seldom wins on this kind
// of instance has a handicap, by which its later turns count as longer than they are.
//
// Lengths are in work. That is about a nanosecond, but is counted and never timed, so the answer is
// the same on every machine.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "src/exact/backtracking/backtracking.h"
#include "src/exact/counting/counting.h"
#include "src/exact/exact.h"
#include "src/exact/finding.h"
#include "src/exact/graph/path_search.h"
#include "src/exact/paper.h"
#include "src/exact/reduction.h"
#include "src/exact/sat/sat.h"
#include "src/io/clock.h"

namespace hypermatch {

class Finders {
 public:
  using Work = std::uint64_t;
  static constexpr Work kShortTurn = 2'000'000;

  // It refers to its arguments.
  Finders(const Hypergraph& h, const ExactOptions& options, Deadline& deadline);
  Finders(const Finders&) = delete;
  Finders& operator=(const Finders&) = delete;

  // How long the next turn counts as, which is at least kShortTurn, and whose it is.
  Work due() const { return finders_[Next()].due; }
  const char* name() const { return finders_[Next()].name; }

  // Nothing unless it settled the instance. Throws OutOfTime.
  std::optional<Finding> TakeTurn();

 private:
  static constexpr Work kNever = UINT64_MAX;

  struct Finder {
    const char* name;
    std::optional<Finding> (Finders::*run)(Work);
    Work length;  // of its next turn
    Work handicap;
    Work due = length;
  };
  // Among equal turns the earlier comes first.
  enum Place : std::uint8_t { kPaper, kCounting, kBacktracking, kPaths, kCadical, kPlaces };

  std::size_t Next() const;
  std::optional<Finding> RunPaper(Work work);
  std::optional<Finding> RunCounting(Work work);
  std::optional<Finding> RunBacktracking(Work work);
  std::optional<Finding> RunPaths(Work work);
  std::optional<Finding> RunCadical(Work work);
  std::optional<Finding> Completed(std::optional<Finding> found) const;

  const Hypergraph& h_;
  Deadline& deadline_;
  const std::optional<Reduction> reduction_;
  const Work searched_size_;
  std::array<Finder, kPlaces> finders_ = {};

  PaperRun paper_;
  std::vector<BVertex> suspects_;  // the T of its violation
  Deductions known_;               // what the searches start from
  std::optional<Backtracker> backtracker_;
  std::optional<PathSearch> paths_;
  std::optional<SatSearch> sat_;
};

}  // namespace hypermatch
