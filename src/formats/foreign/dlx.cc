#include "src/formats/foreign/dlx.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <unordered_map>
#include <utility>

#include "src/formats/foreign/cover_sides.h"
#include "src/formats/foreign/set_system.h"
#include "src/formats/labels.h"
#include "src/io/scanner.h"
#include "src/io/unicode.h"

namespace hypermatch {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

struct Cover {
  SetSystem system;           // items and options
  std::uint32_t primary = 0;  // the items below this
  std::size_t item_line = 0;
  std::vector<std::string> notes = {};
};

bool IsAscii(std::string_view text) {
  return std::none_of(text.begin(), text.end(), [](char c) { return (c & 0x80) != 0; });
}

std::string LegalName(const std::string& name) {
  if (name.empty() || name == "\\") return "_";
  const std::string text = ToUtf8(name);
  std::string legal;
  for (std::string_view rest = text; !rest.empty();) {
    const auto [code, size] = FirstCharacter(rest);
    const bool reserved = code == '|' || code == ':' || (code == '/' && legal.ends_with('/'));
    legal += reserved || IsSpaceOrControl(code) ? "_" : rest.substr(0, size);
    rest.remove_prefix(size);
  }
  return legal;
}

class Parser {
 public:
  explicit Parser(const Source& source) : in_(source), cover_{{source.name}} {}

  Cover Parse() && {
    ReadItems();
    std::size_t skipped = 0;
    std::size_t first_skipped = 0;
    while (NextLine(/*bar_is_comment=*/true)) {
      const std::size_t line = in_.line();
      ReadOption();
      if (std::any_of(option_.begin(), option_.end(), [&](auto i) { return i < cover_.primary; })) {
        if (cover_.system.sets.size() == kMaxEdges) {
          in_.Fail(fmt::format("the options are past the limit of {}", kMaxEdges));
        }
        cover_.system.sets.Add(option_);
        cover_.system.lines.push_back(line);
      } else if (skipped++ == 0) {
        first_skipped = line;
      }
    }
    if (skipped > 0) {
      cover_.notes.push_back(
          fmt::format("skipped {} with no primary item, which no cover needs (see line {})",
                      Counted(skipped, "option", "options"), first_skipped));
    }
    return std::move(cover_);
  }

