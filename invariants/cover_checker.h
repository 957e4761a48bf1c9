// The judges of exact covers: one by the definition, and all of them by exhaustive search.
#pragma once

#include <cstdint>
#include <functional>

#include "src/model/answer.h"
#include "src/model/cover_problem.h"

namespace hypermatch {

// The reason counts options and items from `first`.
Verdict CheckCover(const CoverProblem& problem, const ExactCover& cover, std::size_t first = 1);

// Gives `visit` each cover once, with its options ascending, for as long as it returns true. False
// if the search ended early, for that reason or because it had taken `max_steps`. A step is a look
// at one item or option.
bool ListCovers(const CoverProblem& problem, std::uint64_t max_steps,
                const std::function<bool(const ExactCover&)>& visit);

}  // namespace hypermatch
