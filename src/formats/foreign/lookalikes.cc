#include "src/formats/foreign/lookalikes.h"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "src/io/decimal.h"
#include "src/io/scanner.h"

namespace hypermatch {
namespace {

using namespace std::string_view_literals;
using Words = std::vector<std::string_view>;

bool IsOneOf(std::string_view word, std::initializer_list<std::string_view> choices) {
  return std::ranges::any_of(choices, [&](auto choice) { return IsKeyword(word, choice); });
}

bool IsNumber(std::string_view word) { return IsZero(word).has_value(); }

std::optional<std::uint64_t> AsCount(std::string_view word) {
  std::uint32_t count = 0;
  const char* const end = word.data() + word.size();
  const auto [at, error] = std::from_chars(word.data(), end, count);
  if (at != end || error != std::errc()) return std::nullopt;
  return count;
}

void ReadWords(Scanner& in, Words& words) {
  words.clear();
  while (!in.AtLineEnd()) words.push_back(in.Word());
}

// Formats that say what they are on one of their first lines.
std::optional<std::string_view> ByHeader(const Source& source) {
  Scanner in(source);
  Words words;
  for (int line = 1; line <= 4 && in.NextLine(); ++line) {
    ReadWords(in, words);
    const std::string_view first = words[0];
    const std::string_view second = words.size() > 1 ? words[1] : "";
    if (line == 1 && first == "%" && IsOneOf(second, {"bip", "sym", "asym"})) {
      return "a KONECT edge list";
    }
    if (line == 1 && (first.starts_with("<?xml") || first.starts_with("<graphml"))) return "XML";
    if (IsKeyword(first, "*Vertices")) return "a Pajek network";
    if (first == "graph" && second == "[") return "a GML graph";
    if (IsOneOf(first, {"graph", "digraph", "strict"}) && words.back().ends_with('{')) {
      return "a Graphviz graph";
    }
    if (line == 3 && words.size() >= 4 && AsCount(second) &&
        IsOneOf(first, {"rua", "rsa", "rra", "rza", "pua", "psa", "pra", "iua", "isa", "cua"})) {
      return "a Harwell-Boeing or Rutherford-Boeing matrix";
    }
  }
  Scanner dimacs(source);
  if (IsKeyword(dimacs.NextKeyword(), "p") &&
      IsOneOf(dimacs.Word(), {"cnf", "wcnf", "edge", "col", "asn", "max", "min", "sp"})) {
    return kDimacs;
  }
  return std::nullopt;
}

// Commas and semicolons outside quotes.
std::size_t CountSeparators(const Words& words) {
  std::size_t count = 0;
  bool quoted = false;
  for (const std::string_view word : words) {
    for (const char c : word) {
      quoted = quoted != (c == '"');
      count += !quoted && (c == ',' || c == ';');
    }
  }
  return count;
}

// Two ends, and perhaps a weight or the attributes that NetworkX writes.
bool IsEdge(const Words& words) {
  return words.size() == 2 || (words.size() > 2 && words[2].starts_with('{')) ||
         (words.size() == 3 && IsNumber(words[2]));
}

// What holds for every line that is not a comment.
struct Shape {
  Words first;
  std::uint64_t lines = 0;
  bool separated = true;  // into equally many fields
  bool numbers = true;
  bool zeros_and_ones = true;
  bool equally_long = true;
  bool edges = true;
  bool entries = true;  // as Matrix Market has them
};

Shape ShapeOf(const Source& source) {
  Shape shape;
  Scanner in(source);
  Words words;
  std::size_t separators = 0;
  while (in.NextLine()) {
    ReadWords(in, words);
    if (words[0].starts_with('%') || words[0].starts_with('#') || words[0].starts_with("//")) {
      continue;
    }
    if (shape.lines++ == 0) {
      shape.first = words;
      separators = CountSeparators(words);
    }
    shape.separated = shape.separated && separators > 0 && CountSeparators(words) == separators;
    shape.numbers = shape.numbers && std::ranges::all_of(words, IsNumber);
    shape.zeros_and_ones = shape.zeros_and_ones &&
                           std::ranges::all_of(words, [](auto w) { return w == "0" || w == "1"; });
    shape.equally_long = shape.equally_long && words.size() == shape.first.size();
    shape.edges = shape.edges && IsEdge(words);
    shape.entries = shape.entries && words.size() >= 2 && words.size() <= 4;
  }
  return shape;
}

// Formats whose first line counts the others.
std::optional<std::string_view> ByCounts(const Shape& shape) {
  if (!shape.numbers || shape.first.size() < 2 || shape.first.size() > 3) return std::nullopt;
  const std::optional<std::uint64_t> m = AsCount(shape.first[0]);
  const std::optional<std::uint64_t> n = AsCount(shape.first[1]);
  if (!m || !n) return std::nullopt;
  const std::uint64_t rest = shape.lines - 1;
  const std::string_view third = shape.first.size() == 3 ? shape.first[2] : "";
  if (shape.entries && AsCount(third) == rest) {
    return "a Matrix Market matrix without its first line, such as "
           "`%%MatrixMarket matrix coordinate real general`";
  }
  // The third number says whether edges, vertices or both have weights.
  if ((IsOneOf(third, {"", "0", "1"}) && rest == *m) ||
      (IsOneOf(third, {"10", "11"}) && rest == *m + *n)) {
    return "an hMETIS hypergraph or a METIS graph";
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string_view> BinaryLookalike(std::string_view bytes) {
  constexpr std::size_t kTarMark = 257;
  const std::string_view mark = bytes.substr(std::min(kTarMark, bytes.size()));
  if (mark.starts_with("ustar\0"sv) || mark.starts_with("ustar  \0"sv)) return "a tar archive";
  // Text may start with any of these marks, but has no NUL.
  if (bytes.substr(0, 1024).find('\0') == std::string_view::npos) return std::nullopt;
  if (bytes.starts_with("MATLAB ")) return "a MATLAB file";
  if (bytes.starts_with("\x89HDF")) return "an HDF5 file";
  if (bytes.starts_with("\x93NUMPY")) return "a NumPy array";
  return std::nullopt;
}

std::optional<std::string_view> TextLookalike(const Source& source) {
  if (source.bytes.find('\0') != std::string_view::npos) return "binary";
  if (const auto kind = ByHeader(source)) return kind;
  const Shape shape = ShapeOf(source);
  // A `|` in a word of the first line is a multiplicity of DLX, or its separator mistyped.
  const auto has_bar = [](auto word) { return word.find('|') != std::string_view::npos; };
  if (shape.lines < 2 || std::ranges::any_of(shape.first, has_bar)) return std::nullopt;
  if (shape.separated) return "a CSV table";
  if (shape.zeros_and_ones && shape.equally_long) return "a matrix of zeros and ones";
  if (const auto kind = ByCounts(shape)) return kind;
  if (shape.edges) return "an edge list";
  if (!shape.numbers) return std::nullopt;
  return shape.equally_long ? "a table of numbers" : "a list of hyperedges";
}

}  // namespace hypermatch
