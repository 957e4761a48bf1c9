#include "tests/verified/text_damage.h"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace hypermatch {
namespace {

using namespace std::string_view_literals;

std::string_view OneOf(std::initializer_list<std::string_view> choices, Random& random) {
  return choices.begin()[random.Below(static_cast<std::uint32_t>(choices.size()))];
}

std::string Utf16(std::string_view ascii, bool big_endian) {
  std::string out = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : ascii) out += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return out;
}

// The run of bytes around `at` that has none of `ends`.
struct Span {
  Span(std::string_view text, std::size_t at, std::string_view ends)
      : first(text.substr(0, at).find_last_of(ends) + 1),
        size(std::min(text.find_first_of(ends, at), text.size()) - first) {}

  std::size_t first;
  std::size_t size;
};

}  // namespace

std::string Resaved(const std::string& text, Random& random) {
  const std::string line_end(OneOf({"\n", "\r\n", "\r"}, random));
  std::string out(OneOf({"", "\n", "c s UNKNOWN\n", " \t"}, random));
  char previous = '\n';
  for (const char c : text) {
    if (previous == ' ' && std::isdigit(c) != 0) {
      out += OneOf({"", "", "", "0", "0000000000000000000000000"}, random);
    }
    if (c == '\n') {
      out += OneOf({"", "", " "}, random);
      out += line_end;
      if (random.Below(4) == 0) out.append(OneOf({"", "c", "C m 1 1"}, random)).append(line_end);
    } else if (c == ' ') {
      out += OneOf({" ", " ", "\t", "  "}, random);
    } else {
      out += static_cast<char>(random.Below(4) == 0 ? std::toupper(c) : std::tolower(c));
    }
    previous = c;
  }
  if (random.Below(2) == 0) out.erase(out.find_last_not_of("\r\n") + 1);
  const std::uint32_t encoding = random.Below(5);
  if (encoding < 2) return Utf16(out, encoding == 0);
  return encoding == 2 ? "\xEF\xBB\xBF" + out : out;
}

std::string Garbled(std::string text, Random& random) {
  const std::size_t at = random.Below(static_cast<std::uint32_t>(text.size() + 1));
  const Span word(text, at, " \n");
  const Span line(text, at, "\n");
  switch (random.Below(9)) {
    case 0:
      return text.erase(at);
    case 1:
      return text.erase(at, 1);
    case 2:
      return text.insert(at, OneOf({" ", "\n", "\r", "\f", "\v", "\0"sv, "\x1A", "\xFF", "\xD8",
                                    "\xC2\xA0", "\xEF\xBB\xBF", "0", "1", "c", "#"},
                                   random));
    case 3:
      return text.erase(word.first, word.size);
    case 4:
      return text.replace(word.first, word.size,
                          OneOf({"0", "1", "2", "3", "-1", "+1", "1.0", "1e0", "0x1", "\"1\"",
                                 "100000001", "4294967297", "18446744073709551617"},
                                random));
    case 5:
      return text.replace(word.first, word.size,
                          OneOf({"c", "s", "m", "a", "b", "e", "p", "MATCHING", "NO-MATCHING",
                                 "UNKNOWN", "root", "build", "collapse", "extend", "drop", "stop"},
                                random));
    case 6:
      return text.erase(line.first, line.size);
    case 7:
      return text.insert(line.first, text.substr(line.first, line.size) + "\n");
    default:
      return text.insert(line.first, OneOf({"a\n", "b\n", "m\n", "m 1\n", "s UNKNOWN\n", "c\n",
                                            "cc\n", "stop\n", "drop\n", "build\n", "root 1\n"},
                                           random));
  }
}

}  // namespace hypermatch
