#include "src/formats/foreign/dlx_parser.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <utility>

#include "src/io/scanner.h"
#include "src/io/text_out.h"
#include "src/io/unicode.h"

namespace hypermatch {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

bool IsAscii(std::string_view text) {
  return std::none_of(text.begin(), text.end(), [](char c) { return (c & 0x80) != 0; });
}

class Parser {
 public:
  Parser(const Source& source, Dialect dialect)
      : in_(source), dialect_(dialect), file_{{source.name}} {}

  DlxFile Parse() && {
    ReadItems();
    std::size_t skipped = 0;
    std::size_t first_skipped = 0;
    while (NextLine(/*bar_is_comment=*/true)) {
      const std::size_t line = in_.line();
      ReadOption();
      if (std::any_of(option_.begin(), option_.end(), [&](auto i) { return i < file_.primary; })) {
        if (file_.system.sets.size() == kMaxEdges) {
          in_.Fail(fmt::format("the options are past the limit of {}", kMaxEdges));
        }
        file_.system.sets.Add(option_);
        file_.system.lines.push_back(line);
      } else if (skipped++ == 0) {
        first_skipped = line;
      }
    }
    if (skipped > 0) {
      file_.notes.push_back(
          fmt::format("skipped {} with no primary item, which no cover needs (see line {})",
                      Counted(skipped, "option", "options"), first_skipped));
    }
    NoteUnusedItem();
    return std::move(file_);
  }

  void ReadStart() {
    ReadItems();
    if (NextLine(/*bar_is_comment=*/true)) ReadOption();
  }

 private:
  // To the next line that is not a comment.
  bool NextLine(bool bar_is_comment) {
    in_comment_ = false;
    while (in_.NextLine()) {
      if (dialect_ != Dialect::kDlx1 && in_.Rest().starts_with("//")) continue;
      if (!bar_is_comment || !in_.Rest().starts_with('|')) return true;
      if (file_.item_line == 0) ReadRankComment();
    }
    return false;
  }

  // DLX has no rank, so WriteDlx puts it in a comment where the options do not show it.
  void ReadRankComment() {
    if (in_.Word() != "|" || !IsKeyword(in_.Word(), "hypermatch") ||
        !IsKeyword(in_.Word(), "rank")) {
      return;
    }
    const std::string_view rest = in_.Rest();
    if (rest.empty() || rest[0] < '0' || rest[0] > '9') return;
    file_.system.rank = std::max(2U, in_.Number("the rank r", kMaxRank));
  }

  // With no dialect given, `//` inside a word is part of a name if the first such item comes again
  // in the file.
  bool IsNameWithSlashes(std::string_view word) {
    if (dialect_ != Dialect::kEither) return dialect_ == Dialect::kDlx1;
    if (word.starts_with("//")) return false;
    if (!reading_items_) return number_of_.contains(word);
    slashes_in_names_ = slashes_in_names_ || in_.Rest().find(word) != kNowhere;
    return slashes_in_names_;
  }

  std::string_view WordBeforeComment() {
    if (in_comment_) return {};
    const std::string_view word = in_.Word();
    const std::size_t slashes = word.find("//");
    in_comment_ = slashes != kNowhere && !IsNameWithSlashes(word);
    return in_comment_ ? word.substr(0, slashes) : word;
  }

  // Follows a final `\` to the next line. Empty at the end of the items or of the option.
  std::string_view Word() {
    std::string_view word = WordBeforeComment();
    for (; word == "\\" && dialect_ != Dialect::kDlx1; word = WordBeforeComment()) {
      if (!WordBeforeComment().empty()) in_.Fail("`\\` continues a line, so it must come last");
      // Among the items a `|` may start a continued line: it is the one separator.
      if (!NextLine(/*bar_is_comment=*/!reading_items_ || has_separator_)) {
        in_.Fail("the file ends after `\\`, which continues a line");
      }
    }
    return word;
  }

  void CheckItem(std::string_view name) const {
    for (std::string_view rest = name; !rest.empty();) {
      const auto [code, size] = FirstCharacter(rest);
      if (IsSpaceOrControl(code)) {
        in_.Fail(fmt::format("the DLX item {} has an invisible character", Quoted(name)));
      }
      rest.remove_prefix(size);
    }
    const std::size_t bar = name.find('|');
    const std::size_t colon = name.find(':');
    const bool bounds_before =
        bar != kNowhere && bar > 0 && name.find_first_not_of("0123456789:") == bar;
    const bool bounds_after = colon != kNowhere && name.find('[') < colon && name.ends_with(']');
    if (bounds_before || bounds_after) {
      in_.Fail(fmt::format("{}: DLX multiplicities are not supported", Quoted(name)));
    }
    if (bar != kNowhere) {
      in_.Fail(
          fmt::format("{}: the `|` between DLX items needs a space on each side", Quoted(name)));
    }
    if (colon != kNowhere) RefuseColour(name);
  }

  [[noreturn]] void RefuseColour(std::string_view word) const {
    in_.Fail(fmt::format("{}: DLX colours (colors, item:colour) are not supported", Quoted(word)));
  }

  [[noreturn]] void RefuseUnknown(std::string_view word) const {
    if (number_of_.contains(word.substr(0, word.find(':')))) RefuseColour(word);
    const std::string_view hint =
        IsAscii(word) ? "" : " (names must match exactly, even in how an accent is encoded)";
    in_.Fail(fmt::format("{} is not among the DLX items on line {}{}", Quoted(word),
                         file_.item_line, hint));
  }

