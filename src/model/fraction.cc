#include "src/model/fraction.h"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <limits>

namespace hypermatch {
namespace {

// Holds the product of any four 64-bit factors.
using Wide = boost::multiprecision::checked_uint256_t;

constexpr std::uint64_t kLargest = std::numeric_limits<std::uint64_t>::max();

Wide Product(const Fraction::Factors& factors) {
  return Wide(factors[0]) * factors[1] * factors[2];
}

}  // namespace

Fraction::Fraction(const Factors& numerator, const Factors& denominator)
    : numerator_(numerator), denominator_(denominator) {
  if (Product(numerator) <= kLargest && Product(denominator) <= kLargest) {
    short_numerator_ = Product(numerator).convert_to<std::uint64_t>();
    short_denominator_ = Product(denominator).convert_to<std::uint64_t>();
  }
}

std::strong_ordering Fraction::Multiple::Compare(std::uint64_t count) const {
  if (fraction.short_denominator_ != 0) {
    return __uint128_t{count} * fraction.short_denominator_ <=>
           __uint128_t{times} * fraction.short_numerator_;
  }
  const Wide left = Product(fraction.denominator_) * count;
  return left.compare(Product(fraction.numerator_) * times) <=> 0;
}

std::uint64_t Fraction::CeilOfInverse() const {
  const Wide ceiling = (Product(denominator_) + Product(numerator_) - 1) / Product(numerator_);
  return std::min(ceiling, Wide(kLargest)).convert_to<std::uint64_t>();
}

}  // namespace hypermatch
