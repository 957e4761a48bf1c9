#include "src/formats/foreign/mtx.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <utility>

#include "src/io/decimal.h"
#include "src/io/scanner.h"
#include "src/io/text_out.h"

namespace hypermatch {
namespace {

struct Header {
  bool array = false;
  int values = 0;         // in each entry
  bool mirrored = false;  // one triangle stands for both
  bool skew = false;
  std::uint32_t rows = 0;
  std::uint32_t columns = 0;
  std::uint64_t entries = 0;
  std::size_t size_line = 0;
};

struct Position {
  std::uint32_t row;
  std::uint32_t column;
};

// What the notes report.
struct Oddities {
  std::uint64_t dropped_zeros = 0;
  std::uint64_t ignored_values = 0;  // entries of a pattern that have one
  std::size_t first_ignored_line = 0;
};

bool NextDataLine(Scanner& in) {
  while (in.NextLine()) {
    if (!in.Rest().starts_with('%')) return true;
  }
  return false;
}

void EndLine(Scanner& in, std::string_view what) {
  if (!in.Rest().starts_with('%')) in.ExpectLineEnd(what);
}

// The choice that the next word is.
std::string_view Choose(Scanner& in, std::string_view what,
                        std::initializer_list<std::string_view> choices) {
  const std::string_view word = in.Word();
  std::string list;
  for (const std::string_view choice : choices) {
    if (IsKeyword(word, choice)) return choice;
    list.append(list.empty() ? "" : ", ").append(choice);
  }
  in.Fail(fmt::format("expected the banner's {} ({}), but found {}", what, list,
                      word.empty() ? "the end of the line" : Quoted(word)));
}

void SkipToBanner(Scanner& in) {
  while (in.NextLine() && in.Rest().starts_with('%')) {
    // Writers that pass the banner through printf lose one of its percent signs.
    const std::string_view word = in.Word();
    if (IsKeyword(word, "%%MatrixMarket") || IsKeyword(word, "%MatrixMarket")) return;
    if (word == "%%" && IsKeyword(in.Word(), "MatrixMarket")) return;
    if (word.starts_with("%%MatrixMarket")) {
      in.Fail(
          fmt::format("the words of the banner {} need plain spaces between them", Quoted(word)));
    }
  }
  in.Fail("expected a banner such as `%%MatrixMarket matrix coordinate real general` first");
}

Header ReadHeader(Scanner& in) {
  SkipToBanner(in);
  Choose(in, "object", {"matrix"});
  const std::string_view layout = Choose(in, "layout", {"coordinate", "array"});
  const std::string_view field = Choose(
      in, "field",
      {"real", "double", "float", "integer", "int", "unsigned-integer", "complex", "pattern"});
  const std::string_view symmetry =
      Choose(in, "symmetry", {"general", "symmetric", "skew-symmetric", "hermitian"});
  EndLine(in, "the banner");
  Header header{.array = layout == "array",
                .values = (field != "pattern") + (field == "complex"),
                .mirrored = symmetry != "general",
                .skew = symmetry == "skew-symmetric"};
  if (header.array && header.values == 0) in.Fail("an array cannot have the field `pattern`");

  if (!NextDataLine(in)) in.Fail("the file ends before the line with the matrix's size");
  header.size_line = in.line();
  header.rows = in.Number("the number of rows", kMaxVertices);
  header.columns = in.Number("the number of columns", kMaxVertices);
  const std::uint64_t n = header.rows;
  if (!header.array) {
    header.entries = in.Number("the number of entries", kMaxEdges);
  } else if (header.mirrored) {
    header.entries = n * (n + 1) / 2 - (header.skew ? n : 0);
  } else {
    header.entries = n * header.columns;
  }
  EndLine(in, "the matrix's size");
  if (header.mirrored && header.rows != header.columns) {
    in.Fail(fmt::format("a {} matrix must be square, but this is {} by {}", symmetry, header.rows,
                        header.columns));
  }
  return header;
}

Position ReadPosition(Scanner& in, const Header& header) {
  const Position at = {in.Index("the row", kMaxVertices), in.Index("the column", kMaxVertices)};
  if (at.row > header.rows || at.column > header.columns) {
    in.Fail(fmt::format("row {}, column {} is outside the {} by {} matrix", at.row, at.column,
                        header.rows, header.columns));
  }
  return at;
}

// An array lists each column from the top, or from where its lower triangle starts.
Position TopOf(std::uint32_t column, const Header& header) {
  return {header.mirrored ? column + header.skew : 1, column};
}

Position After(Position at, const Header& header) {
  return at.row < header.rows ? Position{at.row + 1, at.column} : TopOf(at.column + 1, header);
}

// Reads the entry's values, and tells whether it is a stored zero.
bool ReadIsZero(Scanner& in, const Header& header) {
  bool all_zero = header.values > 0;
  for (int i = 0; i < header.values; ++i) {
    const std::string_view word = in.Word();
    if (word.empty()) {
      in.Fail(i == 0 ? "the entry has no value" : "the complex entry has no imaginary part");
    }
    const std::optional<bool> zero = IsZero(word);
    if (!zero) in.Fail(fmt::format("expected a number like -1.5e-3, but found {}", Quoted(word)));
    all_zero = all_zero && *zero;
  }
  return all_zero;
}

// Some writers label a matrix `pattern` and keep its values. SciPy then goes by the label.
void SkipValues(Scanner& in, Oddities& oddities) {
  const auto at_value = [&] { return !in.AtLineEnd() && !in.Rest().starts_with('%'); };
  if (!at_value()) return;
  if (oddities.ignored_values++ == 0) oddities.first_ignored_line = in.line();
  for (int i = 0; i < 2 && at_value(); ++i) ReadIsZero(in, {.values = 1});
}

HypergraphBuilder ReadEntries(Scanner& in, const ReadOptions& options, Oddities& oddities) {
  const Header header = ReadHeader(in);
  HypergraphBuilder builder(options.transpose ? header.columns : header.rows,
                            options.transpose ? header.rows : header.columns, 2);
  if (!header.array) {  // an array may be nearly all zeros
    const std::size_t fit = std::min<std::size_t>(header.entries, in.Rest().size() / sizeof "1 1");
    const std::size_t edges = header.mirrored ? 2 * fit : fit;
    builder.Reserve(edges, edges);
  }
  const auto add = [&](std::uint32_t row, std::uint32_t column) {
    if (options.transpose) std::swap(row, column);
    const BVertex b{column};
    builder.AddEdge(AVertex{row}, std::span(&b, 1));
  };
  std::uint64_t count = 0;
  for (Position at = TopOf(1, header); NextDataLine(in); at = After(at, header)) {
    if (count++ == header.entries) {
      in.Fail(fmt::format("one entry too many: the size on line {} calls for {}", header.size_line,
                          header.entries));
    }
    if (!header.array) at = ReadPosition(in, header);
    const bool zero = ReadIsZero(in, header);
    if (header.values == 0) SkipValues(in, oddities);
    EndLine(in, "the entry");
    if (header.skew && at.row == at.column && !zero) {
      in.Fail("a skew-symmetric matrix has only zeros on its diagonal");
    }
    if (zero && !options.keep_zeros) {
      ++oddities.dropped_zeros;
      continue;
    }
    add(at.row, at.column);
    if (header.mirrored && at.row != at.column) add(at.column, at.row);
  }
  if (count != header.entries) {
    in.Fail(fmt::format("the size on line {} calls for {}, but the file ends after {}",
                        header.size_line, Counted(header.entries, "entry", "entries"), count));
  }
  return builder;
}

}  // namespace

Instance ReadMatrixMarket(Source source, const ReadOptions& options) {
  Oddities oddities;
  HypergraphBuilder builder =
      Scan(std::move(source), [&](Scanner& in) { return ReadEntries(in, options, oddities); });
  Instance instance{builder.Build()};
  if (oddities.dropped_zeros > 0) {
    instance.notes.push_back(
        fmt::format("dropped {}; --keep-zeros makes stored zeros edges",
                    Counted(oddities.dropped_zeros, "stored zero", "stored zeros")));
  }
  if (oddities.ignored_values > 0) {
    instance.notes.push_back(fmt::format(
        "ignored the values of {} (see line {}): the banner says `pattern`, so each entry is an "
        "edge, even with a 0",
        Counted(oddities.ignored_values, "entry", "entries"), oddities.first_ignored_line));
  }
  return instance;
}

}  // namespace hypermatch
