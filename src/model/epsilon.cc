#include "src/model/epsilon.h"

#include <fmt/format.h>

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <stdexcept>

namespace hypermatch {
namespace {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

// Any legal value can be written in far fewer characters; the cap keeps the numbers small.
constexpr std::size_t kMaxLength = 1000;

[[noreturn]] void Refuse(std::string_view cause) {
  throw std::invalid_argument(fmt::format("epsilon {}", cause));
}

Integer Digits(std::string_view text) {
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) {
    Refuse("must be a number from 0 to 1, written like 1/2, 0.5 or 1e-3");
  }
  Integer value = 0;
  for (const char digit : text) value = value * 10 + (digit - '0');
  return value;
}

// Exponents past the clamp give the same refusal as the clamp itself, or multiply 0.
int Exponent(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const int size = std::min(Digits(text), Integer(2 * kMaxLength)).convert_to<int>();
  return negative ? -size : size;
}

struct Reduced {
  std::uint64_t numerator;
  std::uint64_t denominator;
};

Reduced Reduce(const Integer& numerator, const Integer& denominator, bool miniature) {
  if (denominator == 0) Refuse("has the denominator 0");
  if (numerator > denominator && !miniature) Refuse("must be from 0 to 1");
  const Integer common = gcd(numerator, denominator);
  if (denominator / common > Epsilon::kMaxDenominator) {
    Refuse("has a denominator past the limit of 10^18");
  }
  if (numerator / common > Epsilon::kMaxDenominator) {
    Refuse("has a numerator past the limit of 10^18");
  }
  return {(numerator / common).convert_to<std::uint64_t>(),
          (denominator / common).convert_to<std::uint64_t>()};
}

Reduced ParseDecimal(std::string_view text, bool miniature) {
  int exponent = 0;
  if (const std::size_t e = text.find_first_of("eE"); e != std::string_view::npos) {
    exponent = Exponent(text.substr(e + 1));
    text = text.substr(0, e);
  }
  std::string digits(text);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<int>(digits.size() - point);
  }
  const Integer scale = pow(Integer(10), static_cast<unsigned>(std::abs(exponent)));
  return exponent >= 0 ? Reduce(Digits(digits) * scale, 1, miniature)
                       : Reduce(Digits(digits), scale, miniature);
}

Reduced ParseNumber(std::string_view text, bool miniature) {
  if (text.size() > kMaxLength) Refuse(fmt::format("is longer than {} characters", kMaxLength));
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return ParseDecimal(text, miniature);
  return Reduce(Digits(text.substr(0, slash)), Digits(text.substr(slash + 1)), miniature);
}

}  // namespace

Epsilon::Epsilon(std::uint64_t numerator, std::uint64_t denominator) {
  const Reduced reduced = Reduce(numerator, denominator, /*miniature=*/false);
  numerator_ = reduced.numerator;
  denominator_ = reduced.denominator;
}

Epsilon Epsilon::Parse(std::string_view text) {
  const Reduced reduced = ParseNumber(text, /*miniature=*/false);
  return {reduced.numerator, reduced.denominator};
}

Epsilon Epsilon::ParseMiniature(std::string_view text) {
  const Reduced reduced = ParseNumber(text, /*miniature=*/true);
  Epsilon epsilon;
  epsilon.numerator_ = reduced.numerator;
  epsilon.denominator_ = reduced.denominator;
  return epsilon;
}

std::string Epsilon::ToString() const {
  return denominator_ == 1 ? std::to_string(numerator_)
                           : fmt::format("{}/{}", numerator_, denominator_);
}

}  // namespace hypermatch
