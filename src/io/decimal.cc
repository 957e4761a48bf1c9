#include "src/io/decimal.h"

#include <algorithm>
#include <cstdint>

#include "src/io/scanner.h"

namespace hypermatch {
namespace {

struct Decimal {
  bool negative = false;
  std::string_view whole = {};
  std::string_view fraction = {};
  std::int64_t exponent = 0;
};

// Takes a sign off `text`, and tells whether it was a minus.
bool TakeSign(std::string_view& text) {
  const bool minus = text.starts_with('-');
  if (minus || text.starts_with('+')) text.remove_prefix(1);
  return minus;
}

std::string_view TakeDigits(std::string_view& text) {
  std::size_t size = 0;
  while (size < text.size() && text[size] >= '0' && text[size] <= '9') ++size;
  const std::string_view digits = text.substr(0, size);
  text.remove_prefix(size);
  return digits;
}

std::optional<Decimal> Parse(std::string_view text) {
  Decimal number{.negative = TakeSign(text), .whole = TakeDigits(text)};
  if (text.starts_with('.')) {
    text.remove_prefix(1);
    number.fraction = TakeDigits(text);
  }
  if (number.whole.empty() && number.fraction.empty()) return std::nullopt;
  if (text.empty()) return number;
  if (std::string_view("eEdD").find(text[0]) == std::string_view::npos) return std::nullopt;
  text.remove_prefix(1);
  const bool negative = TakeSign(text);
  const std::string_view digits = TakeDigits(text);
  if (digits.empty() || !text.empty()) return std::nullopt;
  // No file has this many digits, so a larger exponent changes no answer.
  constexpr std::int64_t kClamp = std::int64_t{1} << 56;
  for (const char c : digits) number.exponent = std::min(number.exponent * 10 + (c - '0'), kClamp);
  if (negative) number.exponent = -number.exponent;
  return number;
}

bool AllZero(std::string_view digits) {
  return digits.find_first_not_of('0') == std::string_view::npos;
}

}  // namespace

std::optional<bool> IsZero(std::string_view word) {
  if (const std::optional<Decimal> number = Parse(word)) {
    return AllZero(number->whole) && AllZero(number->fraction);
  }
  TakeSign(word);
  if (IsKeyword(word, "inf") || IsKeyword(word, "infinity") || IsKeyword(word, "nan")) return false;
  return std::nullopt;
}

std::optional<std::string> AsInteger(std::string_view word) {
  constexpr std::int64_t kMaxZeros = 400;
  const std::optional<Decimal> number = Parse(word);
  if (!number) return std::nullopt;
  std::string digits = std::string(number->whole).append(number->fraction);
  if (AllZero(digits)) return "0";
  std::int64_t zeros = number->exponent - static_cast<std::int64_t>(number->fraction.size());
  for (; zeros < 0 && digits.back() == '0'; ++zeros) digits.pop_back();
  if (zeros < 0 || zeros > kMaxZeros) return std::nullopt;
  digits.replace(0, digits.find_first_not_of('0'), number->negative ? 1 : 0, '-');
  return digits.append(static_cast<std::size_t>(zeros), '0');
}

}  // namespace hypermatch
