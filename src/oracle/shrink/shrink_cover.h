// Reduces an exact-cover problem while it keeps some property, by delta debugging.
#pragma once

#include <functional>

#include "src/model/cover_problem.h"
#include "src/oracle/shrink/shrink_instance.h"

namespace hypermatch {

// Offers `trial` ever smaller problems, each with a primary item in every option, and none twice.
// True if in the end no one option or item can go, nor one item from one option.
bool ShrinkCover(CoverProblem problem, const std::function<Trial(const CoverProblem&)>& trial);

}  // namespace hypermatch
