#include "src/oracle/report/excerpt.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstddef>

namespace hypermatch {
namespace {

constexpr std::size_t kLinesAtEachEnd = 4;
constexpr std::size_t kMessagesBetween = 4;

bool LooksLikeMessage(std::string_view line) {
  constexpr std::array kSigns = {"error", "exception", "panic", "assert",
                                 "fatal", "fail",      "what()"};
  std::string lower(line);
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return std::ranges::any_of(kSigns,
                             [&](const char* sign) { return lower.find(sign) != lower.npos; });
}

bool IsInName(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '.'; }

}  // namespace

std::vector<std::string_view> Lines(std::string_view text, std::size_t most) {
  std::vector<std::string_view> lines;
  while (!text.empty() && lines.size() < most) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

std::string_view ExceptionName(std::string_view err) {
  constexpr std::size_t kLongestName = 100;
  std::string_view found;
  for (std::string_view line : Lines(err)) {
    if (line.starts_with(' ')) continue;  // a frame of the stack, or a line of the source
    line = line.substr(0, line.find_first_of(":\r"));
    const std::string_view name(std::find_if_not(line.rbegin(), line.rend(), IsInName).base(),
                                line.end());
    const bool fits = name.ends_with("Error") || name.ends_with("Exception");
    if (fits && name != "Error" && name.size() <= kLongestName) found = name;
  }
  return found;
}

std::string ErrorExcerpt(std::string_view err) {
  const std::vector<std::string_view> lines = Lines(err);
  std::vector<std::size_t> messages;
  for (std::size_t i = kLinesAtEachEnd; i + kLinesAtEachEnd < lines.size(); ++i) {
    if (LooksLikeMessage(lines[i])) messages.push_back(i);
  }
  // The last ones, since a solver's chatter comes before its crash.
  if (messages.size() > kMessagesBetween) {
    messages.erase(messages.begin(), messages.end() - kMessagesBetween);
  }

  std::string excerpt;
  bool last_kept = true;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const bool kept = i < kLinesAtEachEnd || i + kLinesAtEachEnd >= lines.size() ||
                      lines.size() <= 2 * kLinesAtEachEnd + kMessagesBetween ||
                      std::ranges::binary_search(messages, i);
    if (kept || last_kept) excerpt.append(kept ? lines[i] : "...").append("\n");
    last_kept = kept;
  }
  return excerpt;
}

}  // namespace hypermatch
