#include "src/io/scanner.h"

#include <fmt/format.h>

#include <charconv>

#include "src/io/text_out.h"

namespace hypermatch {

void Scanner::ExpectLineEnd(std::string_view what) {
  if (!AtLineEnd()) Fail(fmt::format("unexpected {} after {}", Quoted(Word()), what));
}

void Scanner::Fail(std::string_view cause) const { throw ParseError(name_, line_, cause); }

std::string_view Scanner::FindKeyword() {
  while (NextLine()) {
    if (const std::string_view word = Word(); !IsKeyword(word, "c")) return word;
  }
  return {};
}

std::uint32_t Scanner::AnyNumber(std::string_view what, std::uint32_t limit) {
  const std::string_view word = Word();
  if (word.empty()) Fail(fmt::format("the line ends before {}", what));
  std::uint32_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (end != word.data() + word.size()) {
    Fail(fmt::format("expected {} in decimal digits, but found {}", what, Quoted(word)));
  }
  if (error == std::errc() && value <= limit) return value;
  constexpr std::size_t kShown = 40;
  throw LimitError(
      name_, line_,
      fmt::format("{}{} is too large for {}: past the limit of {}", word.substr(0, kShown),
                  word.size() > kShown ? "..." : "", what, limit));
}

void Scanner::RefuseZero(std::string_view what) const {
  Fail(fmt::format("{} is 0, but numbering starts at 1", what));
}

}  // namespace hypermatch
