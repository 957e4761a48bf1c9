#include "src/oracle/families/cover_problems.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

namespace hypermatch::cover_problems {
namespace {

using Items = std::vector<std::size_t>;

// first, ..., end - 1.
Items Interval(std::size_t first, std::size_t end) {
  Items items(end - first);
  std::iota(items.begin(), items.end(), first);
  return items;
}

Items BitsOf(std::size_t mask) {
  Items items;
  for (std::size_t item = 0; mask >> item != 0; ++item) {
    if ((mask >> item) % 2 == 1) items.push_back(item);
  }
  return items;
}

std::vector<Items> AllOptions(std::uint32_t primary, std::uint32_t secondary) {
  std::vector<Items> options;
  for (std::size_t mask = 1; mask >> (primary + secondary) == 0; ++mask) {
    if (Items items = BitsOf(mask); items[0] < primary) options.push_back(std::move(items));
  }
  return options;
}

// Of all the items, at random, into options of one to three primary items.
std::vector<Items> RandomCover(std::uint32_t primary, std::uint32_t secondary, Random& random) {
  std::vector<Items> options;
  std::uint32_t room = 0;
  for (const std::uint32_t number : random.Permutation(primary)) {
    if (room == 0) {
      options.emplace_back();
      room = 1 + random.Below(3);
    }
    options.back().push_back(number - 1);
    --room;
  }
  // Half of the secondary items stay uncovered.
  for (const std::size_t item : Interval(primary, primary + secondary)) {
    const std::size_t option = random.Below(2 * static_cast<std::uint32_t>(options.size()));
    if (option < options.size()) options[option].push_back(item);
  }
  return options;
}

}  // namespace

CoverProblem Tiny(std::uint32_t primary, std::uint32_t secondary, std::uint32_t copies,
                  std::uint32_t number) {
  CoverProblem problem{primary, secondary};
  for (const Items& option : AllOptions(primary, secondary)) {
    problem.options.insert(problem.options.end(), number % (copies + 1), option);
    number /= copies + 1;
  }
  return problem;
}

std::uint32_t NumTiny(std::uint32_t primary, std::uint32_t secondary, std::uint32_t copies) {
  std::uint32_t count = 1;
  for (std::size_t i = AllOptions(primary, secondary).size(); i > 0; --i) count *= copies + 1;
  return count;
}

CoverProblem Planted(std::uint32_t primary, std::uint32_t secondary, std::uint32_t planted,
                     std::uint32_t decoys, Random& random) {
  CoverProblem problem{primary, secondary};
  for (std::uint32_t i = 0; i < planted + decoys; ++i) {
    std::vector<Items> options = RandomCover(primary, secondary, random);
    if (i >= planted) options.resize(1);
    problem.options.insert(problem.options.end(), options.begin(), options.end());
  }
  return Shuffled(std::move(problem), random);
}

CoverProblem Long(std::uint32_t items) {
  const std::size_t last = items - 1;
  const std::size_t half = items / 2;
  Items overlapping = Interval(0, half);
  overlapping.push_back(last);
  return {items,
          0,
          {overlapping, Interval(0, last), Interval(half, items), Interval(0, half),
           Interval(last, items), Interval(0, items)}};
}

CoverProblem Deep(std::uint32_t items) {
  CoverProblem problem{items};
  for (std::size_t item = 0; item < items; ++item) problem.options.push_back({item});
  problem.options.push_back({0, items - 1});
  problem.options.push_back({items - 2, items - 1});
  return problem;
}

CoverProblem Wide(std::uint32_t bits) {
  CoverProblem problem{bits + 3};
  for (std::size_t mask = 1; mask >> bits == 0; ++mask) {
    problem.options.push_back(BitsOf(mask << 3 | 0b110));
  }
  problem.options.push_back(Interval(2, bits + 3));
  problem.options.push_back({0, 1});
  return problem;
}

CoverProblem Tiling(std::string_view piece, std::uint32_t width, std::uint32_t height) {
  // Each orientation is its cells, as a row and then a column.
  const std::map<std::string_view, std::vector<std::vector<std::string_view>>> orientations = {
      {"domino", {{"00", "01"}, {"00", "10"}}},
      {"ell", {{"00", "01", "10"}, {"00", "01", "11"}, {"00", "10", "11"}, {"01", "10", "11"}}},
      {"tee",
       {{"00", "01", "02", "11"},
        {"00", "10", "11", "20"},
        {"01", "10", "11", "12"},
        {"01", "10", "11", "21"}}}};
  CoverProblem problem{std::size_t{width} * height};
  for (std::size_t corner = 0; corner < problem.num_primary; ++corner) {
    for (const std::vector<std::string_view>& cells : orientations.at(piece)) {
      Items option;
      for (const std::string_view cell : cells) {
        const std::size_t row = corner / width + static_cast<std::size_t>(cell[0] - '0');
        const std::size_t column = corner % width + static_cast<std::size_t>(cell[1] - '0');
        if (row < height && column < width) option.push_back(row * width + column);
      }
      if (option.size() == cells.size()) problem.options.push_back(std::move(option));
    }
  }
  return problem;
}

// The items are the cells, and then each digit in each row, column and box.
CoverProblem Sudoku(std::uint32_t box, std::uint32_t clues, Random& random) {
  const std::size_t n = std::size_t{box} * box;
  const std::size_t cells = n * n;
  const std::vector<std::uint32_t> order = random.Permutation(static_cast<std::uint32_t>(cells));
  CoverProblem problem{4 * cells};
  for (std::size_t cell = 0; cell < cells; ++cell) {
    const std::size_t row = cell / n;
    const std::size_t column = cell % n;
    const std::size_t square = row / box * box + column / box;
    const std::size_t solution = (row % box * box + row / box + column) % n;
    for (std::size_t digit = 0; digit < n; ++digit) {
      if (order[cell] <= clues && digit != solution) continue;
      problem.options.push_back({cell, cells + row * n + digit, 2 * cells + column * n + digit,
                                 3 * cells + square * n + digit});
    }
  }
  return problem;
}

// The items are the pairs, and then the places.
CoverProblem Langford(std::uint32_t pairs) {
  CoverProblem problem{std::size_t{3} * pairs};
  for (std::size_t pair = 0; pair < pairs; ++pair) {
    for (std::size_t left = pairs; left + pair + 2 < problem.num_primary; ++left) {
      problem.options.push_back({pair, left, left + pair + 2});
    }
  }
  return problem;
}

CoverProblem Partitions(std::uint32_t items) { return {items, 0, AllOptions(items, 0)}; }

CoverProblem Queens(std::uint32_t n) {
  const std::size_t lines = std::size_t{2} * n;
  const std::size_t diagonals = lines - 1;  // in each direction
  CoverProblem problem{lines, 2 * diagonals};
  for (std::size_t row = 0; row < n; ++row) {
    for (std::size_t column = 0; column < n; ++column) {
      problem.options.push_back(
          {row, n + column, lines + row + column, lines + diagonals + n - 1 + row - column});
    }
  }
  return problem;
}

CoverProblem WithUnusedItem(CoverProblem problem, std::size_t item, bool primary) {
  ++(primary ? problem.num_primary : problem.num_secondary);
  for (Items& option : problem.options) {
    for (std::size_t& other : option) other += other >= item ? 1 : 0;
  }
  return problem;
}

CoverProblem WithCopies(CoverProblem problem, std::size_t step, std::size_t copies) {
  const std::vector<Items> originals = problem.options;
  for (std::size_t i = 0; i < originals.size(); i += step) {
    problem.options.insert(problem.options.end(), copies - 1, originals[i]);
  }
  return problem;
}

CoverProblem Shuffled(CoverProblem problem, Random& random) {
  random.Shuffle(problem.options);
  for (Items& option : problem.options) random.Shuffle(option);
  return problem;
}

}  // namespace hypermatch::cover_problems
