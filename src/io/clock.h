// Time on the wall clock. A solver under test is timed by the SolverClock instead.
#pragma once

#include <chrono>
#include <cstdint>
#include <exception>
#include <optional>
#include <stdexcept>

namespace hypermatch {

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point start_ = Clock::now();
};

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
  bool expired() const { return seconds_ && watch_.seconds() >= *seconds_; }

  void Check() const {
    if (expired()) throw OutOfTime();
  }

  // Check for an inner loop: only one call in 1024 reads the clock, the first among them.
  void Tick() {
    if (ticks_++ % 1024 == 0) Check();
  }

 private:
  std::optional<double> seconds_;
  Stopwatch watch_;
  std::uint32_t ticks_ = 0;
};

}  // namespace hypermatch
