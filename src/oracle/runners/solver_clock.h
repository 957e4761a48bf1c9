// The time that a solver can be blamed for: what it spent computing or asleep, but not what it
// spent waiting for a processor, or while we or the machine were suspended.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "src/oracle/runners/group.h"

namespace hypermatch {

class SolverClock {
 public:
  explicit SolverClock(std::function<Activity()> sample) : sample_(std::move(sample)) {}

  // The solver's seconds when the wall clock has counted `wall`. Call it every few milliseconds.
  double At(double wall) {
    const double step = std::min(wall - std::exchange(wall_, wall), kLongestStep);
    watched_ += step;
    unsampled_ += step;
    if (unsampled_ >= kSampleEvery) Sample();
    // Threads that run side by side count once, and a solver that is stuck on a disk still ends.
    return std::clamp(busy_ + idle_ + unsampled_, watched_ / kMostSlowdown, watched_);
  }

  double idle_seconds() const { return idle_; }

 private:
  static constexpr double kSampleEvery = 0.025;
  // Over a longer gap we were not there to feed the solver or to take its output.
  static constexpr double kLongestStep = 0.05;
  static constexpr double kMostSlowdown = 100;

  // Most runs end before the first sample, which only sets the CPU time to count from.
  void Sample() {
    const Activity now = sample_();
    const double span = std::exchange(unsampled_, 0);
    const double used = cpu_ ? std::max(now.cpu_seconds - *cpu_, 0.0) : span;
    cpu_ = std::max(now.cpu_seconds, cpu_.value_or(0));
    busy_ += used;
    if (!now.runnable) idle_ += std::max(span - used, 0.0);
  }

  std::function<Activity()> sample_;
  std::optional<double> cpu_;
  double wall_ = 0;
  double watched_ = 0;
  double unsampled_ = 0;
  double busy_ = 0;
  double idle_ = 0;
};

}  // namespace hypermatch
