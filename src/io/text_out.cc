#include "src/io/text_out.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <iterator>

#include "src/io/unicode.h"

namespace hypermatch {
namespace {

// Appends `text` as UTF-8 with no invisible character but the space, and a backslash before each
// of `special`.
void AppendEscaped(std::string_view text, std::string_view special, std::string& out) {
  std::string converted;
  if (!IsUtf8(text)) text = converted = ToUtf8(text);
  while (!text.empty()) {
    const auto [code, size] = FirstCharacter(text);
    if (code == '\n' || code == '\t' || code == '\r') {
      out += code == '\n' ? "\\n" : code == '\t' ? "\\t" : "\\r";
    } else if (code != ' ' && IsSpaceOrControl(code)) {
      out += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(code));
    } else {
      if (special.find(text[0]) != std::string_view::npos) out += '\\';
      out += text.substr(0, size);
    }
    text.remove_prefix(size);
  }
}

}  // namespace

std::string Comment(std::string_view text, std::string_view mark) {
  std::string out;
  do {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    out += mark;
    if (!line.empty()) out += ' ';
    AppendEscaped(line, "", out);
    out += '\n';
    text.remove_prefix(line.size());
    if (!text.empty()) text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
  } while (!text.empty());
  return out;
}

std::string JsonString(std::string_view text) {
  std::string out = "\"";
  AppendEscaped(text, "\"\\", out);
  out += '"';
  return out;
}

std::string JsonObject(const JsonFields& fields) {
  std::string out = "{";
  for (const auto& [key, value] : fields) {
    if (out.size() > 1) out += ", ";
    out += JsonString(key);
    out += ": ";
    out += value;
  }
  out += '}';
  return out;
}

std::string Quoted(std::string_view text) {
  constexpr std::size_t kLongest = 60;
  std::size_t size = 0;
  while (size < std::min(text.size(), kLongest)) {
    size += std::max<std::size_t>(FirstCharacter(text.substr(size)).size, 1);
  }
  return JsonString(text.substr(0, size)) + (size < text.size() ? "..." : "");
}

std::string Counted(std::uint64_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

void AppendNumber(std::uint64_t number, std::string& out) {
  char digits[20];
  const char* end = std::to_chars(std::begin(digits), std::end(digits), number).ptr;
  out.append(digits, static_cast<std::size_t>(end - digits));
}

}  // namespace hypermatch
