// Generators of exact-cover problems. docs/exact-cover.md says what each exposes.
#pragma once

#include <cstdint>
#include <string_view>

#include "src/model/cover_problem.h"
#include "src/oracle/families/random.h"

namespace hypermatch::cover_problems {

// The digits of `number`, in the base copies + 1, say how often each possible option comes. There
// are NumTiny such problems.
CoverProblem Tiny(std::uint32_t primary, std::uint32_t secondary, std::uint32_t copies,
                  std::uint32_t number);
std::uint32_t NumTiny(std::uint32_t primary, std::uint32_t secondary, std::uint32_t copies);

// The options of `planted` random covers, and `decoys` more.
CoverProblem Planted(std::uint32_t primary, std::uint32_t secondary, std::uint32_t planted,
                     std::uint32_t decoys, Random& random);

// Options of nearly all the items, some of which overlap only in the last.
CoverProblem Long(std::uint32_t items);
// Three covers, which take about one option for each item.
CoverProblem Deep(std::uint32_t items);
// One item is in exactly 2^bits options, and the one cover is the last two options.
CoverProblem Wide(std::uint32_t bits);

// A board, by a piece in all its orientations: `domino`, `ell` of three cells or `tee` of four.
CoverProblem Tiling(std::string_view piece, std::uint32_t width, std::uint32_t height);
// Of side box^2, with `clues` random cells of one solution given.
CoverProblem Sudoku(std::uint32_t box, std::uint32_t clues, Random& random);
CoverProblem Langford(std::uint32_t pairs);
// Each subset is an option, so the covers are the partitions.
CoverProblem Partitions(std::uint32_t items);
// The diagonals are secondary.
CoverProblem Queens(std::uint32_t n);

// With one more item, in no option, which gets the number `item`.
CoverProblem WithUnusedItem(CoverProblem problem, std::size_t item, bool primary);
// With every `step`-th option there `copies` times.
CoverProblem WithCopies(CoverProblem problem, std::size_t step, std::size_t copies);
// The options, and the items in each, in a new order.
CoverProblem Shuffled(CoverProblem problem, Random& random);

}  // namespace hypermatch::cover_problems
