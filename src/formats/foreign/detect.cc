#include "src/formats/foreign/detect.h"

#include <fmt/format.h>

#include <algorithm>

#include "src/formats/foreign/dlx_parser.h"
#include "src/io/scanner.h"

namespace hypermatch {
namespace {

bool OnlyNumbersFollow(Scanner& in) {
  while (!in.AtLineEnd()) {
    if (in.Word().find_first_not_of("0123456789") != std::string_view::npos) return false;
  }
  return true;
}

// It may hold a file that is read, whose header must not count.
bool IsTarArchive(std::string_view bytes) {
  using namespace std::string_view_literals;
  constexpr std::size_t kMarkAt = 257;
  const std::string_view mark = bytes.substr(std::min(kMarkAt, bytes.size()));
  return mark.starts_with("ustar\0"sv) || mark.starts_with("ustar  \0"sv);
}

// What a file that is not read says that it is. The shape of its lines is no evidence, since lists
// of numbers all look alike.
std::optional<std::string_view> DeclaredKind(const Source& source) {
  if (IsTarArchive(source.bytes)) return "a tar archive";
  if (source.bytes.find('\0') != std::string::npos) return "binary";
  if (source.bytes.starts_with("<?xml ")) return "XML";
  Scanner in(source);
  if (!IsKeyword(in.NextKeyword(), "p")) return std::nullopt;
  const std::string_view problem = in.Word();
  const bool is_dimacs = IsKeyword(problem, "cnf") || IsKeyword(problem, "edge");
  if (is_dimacs && !in.AtLineEnd() && OnlyNumbersFollow(in)) return "a DIMACS file";
  return std::nullopt;
}

// A DLX item may start with a bracket too, as in `{1,2}`, so look at what follows it.
bool StartsAsJson(std::string_view text) {
  if (text[0] != '{' && text[0] != '[') return false;
  if (text[0] == '{' && text.find_first_of("\r\n") == 1) return true;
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
  if (IsTarArchive(source.bytes)) return FormatByName(source);
  Scanner in(source);
  if (!in.NextLine()) in.Fail("the file is empty");
  const std::string_view text = in.Rest();
  if (LooksLikeJson(source)) return Format::kHif;
  if (text.starts_with('|')) return Format::kDlx;
  if (text.starts_with("%%")) return Format::kMtx;
  const NativeLook look = NativeLookOf(source);
  if (look == NativeLook::kHeader) return Format::kNative;
  if (HasBanner(source)) return Format::kMtx;
  if (text.starts_with('%')) return FormatByName(source);

  const bool has_bar = StartsWithBar(source);
  if (look != NativeLook::kNone) {
    if ((has_bar || look == NativeLook::kComments) && HasDlxOptions(source)) {
      return has_bar ? std::optional(Format::kDlx) : std::nullopt;
    }
    return DeclaredKind(source) ? FormatByName(source) : Format::kNative;
  }
  if (has_bar) return Format::kDlx;
  // Any one line would pass for items with no options.
  if (!in.NextLine()) return FormatByName(source);
  return std::nullopt;
}

Format FormatByName(const Source& source) {
  if (const auto kind = DeclaredKind(source)) {
    throw ParseError(source.name, 1, fmt::format("the file is {}; {}", *kind, kFormatsRead));
  }
  const std::string ending = source.name.substr(source.name.rfind('.') + 1);
  if (IsKeyword(ending, "hm")) return Format::kNative;
  if (IsKeyword(ending, "mtx")) return Format::kMtx;
  if (IsKeyword(ending, "dlx") || IsKeyword(ending, "xc")) return Format::kDlx;
  if (IsKeyword(ending, "json")) return Format::kHif;
  throw ParseError(
      source.name, 1,
      fmt::format("cannot tell the format; {}; with --format, that reader shows the fault",
                  kFormatsRead));
}

}  // namespace hypermatch
