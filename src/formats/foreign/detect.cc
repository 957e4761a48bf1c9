#include "src/formats/foreign/detect.h"

#include <fmt/core.h>

#include "src/formats/foreign/dlx_parser.h"
#include "src/formats/foreign/lookalikes.h"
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

enum class NativeLook {
  kNone,
  kHeader,    // it has the header somewhere
  kLines,     // it has only lines that a native file could have, or is DIMACS CNF
  kComments,  // each of its lines starts with `c`
};

NativeLook NativeLookOf(const Source& source) {
  Scanner in(source);
  bool could_be = true;
  bool first = true;
  for (std::string_view word = in.NextKeyword(); !word.empty(); word = in.NextKeyword()) {
    if (IsKeyword(word, "p")) {
      const std::string_view kind = in.Word();
      if (IsKeyword(kind, "hypermatch")) return NativeLook::kHeader;
      if (first && IsKeyword(kind, "cnf")) return NativeLook::kLines;
      could_be = could_be && first && !in.AtLineEnd() && OnlyNumbersFollow(in);
    } else {
      could_be = could_be && IsKeyword(word, "e") && !in.AtLineEnd() && OnlyNumbersFollow(in);
    }
    first = false;
  }
  return first ? NativeLook::kComments : could_be ? NativeLook::kLines : NativeLook::kNone;
}

// Whether one of the `%` lines at the start is a banner, or a damaged one.
bool HasBanner(const Source& source) {
  Scanner in(source);
  while (in.NextLine() && in.Rest().starts_with('%')) {
    const std::string_view word = in.Word();
    if (word.starts_with("%%") || IsKeyword(word, "%MatrixMarket")) return true;
  }
  return false;
}

// Lines that all start with `c` may be options that share an item of that name.
bool HasDlxOptions(const Source& source) {
  try {
    const DlxFile file = ParseDlx(source, Dialect::kEither);
    return file.system.names.size() > 1 && file.system.sets.size() > 0;
  } catch (const ParseError&) {
    return false;
  }
}

// Whether the first line that is no `//` comment has a `|`, or is continued to one that may.
bool StartsWithBar(const Source& source) {
  Scanner in(source);
  while (in.NextLine()) {
    if (in.Rest().starts_with("//")) continue;
    if (in.Rest().starts_with('|')) return true;
    bool continued = false;
    bool in_comment = false;
    while (!in.AtLineEnd()) {
      const std::string_view word = in.Word();
      if (word == "|") return true;
      in_comment = in_comment || word.starts_with("//");
      if (!in_comment) continued = word == "\\";
    }
    if (!continued) break;
  }
  return false;
}

}  // namespace

std::optional<Format> DetectFormat(const Source& source) {
  if (const auto kind = BinaryLookalike(source.bytes)) throw FormatRefusal(source, kind);
  Scanner in(source);
  if (!in.NextLine()) in.Fail("the file is empty");
  const std::string_view text = in.Rest();
  if (LooksLikeJson(source)) return Format::kHif;
  if (text.starts_with('|')) return Format::kDlx;
  if (text.starts_with("%%")) return Format::kMtx;
  const NativeLook look = NativeLookOf(source);
  if (look == NativeLook::kHeader) return Format::kNative;
  if (HasBanner(source)) return Format::kMtx;
  if (text.starts_with('%')) throw FormatRefusal(source, TextLookalike(source));

  const bool has_bar = StartsWithBar(source);
  if (look != NativeLook::kNone) {
    if ((has_bar || look == NativeLook::kComments) && HasDlxOptions(source)) {
      return has_bar ? std::optional(Format::kDlx) : std::nullopt;
    }
    if (TextLookalike(source) == kDimacs) throw FormatRefusal(source, kDimacs);
    return Format::kNative;
  }
  if (has_bar) return Format::kDlx;
  // Any one line would pass for items with no options.
  if (!in.NextLine()) throw FormatRefusal(source, TextLookalike(source));
  return std::nullopt;
}

ParseError FormatRefusal(const Source& source, std::optional<std::string_view> kind) {
  return {source.name, 1,
          kind ? fmt::format("the file seems to be {}; {}", *kind, kFormatsRead)
               : fmt::format("cannot tell the format; {}; see --format", kFormatsRead)};
}

}  // namespace hypermatch