 private:
  // To the next line that is not a comment.
  bool NextLine(bool bar_is_comment) {
    in_comment_ = false;
    while (in_.NextLine()) {
      if (in_.Rest().starts_with("//")) continue;
      if (!bar_is_comment || !in_.Rest().starts_with('|')) return true;
      if (cover_.item_line == 0) ReadRankComment();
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
    cover_.system.rank = std::max(2U, in_.Number("the rank r", kMaxRank));
  }

  // In the dialect `//` starts a comment anywhere, while Knuth allows it in a name. Inside a word
  // it is part of a name if the first such item comes again in the file.
  bool IsNameWithSlashes(std::string_view word) {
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
    for (; word == "\\"; word = WordBeforeComment()) {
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
        !IsAscii(word)       ? " (names must match exactly, even in how an accent is encoded)"
        : options_read_ == 1 ? " (if the file is not DLX, it lacks its header: see --format)"
                             : "";
    in_.Fail(fmt::format("{} is not among the DLX items on line {}{}", Quoted(word),
                         cover_.item_line, hint));
  }

  void ReadItems() {
    if (!NextLine(/*bar_is_comment=*/true)) in_.Fail("the file ends before the line of DLX items");
    cover_.item_line = in_.line();
    std::vector<std::string>& names = cover_.system.names;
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
      if (!has_separator_) ++cover_.primary;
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

  Scanner in_;
  Cover cover_;
  std::unordered_map<std::string_view, std::uint32_t> number_of_;
  std::vector<std::uint32_t> option_;
  std::vector<std::size_t> last_option_with_;
  std::size_t options_read_ = 0;
  bool reading_items_ = true;
  bool has_separator_ = false;
  bool slashes_in_names_ = false;
  bool in_comment_ = false;
};

Cover Parse(Source source) {
  Decode(source);
  const bool is_utf8 = IsUtf8(source.bytes);
  if (!is_utf8) source.bytes = ToUtf8(source.bytes);
  Cover cover = Parser(source).Parse();
  if (is_utf8) return cover;
  for (const std::string& name : cover.system.names) {
    if (IsAscii(name)) continue;
    cover.notes.push_back(fmt::format(
        "the file is not UTF-8, so names such as {} were read as Windows-1252", Quoted(name)));
    break;
  }
  return cover;
}

std::string ListPrimary(const Cover& cover, const std::vector<bool>& in_a) {
  std::vector<std::uint32_t> items(cover.primary);
  std::iota(items.begin(), items.end(), 0);
  return ListSideA(cover.system, items, in_a);
}

std::vector<bool> ChosenSide(Cover& cover, const std::vector<std::string>& globs) {
  const SetSystem& system = cover.system;
  std::vector<bool> in_a = MatchGlobs(system, globs);
  for (std::size_t item = cover.primary; item < in_a.size(); ++item) {
    if (!in_a[item]) continue;
    throw std::invalid_argument(
        fmt::format("--side-a matches {}, a secondary item of {}, but all of A must be covered",
                    Quoted(system.names[item]), system.file));
  }
  if (const std::uint32_t unfit = FirstUnfitSet(system, in_a); unfit < system.sets.size()) {
    throw ParseError(system.file, system.lines[unfit],
                     "--side-a must match exactly one item of each option, but here it matches " +
                         ListSideA(system, system.sets[unfit], in_a));
  }
  if (!CountingProves(system.sets, cover.primary, in_a)) {
    cover.notes.emplace_back(
        "--side-a relaxes the problem: a perfect matching may leave other primary items "
        "uncovered, so it need not be an exact cover");
  }
  return in_a;
}

std::vector<bool> FoundSide(Cover& cover) {
  const SetSystem& system = cover.system;
  std::vector<bool> all_primary(cover.primary, true);
  all_primary.resize(system.names.size());
  if (FirstUnfitSet(system, all_primary) == system.sets.size()) return all_primary;

  SideSearch found = FindSideA(system.sets, cover.primary);
  const auto refusal = [&](const std::string& cause) {
    return ParseError(system.file, cover.item_line, "cannot choose side A: " + cause);
  };
  switch (found.result) {
    case SideSearch::kNoSet:
      throw refusal(
          "no set of primary items meets each option exactly once, so this exact-cover problem is "
          "not a bipartite hypergraph, whatever --side-a says");
    case SideSearch::kGaveUp:
      throw refusal(
          "the search for primary items that meet each option exactly once, and whose cover "
          "counting proves to be exact, took too long; name them with --side-a GLOB");
    case SideSearch::kUnproved:
      throw refusal(fmt::format(
          "the set {{{}}} meets each option exactly once, but for no such set does counting prove "
          "that covering it covers all the primary items; --side-a GLOB takes a set anyway, and "
          "relaxes the problem",
          ListPrimary(cover, found.in_a)));
    case SideSearch::kProved:
      break;
  }
  cover.notes.push_back(fmt::format(
      "side A is {}: each option has one of them, and by counting, covering them covers all {} "
      "primary items",
      ListPrimary(cover, found.in_a), cover.primary));
  found.in_a.resize(system.names.size());
  return found.in_a;
}

}  // namespace

Instance ReadDlx(Source source, const ReadOptions& options) {
  Cover cover = Parse(std::move(source));
  const std::vector<bool> in_a =
      options.side_a.empty() ? FoundSide(cover) : ChosenSide(cover, options.side_a);
  Instance instance = SplitSides(std::move(cover.system), in_a);
  instance.notes.insert(instance.notes.begin(), cover.notes.begin(), cover.notes.end());
  return instance;
}

std::vector<std::string> WriteDlx(const Instance& instance, const TextSink& out) {
  const Hypergraph& h = instance.graph;
  const Labels labels(instance.names, LegalName);
  out("| A bipartite hypergraph: side A is primary, side B secondary.\n");
  if (h.rank() > LeastRank(h)) out(fmt::format("| hypermatch rank {}\n", h.rank()));
  // With no primary item the line would start with `|` and be a comment, unless it continues one.
  if (h.num_a() == 0) out("\\\n|");
  for (const AVertex a : h.a_vertices()) out((Number(a) > 1 ? " " : "") + labels.Of(a));
  if (h.num_a() > 0 && h.num_b() > 0) out(" |");
  for (const BVertex b : h.b_vertices()) out(' ' + labels.Of(b));
  out("\n");
  for (const Edge edge : h.edges()) {
    std::string line = labels.Of(edge.a);
    for (const BVertex b : edge.bs) line.append(" ").append(labels.Of(b));
    out(line + '\n');
  }
  return labels.Notes();
}

}  // namespace hypermatch
