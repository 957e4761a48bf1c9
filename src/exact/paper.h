// The paper's algorithm as a finder.
#pragma once

#include <cstdint>
#include <optional>

#include "src/exact/exact.h"
#include "src/io/clock.h"

namespace hypermatch {

class PaperRun {
 public:
  // It refers to its arguments.
  PaperRun(const Hypergraph& h, const ExactOptions& options, const Deadline& deadline)
      : h_(h), options_(options), deadline_(deadline) {}

  // A MATCHING or a VIOLATION, unless that takes more than about `work` nanoseconds, as estimated
  // from the steps. The solver cannot pause, so each try starts afresh, but the observer hears each
  // step only once. Throws OutOfTime.
  std::optional<Answer> Try(std::uint64_t work);

 private:
  const Hypergraph& h_;
  const ExactOptions& options_;
  const Deadline& deadline_;
  std::uint64_t steps_heard_ = 0;
};

}  // namespace hypermatch
