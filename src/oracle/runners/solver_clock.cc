#include "src/oracle/runners/solver_clock.h"

#include <algorithm>
#include <thread>
#include <utility>

namespace hypermatch {
namespace {

// Most runs end before the first sample.
constexpr double kSampleEvery = 0.025;
// Over a longer gap we were not there to feed the solver or to take its output.
constexpr double kLongestStep = 0.05;
// A sample of more threads than this makes a gap of its own, so both times grow with them.
constexpr double kThreadsSampledAtOnce = 50;
// So that a solver which is stuck on a disk still ends.
constexpr double kMostSlowdown = 100;

}  // namespace

std::size_t Processors() {
  static const std::size_t count = std::max(std::thread::hardware_concurrency(), 1U);
  return count;
}

SolverClock::SolverClock(std::function<Activity()> sample, std::size_t processors)
    : sample_(std::move(sample)), processors_(processors) {}

double SolverClock::At(double wall) {
  const double scale = std::max(static_cast<double>(last_.size()) / kThreadsSampledAtOnce, 1.0);
  const double step = std::min(wall - std::exchange(wall_, wall), kLongestStep * scale);
  watched_ += step;
  unsampled_ += step;
  if (unsampled_ >= kSampleEvery * scale) Sample();
  return std::clamp(busy_ + idle_ + unsampled_, watched_ / kMostSlowdown, watched_);
}

void SolverClock::Sample() {
  Activity now = sample_();
  const double span = std::exchange(unsampled_, 0);
  double work = 0;
  std::size_t runnable = 0;
  for (const auto& [id, thread] : now) {
    if (thread.runnable) ++runnable;
    if (const auto before = last_.find(id); before != last_.end()) {
      work += std::max(thread.ran - before->second.ran, 0.0);
    } else if (thread.runnable && thread.ran > 0) {
      // A new thread stands for those that came and went unseen, at the pace that it has had.
      work += span * thread.ran / (thread.ran + thread.queued);
    }
  }
  last_ = std::move(now);
  // With the machine to themselves, the runnable threads would have shared the work.
  busy_ += work / static_cast<double>(std::clamp<std::size_t>(runnable, 1, processors_));
  if (runnable == 0) idle_ += span;
}

}  // namespace hypermatch
