// Random numbers that are the same on every platform. The standard fixes every output of
// std::mt19937_64, but not those of its distributions or of std::shuffle, so these are our own.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <random>
#include <utility>
#include <vector>

namespace hypermatch {

// Draw at most once in an expression: the order in which arguments are evaluated is not fixed.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  // Uniform on 0..bound-1, for bound > 0.
  std::uint32_t Below(std::uint32_t bound) {
    // The lowest 2^64 mod bound values would make small results more likely.
    const std::uint64_t biased = (0 - std::uint64_t{bound}) % bound;
    std::uint64_t value = engine_();
    while (value < biased) value = engine_();
    return static_cast<std::uint32_t>(value % bound);
  }

  template <class T>
  void Shuffle(std::vector<T>& items) {
    for (auto left = static_cast<std::uint32_t>(items.size()); left > 1; --left) {
      std::swap(items[left - 1], items[Below(left)]);
    }
  }

  // 1..count in random order.
  std::vector<std::uint32_t> Permutation(std::uint32_t count) {
    std::vector<std::uint32_t> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 1U);
    Shuffle(numbers);
    return numbers;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace hypermatch
