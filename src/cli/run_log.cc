#include "src/cli/run_log.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

namespace hypermatch {
namespace {

constexpr char kEraseLine[] = "\r\x1b[K";

}  // namespace

RunLog::RunLog(std::uint32_t num_a) : num_a_(num_a), on_terminal_(isatty(STDERR_FILENO) == 1) {}

void RunLog::Observe(const Step& step) {
  ++count(step.kind);
  if (step.kind == StepKind::kRoot) {
    iterations_ = 0;
    depth_ = 0;  // a run that stopped leaves its layers, and --exact may start another
  } else if (step.kind == StepKind::kBuild) {
    max_iterations_ = std::max(max_iterations_, ++iterations_);
    max_depth_ = std::max(max_depth_, ++depth_);
    max_layer_ = std::max<std::uint64_t>(max_layer_, step.edges.size());
    if (on_terminal_) ShowProgress();
  } else if (step.kind == StepKind::kCollapse) {
    --depth_;
    swaps_ += step.edges.size();
  }
}

void RunLog::ShowProgress() {
  const double now = seconds();
  if (now < next_progress_) return;
  next_progress_ = now + 0.2;
  progress_shown_ = true;
  const std::string line = fmt::format("{}matched {} of {}, depth {}, {:.0f} s", kEraseLine,
                                       count(StepKind::kRoot) - 1, num_a_, depth_, now);
  std::fputs(line.c_str(), stderr);
}

void RunLog::ClearProgress() {
  if (std::exchange(progress_shown_, false)) std::fputs(kEraseLine, stderr);
}

std::vector<std::pair<std::string_view, std::uint64_t>> RunLog::Counts() const {
  return {{"augmentations", count(StepKind::kRoot)},
          {"iterations", count(StepKind::kBuild)},
          {"max_iterations_per_root", max_iterations_},
          {"collapses", count(StepKind::kCollapse)},
          {"swaps", swaps_},
          {"committed_builds", count(StepKind::kExtend)},
          {"dropped_builds", count(StepKind::kDrop)},
          {"max_depth", max_depth_},
          {"max_build_size", max_layer_}};
}

}  // namespace hypermatch
