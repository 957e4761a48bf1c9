// Listens to a run for the sake of --stats and the progress line.
#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "src/io/clock.h"
#include "src/model/step.h"

namespace hypermatch {

class RunLog {
 public:
  explicit RunLog(std::uint32_t num_a);
  RunLog(const RunLog&) = delete;
  RunLog& operator=(const RunLog&) = delete;
  ~RunLog() { ClearProgress(); }

  void Observe(const Step& step);
  void ClearProgress();

  std::uint64_t iterations_of_root() const { return iterations_; }
  double seconds() const { return watch_.seconds(); }
  std::vector<std::pair<std::string_view, std::uint64_t>> Counts() const;

 private:
  std::uint64_t& count(StepKind kind) { return steps_[static_cast<int>(kind)]; }
  std::uint64_t count(StepKind kind) const { return steps_[static_cast<int>(kind)]; }
  void ShowProgress();

  const Stopwatch watch_;
  const std::uint32_t num_a_;
  const bool on_terminal_;
  double next_progress_ = 1;  // seconds; a short run shows none
  bool progress_shown_ = false;
  std::uint64_t steps_[static_cast<int>(StepKind::kStop) + 1] = {};
  std::uint64_t swaps_ = 0;
  std::uint64_t depth_ = 0;
  std::uint64_t max_depth_ = 0;
  std::uint64_t max_layer_ = 0;
  std::uint64_t iterations_ = 0;  // of this augmentation
  std::uint64_t max_iterations_ = 0;
};

}  // namespace hypermatch
