#include "src/formats/foreign/detect.h"

#include "src/io/scanner.h"

namespace hypermatch {
namespace {

// A DLX item may start with a bracket too, as in `{1,2}`, so look at what follows it.
bool StartsAsJson(std::string_view text) {
  if (text[0] != '{' && text[0] != '[') return false;
  if (text[0] == '{' && text.find_first_of(" \t\r\n") == 1) return true;
  const std::size_t next = text.find_first_not_of(" \t\r\n", 1);
  return next == std::string_view::npos ||
         std::string_view("\"'{}[]").find(text[next]) != std::string_view::npos;
}

// JSON under a comment or in a Markdown fence is invalid, but is best refused as JSON.
bool LooksLikeJson(const Source& source) {
  Scanner in(source);
  while (in.NextLine()) {
    const std::string_view text = in.Rest();
    if (!text.starts_with("//") && !text.starts_with("```")) return StartsAsJson(text);
  }
  return false;
}

bool OnlyNumbersFollow(Scanner& in) {
  while (!in.AtLineEnd()) {
    if (in.Word().find_first_not_of("0123456789") != std::string_view::npos) return false;
  }
  return true;
}

// Whether it has the header anywhere, or has only lines that a native file could have.
bool LooksNative(const Source& source) {
  Scanner in(source);
  bool could_be = true;
  bool first = true;
  for (std::string_view word = in.NextKeyword(); !word.empty(); word = in.NextKeyword()) {
    if (IsKeyword(word, "p")) {
      const std::string_view kind = in.Word();
      if (IsKeyword(kind, "hypermatch") || (first && IsKeyword(kind, "cnf"))) return true;
      could_be = could_be && first && !in.AtLineEnd() && OnlyNumbersFollow(in);
    } else {
      could_be = could_be && IsKeyword(word, "e") && !in.AtLineEnd() && OnlyNumbersFollow(in);
    }
    first = false;
  }
  return could_be;
}

}  // namespace

Format DetectFormat(const Source& source) {
  Scanner in(source);
  if (!in.NextLine()) in.Fail("the file is empty");
  const std::string_view text = in.Rest();
  if (LooksLikeJson(source)) return Format::kHif;
  if (text.starts_with('|')) return Format::kDlx;
  if (text.starts_with("%%")) return Format::kMtx;
  if (LooksNative(source)) return Format::kNative;
  if (text.starts_with('%')) return Format::kMtx;
  // DLX has no header, and any one line would pass for items with no options.
  bool has_bar = false;
  while (!in.AtLineEnd()) has_bar = in.Word() == "|" || has_bar;
  if (has_bar || in.NextLine()) return Format::kDlx;
  in.Fail(
      "cannot tell the format: expected `p hypermatch`, `%%MatrixMarket`, HIF's JSON, or DLX items "
      "with options after them; see --format");
}

}  // namespace hypermatch