  void ReadItems() {
    if (!NextLine(/*bar_is_comment=*/true)) in_.Fail("the file ends before the line of DLX items");
    file_.item_line = in_.line();
    std::vector<std::string>& names = file_.system.names;
    for (std::string_view word = Word(); !word.empty(); word = Word()) {
      if (word == "|") {
        if (std::exchange(has_separator_, true)) in_.Fail("the DLX items have a second `|`");
        continue;
      }
      CheckItem(word);
      if (names.size() == 2 * std::size_t{kMaxVertices}) {
        in_.Fail(fmt::format("the items are past the limit of {} a side", kMaxVertices));
      }
      if (!number_of_.emplace(word, names.size()).second) {
        in_.Fail(fmt::format("the DLX item {} is declared twice", Quoted(word)));
      }
      names.emplace_back(word);
      if (!has_separator_) ++file_.primary;
    }
    reading_items_ = false;
    last_option_with_.resize(names.size());
  }

  void ReadOption() {
    option_.clear();
    ++options_read_;
    for (std::string_view word = Word(); !word.empty(); word = Word()) {
      const auto found = number_of_.find(word);
      if (found == number_of_.end()) RefuseUnknown(word);
      if (std::exchange(last_option_with_[found->second], options_read_) == options_read_) {
        in_.Fail(fmt::format("the item {} is in the option twice", Quoted(word)));
      }
      if (option_.size() == kMaxRank) {
        in_.Fail(fmt::format("the option's items are past the limit of {}", kMaxRank));
      }
      option_.push_back(found->second);
    }
  }

  // That is legal, but is more often a slip in the line of items.
  void NoteUnusedItem() {
    for (std::uint32_t item = 0; item < file_.primary; ++item) {
      if (last_option_with_[item] != 0) continue;
      file_.notes.push_back(
          fmt::format("no option has the primary item {} of line {}, so there is no exact cover",
                      Quoted(file_.system.names[item]), file_.item_line));
      return;
    }
  }

  Scanner in_;
  Dialect dialect_;
  DlxFile file_;
  std::unordered_map<std::string_view, std::uint32_t> number_of_;
  std::vector<std::uint32_t> option_;
  std::vector<std::size_t> last_option_with_;
  std::size_t options_read_ = 0;
  bool reading_items_ = true;
  bool has_separator_ = false;
  bool slashes_in_names_ = false;
  bool in_comment_ = false;
};

// Any one line would pass for items, so it takes an option to show that the file fits the dialect.
std::optional<DlxFile> TryParse(const Source& source, Dialect dialect) {
  try {
    DlxFile file = Parser(source, dialect).Parse();
    if (file.system.sets.size() == 0) return std::nullopt;
    return file;
  } catch (const ParseError&) {
    return std::nullopt;
  }
}

bool SameProblem(const DlxFile& x, const DlxFile& y) {
  return x.primary == y.primary && x.system.names == y.system.names &&
         x.system.sets == y.system.sets;
}

// Only `//` and `\` can mean two things, and most files that have them fit only one dialect.
DlxFile ParseEither(const Source& source) {
  const std::size_t mark = std::min(source.bytes.find("//"), source.bytes.find('\\'));
  if (mark == kNowhere) return Parser(source, Dialect::kEither).Parse();
  DlxFile file;
  try {
    file = Parser(source, Dialect::kEither).Parse();
  } catch (const ParseError& error) {
    if (!TryParse(source, Dialect::kDlx1)) throw;
    throw ParseError(error, " (if `//` and `\\` are parts of names, give --format dlx1)");
  }
  const bool slashes_in_names = std::ranges::any_of(
      file.system.names, [](const std::string& name) { return name.find("//") != kNowhere; });
  for (const Dialect dialect : {Dialect::kDlx1, Dialect::kXc}) {
    if (dialect == Dialect::kXc && !slashes_in_names) break;  // that is how it was read
    const std::optional<DlxFile> other = TryParse(source, dialect);
    if (!other || SameProblem(file, *other)) continue;
    file.notes.push_back(fmt::format(
        "the two DLX dialects read this file differently (see line {}): {}; --format dlx1 or "
        "--format xc chooses the dialect",
        LineAt(source.bytes, mark),
        dialect == Dialect::kDlx1
            ? "`//` was taken for a comment and a final `\\` for a continued line, as in .xc "
              "files, but Knuth's DLX1 takes them for names"
            : "`//` was taken for part of a name, as in Knuth's DLX1, but in .xc files it starts "
              "a comment"));
    break;
  }
  return file;
}

}  // namespace

bool StartsAsDlx(const Source& source) {
  const Source utf8{source.name, ToUtf8(source.bytes)};
  try {
    Parser(utf8, Dialect::kEither).ReadStart();
    return true;
  } catch (const ParseError&) {
    return false;
  }
}

DlxFile ParseDlx(Source source, Dialect dialect) {
  Decode(source);
  const bool is_utf8 = IsUtf8(source.bytes);
  if (!is_utf8) source.bytes = ToUtf8(source.bytes);
  DlxFile file =
      dialect == Dialect::kEither ? ParseEither(source) : Parser(source, dialect).Parse();
  if (is_utf8) return file;
  for (const std::string& name : file.system.names) {
    if (IsAscii(name)) continue;
    file.notes.push_back(fmt::format(
        "the file is not UTF-8, so names such as {} were read as Windows-1252", Quoted(name)));
    break;
  }
  return file;
}

}  // namespace hypermatch
