#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace hypermatch {

// The slack in the condition: an exact fraction from 0 to 1, kept in lowest terms. Only
// ParseMiniature makes a greater one.
class Epsilon {
 public:
  static constexpr std::uint64_t kMaxDenominator = 1'000'000'000'000'000'000;

  // 1/2.
  Epsilon() = default;
  // Both throw std::invalid_argument, with the cause. Parse reads `1/2`, `0.5` and `1e-3`.
  Epsilon(std::uint64_t numerator, std::uint64_t denominator);
  static Epsilon Parse(std::string_view text);
  // Parse, but the value may be above 1, as in a miniature case. A run takes up to 3r.
  static Epsilon ParseMiniature(std::string_view text);

  std::uint64_t numerator() const { return numerator_; }
  std::uint64_t denominator() const { return denominator_; }
  bool is_zero() const { return numerator_ == 0; }
  bool is_miniature() const { return numerator_ > denominator_; }
  // `1/2`, `0` or `1`.
  std::string ToString() const;
  bool operator==(const Epsilon&) const = default;

 private:
  std::uint64_t numerator_ = 1;
  std::uint64_t denominator_ = 2;
};

}  // namespace hypermatch
