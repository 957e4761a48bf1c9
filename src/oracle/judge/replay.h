// Verifies that a trace is a whole legal run, under any tie-breaking.
#pragma once

#include <cstddef>
#include <optional>

#include "invariants/monitor.h"
#include "src/io/source.h"
#include "src/model/answer.h"

namespace hypermatch {

class Replay {
 public:
  // `h` must outlive this.
  Replay(const Hypergraph& h, Epsilon epsilon, bool from_zero = false);

  // Once only. `observer` hears each legal step. A rejection gives the first line at fault, the
  // rule that it breaks, what was due instead, and the constants.
  Verdict Judge(Source trace, const StepObserver& observer = {});

  const Monitor& monitor() const { return monitor_; }
  // Empty if the trace is legal, or is rejected for its syntax.
  const std::optional<Failure>& failure() const { return failure_; }
  std::size_t line() const { return line_; }  // of the last step that was read

 private:
  Monitor monitor_;
  std::optional<Failure> failure_;
  std::size_t line_ = 1;
};

}  // namespace hypermatch
