// A time-out that no machine's speed or load can change.
#pragma once

#include <cstdint>
#include <limits>
#include <stdexcept>

namespace hypermatch::variants {

struct OutOfSteps : std::runtime_error {
  OutOfSteps() : std::runtime_error("out of steps") {}
};

struct Budget {
  std::uint64_t limit = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t used = 0;

  void Step() {
    if (++used > limit) throw OutOfSteps();
  }
};

}  // namespace hypermatch::variants
