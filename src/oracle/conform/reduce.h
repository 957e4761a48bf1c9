// Shrinks a failing case, keeping the failure and staying within the promise.
#pragma once

#include <cstdint>

#include "src/oracle/conform/judge.h"

namespace hypermatch {

// For one failure. A run that has started is never cut short.
struct ShrinkBudget {
  std::uint64_t runs = 2000;
  double seconds = 20;
};

struct Reduced {
  Case smallest;
  Attempt attempt;  // on `smallest`
  std::uint64_t runs = 0;
  bool minimal = false;  // false if the budget ran out
};

Reduced Reduce(const Subject& subject, const Case& failing, const Attempt& failure,
               const ShrinkBudget& budget);

}  // namespace hypermatch
