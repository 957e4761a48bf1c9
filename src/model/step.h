// One step of the algorithm: one line of a trace.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "src/model/ids.h"

namespace hypermatch {

enum class StepKind {
  kRoot,      // an augmentation starts from `root`
  kBuild,     // a new layer, with `edges` in the order added
  kCollapse,  // the top layer collapses, and `edges` enter the matching
  kExtend,    // the superposed build added `edges` and was committed
  kDrop,      // it added `edges` and was dropped
  kStop,      // the layer just built is too small: the run ends with a violation
};

// The first word of the step's line.
constexpr std::string_view Name(StepKind kind) {
  constexpr std::string_view kNames[] = {"root", "build", "collapse", "extend", "drop", "stop"};
  return kNames[static_cast<int>(kind)];
}

struct Step {
  StepKind kind = StepKind::kRoot;
  AVertex root = {};
  std::vector<EdgeId> edges = {};
  bool operator==(const Step&) const = default;
};

// Hears each step as it is taken; the reference is good only for the call. It may throw to end
// the run.
using StepObserver = std::function<void(const Step&)>;

}  // namespace hypermatch
