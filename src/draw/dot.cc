#include "src/draw/dot.h"

#include <fmt/format.h>

#include <cstddef>

#include "src/io/printable.h"
#include "src/io/unicode.h"

namespace hypermatch::dot {
namespace {

// Graphviz refuses a quoted string of more than 16 KiB.
constexpr std::size_t kLongestLine = 120;
constexpr std::size_t kMostLines = 20;
constexpr std::size_t kCaptionWidth = 90;

void AppendLine(std::string_view line, std::string& out) {
  const std::string printable = Printable(line, /*keep_lines=*/false);
  std::string_view rest = printable;
  for (std::size_t count = 0; !rest.empty() && count < kLongestLine; ++count) {
    const auto [code, size] = FirstCharacter(rest);
    if (code == '"' || code == '\\') out += '\\';
    out += rest.substr(0, size);
    if (code == '&') out += "amp;";  // Graphviz reads entities even in a plain label
    rest.remove_prefix(size);
  }
  if (!rest.empty()) out += "...";
}

void Wrap(std::string_view text, std::vector<std::string>& lines) {
  while (text.size() > kCaptionWidth) {
    std::size_t space = text.rfind(' ', kCaptionWidth);
    if (space == std::string_view::npos) space = text.find(' ');
    if (space == std::string_view::npos) break;
    lines.emplace_back(text.substr(0, space));
    text.remove_prefix(space + 1);
  }
  lines.emplace_back(text);
}

}  // namespace

std::string Label(const std::vector<std::string>& lines) {
  std::string out = "\"";
  for (std::size_t i = 0; i < lines.size() && i < kMostLines; ++i) {
    if (i > 0) out += "\\n";
    AppendLine(lines[i], out);
  }
  return out + '"';
}

void Caption::AddVerdict(std::string_view subject, const Verdict& verdict) {
  warns = warns || !verdict.verified();
  std::string_view reason = verdict.reason;
  std::string lead = fmt::format("{} is {}: ", subject, Name(verdict.outcome));
  for (std::size_t end = 0; end != std::string_view::npos; reason.remove_prefix(end + 1)) {
    end = reason.find('\n');
    sentences.push_back(lead + std::string(reason.substr(0, end)));
    lead.clear();
  }
}

std::string Digraph(const Caption& caption, std::string_view body) {
  std::vector<std::string> lines;
  for (const std::string& sentence : caption.sentences) Wrap(sentence, lines);
  return fmt::format(
      "digraph hypermatch {{\n"
      "  graph [fontname=Helvetica, fontsize=12, labelloc=t, fontcolor=\"{}\", label={}];\n"
      "  node [fontname=Helvetica, fontsize=11, style=filled, fillcolor=white];\n"
      "  edge [fontname=Helvetica, fontsize=10];\n"
      "{}}}\n",
      caption.warns ? kRed : "black", Label(lines), body);
}

}  // namespace hypermatch::dot
