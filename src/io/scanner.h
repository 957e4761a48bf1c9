#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "src/io/source.h"
#include "src/io/unicode.h"

namespace hypermatch {

// Whether `word` is `keyword`, in any letter case.
constexpr bool IsKeyword(std::string_view word, std::string_view keyword) {
  constexpr auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::equal(word.begin(), word.end(), keyword.begin(), keyword.end(),
                    [&](char x, char y) { return lower(x) == lower(y); });
}

// Reads decoded text as lines of words, in one pass and without allocating. Lines end in LF, CRLF
// or CR; spaces and tabs split words. Every error is a ParseError at the current line.
class Scanner {
 public:
  // `source` must be decoded, and outlive the scanner unchanged.
  explicit Scanner(const Source& source)
      : name_(source.name), at_(source.bytes.c_str()), end_(at_ + source.bytes.size()) {}

  // Leaves the current line for the next that has a word. False at the end of the text, where
  // line() stays at the last line that had one.
  bool NextLine() {
    if (started_) {
      while (!AtBreak(at_)) ++at_;
    }
    started_ = true;
    std::size_t line = line_;
    for (; AtLineEnd(); ++line) {
      if (at_ == end_) return false;
      at_ += at_[0] == '\r' && at_[1] == '\n' ? 2 : 1;
    }
    line_ = line;
    return true;
  }

  // The first word of the next line that is not a `c` comment; empty at the end of the text.
  std::string_view NextKeyword() {
    // Nearly every line of a large file starts with one letter, such as `e`, and a space.
    if (!started_ || at_[0] != '\n' || at_[1] <= 'c' || at_[2] != ' ') return FindKeyword();
    ++line_;
    at_ += 2;
    return {at_ - 1, 1};
  }

  // Whether the line has no more words.
  bool AtLineEnd() {
    const char* at = at_;
    while (IsBlank(*at)) ++at;
    at_ = at;
    return AtBreak(at);
  }

  // Empty at the end of the line.
  std::string_view Word() {
    AtLineEnd();
    const char* const start = at_;
    const char* at = start;
    while (!EndsWord(at)) ++at;
    at_ = at;
    return {start, at};
  }

  // A word of decimal digits, at most `limit`. `what` names it in an error, as in "the rank r".
  [[gnu::always_inline]] std::uint32_t Number(std::string_view what, std::uint32_t limit) {
    if (std::endian::native == std::endian::little && end_ - at_ > 8) {
      const char* const start = at_ + (*at_ == ' ');
      const auto [value, size] = LeadingDigits(start);
      if (size > 0 && value <= limit && EndsWord(start + size)) {
        at_ = start + size;
        return value;
      }
    }
    return AnyNumber(what, limit);
  }

  // A Number that counts from 1.
  std::uint32_t Index(std::string_view what, std::uint32_t limit) {
    const std::uint32_t index = Number(what, limit);
    if (index == 0) RefuseZero(what);
    return index;
  }

  // Refuses any further word on the line, which would come after `what`.
  void ExpectLineEnd(std::string_view what);

  // From the next word to the end of the text, for a reader with words of its own, which then
  // skips what it used of this line.
  std::string_view Rest() {
    AtLineEnd();
    return {at_, end_};
  }
  void Skip(std::size_t bytes) { at_ += bytes; }

  std::size_t line() const { return line_; }
  [[noreturn]] void Fail(std::string_view cause) const;

 private:
  static bool IsBlank(char c) { return c == ' ' || c == '\t'; }
  // Reading *end_ is safe: a std::string ends in a NUL.
  bool AtBreak(const char* at) const { return *at == '\n' || *at == '\r' || at == end_; }
  bool EndsWord(const char* at) const { return IsBlank(*at) || AtBreak(at); }

  // The value and the count of the digits that start these eight bytes, with no branch on either.
  static std::pair<std::uint32_t, int> LeadingDigits(const char* bytes) {
    constexpr std::uint64_t kEachByte = 0x0101010101010101;
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, sizeof word);
    word ^= '0' * kEachByte;
    // A byte of 10 or more is no digit. What it carries only spoils the bytes after it.
    const int size = std::countr_zero((word | (word + 6 * kEachByte)) & 0xF0 * kEachByte) / 8;
    word <<= (64 - 8 * size) % 64;
    // Neighbours merge into numbers of two digits, then four, then eight.
    word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
    word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
    return {static_cast<std::uint32_t>(word * 10000 + (word >> 32)), size};
  }

  // NextKeyword and Number, without their short cuts.
  std::string_view FindKeyword();
  std::uint32_t AnyNumber(std::string_view what, std::uint32_t limit);
  [[noreturn]] void RefuseZero(std::string_view what) const;

  std::string_view name_;
  const char* at_;
  const char* end_;
  std::size_t line_ = 1;
  bool started_ = false;
};

// Decodes `source`, returns read(scanner), and frees the text. What a HypergraphBuilder refuses on
// the way becomes a ParseError at the current line.
template <class Read>
auto Scan(Source&& source, Read read) {
  Source text = std::move(source);
  Decode(text);
  Scanner in(text);
  try {
    return read(in);
  } catch (const std::invalid_argument& refusal) {
    in.Fail(refusal.what());
  }
}

}  // namespace hypermatch
