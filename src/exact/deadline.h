#pragma once

#include <chrono>
#include <cstdint>
#include <exception>
#include <optional>
#include <stdexcept>

namespace hypermatch {

struct OutOfTime : std::exception {
  const char* what() const noexcept override { return "the time limit ran out"; }
};

// A limit on wall-clock time, counted from construction.
class Deadline {
 public:
  // With no argument it never expires. Throws std::invalid_argument if negative or not a number.
  explicit Deadline(std::optional<double> seconds = {}) : seconds_(seconds) {
    if (seconds && !(*seconds >= 0)) {
      throw std::invalid_argument("the time limit must be a number of seconds, at least 0");
    }
  }

  bool is_set() const { return seconds_.has_value(); }
  bool expired() const {
    return seconds_ && std::chrono::duration<double>(Clock::now() - start_).count() >= *seconds_;
  }

  void Check() const {
    if (expired()) throw OutOfTime();
  }

  // Check for an inner loop: only one call in 1024 reads the clock, the first among them.
  void Tick() {
    if (ticks_++ % 1024 == 0) Check();
  }

 private:
  using Clock = std::chrono::steady_clock;

  std::optional<double> seconds_;
  Clock::time_point start_ = Clock::now();
  std::uint32_t ticks_ = 0;
};

}  // namespace hypermatch
