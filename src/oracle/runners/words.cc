#include "src/oracle/runners/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "src/io/printable.h"

namespace hypermatch {
namespace {

std::string ShellWord(std::string_view word) {
  constexpr std::string_view kPlain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./:,@";
  if (!word.empty() && word.find_first_not_of(kPlain) == std::string_view::npos) {
    return std::string(word);
  }
  if (Printable(word, /*keep_lines=*/false) != word) {
    std::string escaped;
    for (const char c : word) {
      if (c == '\\' || c == '\'') escaped += '\\';
      escaped += c;
    }
    return "$'" + Printable(escaped, /*keep_lines=*/false) + "'";
  }
  std::string quoted = "'";
  for (const char c : word) {
    quoted += c;
    if (c == '\'') quoted += "\\''";
  }
  return quoted + "'";
}

}  // namespace

bool Mentions(const Words& words, std::string_view placeholder) {
  return std::ranges::any_of(
      words, [&](const std::string& word) { return word.find(placeholder) != std::string::npos; });
}

std::string AsFraction(Epsilon epsilon) {
  return fmt::format("{}/{}", epsilon.numerator(), epsilon.denominator());
}

Words Substitute(const Words& words, std::string_view instance, Epsilon epsilon,
                 std::string_view trace) {
  const std::string fraction = AsFraction(epsilon);
  const std::array<std::pair<std::string_view, std::string_view>, 3> values = {
      {{kInstancePlaceholder, instance},
       {kEpsilonPlaceholder, fraction},
       {kTracePlaceholder, trace}}};
  Words filled;
  for (std::string_view rest : words) {
    std::string& word = filled.emplace_back();
    while (!rest.empty()) {
      const auto* const found =
          std::ranges::find_if(values, [&](const auto& v) { return rest.starts_with(v.first); });
      word += found == values.end() ? rest.substr(0, 1) : found->second;
      rest.remove_prefix(found == values.end() ? 1 : found->first.size());
    }
  }
  return filled;
}

std::string ShellLine(const Words& words) {
  std::string line;
  for (const std::string& word : words) line += (line.empty() ? "" : " ") + ShellWord(word);
  return line;
}

std::string ShellAssignment(std::string_view name, std::string_view value) {
  return fmt::format("{}={}", name, ShellWord(value));
}

}  // namespace hypermatch
