// An exact-cover problem, in the shape that its solvers take.
#pragma once

#include <cstddef>
#include <vector>

namespace hypermatch {

// Choose options so that each primary item is in exactly one, and each secondary item in at most
// one. Items and options are indices, from 0; files and messages count them from 1.
struct CoverProblem {
  std::size_t num_primary = 1;  // these are the first items, and there is at least one
  std::size_t num_secondary = 0;
  // Each has different items, in any order, and at least one of them is primary.
  std::vector<std::vector<std::size_t>> options = {};

  std::size_t num_items() const { return num_primary + num_secondary; }

  // The 0/1 array, with a row for each option and a column for each item.
  template <class Entry = int>
  std::vector<std::vector<Entry>> Matrix() const {
    std::vector<std::vector<Entry>> rows(options.size(), std::vector<Entry>(num_items()));
    for (std::size_t option = 0; option < options.size(); ++option) {
      for (const std::size_t item : options[option]) rows[option][item] = 1;
    }
    return rows;
  }

  bool operator==(const CoverProblem&) const = default;
};

// Throws std::invalid_argument, with the cause, if it is not as described above or is past a limit.
void RequireWellFormed(const CoverProblem& problem);

// The options chosen, in any order. Only a claim, until it is checked.
using ExactCover = std::vector<std::size_t>;

}  // namespace hypermatch
