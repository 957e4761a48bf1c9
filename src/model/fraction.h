#pragma once

#include <array>
#include <compare>
#include <cstdint>

namespace hypermatch {

// A positive fraction that is compared exactly with counts, as in `addable > mu * size`.
// Its terms can pass 128 bits, so each is kept as a product of three factors.
class Fraction {
 public:
  using Factors = std::array<std::uint64_t, 3>;

  struct Multiple {
    const Fraction& fraction;
    std::uint64_t times;

    friend std::strong_ordering operator<=>(std::uint64_t count, Multiple multiple) {
      return multiple.Compare(count);
    }
    friend bool operator==(std::uint64_t count, Multiple multiple) {
      return multiple.Compare(count) == std::strong_ordering::equal;
    }
    std::strong_ordering Compare(std::uint64_t count) const;
  };

  Fraction(const Factors& numerator, const Factors& denominator);

  Multiple operator*(std::uint64_t times) const { return {*this, times}; }
  // The ceiling of the reciprocal, or the greatest uint64_t if it is greater than that.
  std::uint64_t CeilOfInverse() const;

  const Factors& numerator() const { return numerator_; }
  const Factors& denominator() const { return denominator_; }

 private:
  Factors numerator_;
  Factors denominator_;
  // The two products where both fit, else 0: nearly every comparison then needs only 128 bits.
  std::uint64_t short_numerator_ = 0;
  std::uint64_t short_denominator_ = 0;
};

}  // namespace hypermatch
