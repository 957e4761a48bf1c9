// The one clock of a command, a persistent process and a function. It tells how long the solver
// would have taken with the machine to itself: what it spent computing or asleep, but not what it
// spent waiting for a processor, or while we or the machine were suspended.
#pragma once

#include <cstddef>
#include <functional>

#include "src/system/activity.h"

namespace hypermatch {

// How many threads this machine can run side by side.
std::size_t Processors();

class SolverClock {
 public:
  SolverClock(std::function<Activity()> sample, std::size_t processors);

  // The solver's seconds when the wall clock has counted `wall`. Call it every few milliseconds.
  double At(double wall);

  double idle_seconds() const { return idle_; }

 private:
  void Sample();

  std::function<Activity()> sample_;
  std::size_t processors_;
  Activity last_;
  double wall_ = 0;
  double watched_ = 0;
  double unsampled_ = 0;
  double busy_ = 0;
  double idle_ = 0;
};

}  // namespace hypermatch
