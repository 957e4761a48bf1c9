#include "src/formats/native.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "src/io/scanner.h"
#include "src/io/text_out.h"

namespace hypermatch {
namespace {

constexpr std::string_view kHeader = "the header `p hypermatch |A| |B| |E| r`";

struct Header {
  std::uint32_t num_a;
  std::uint32_t num_b;
  std::uint32_t num_edges;
  std::uint32_t rank;
  std::size_t line;
};

Header ReadHeader(Scanner& in) {
  const std::string_view first = in.NextKeyword();
  if (first.empty()) in.Fail(fmt::format("the file ends before {}", kHeader));
  if (!IsKeyword(first, "p")) {
    in.Fail(fmt::format("expected {}, but found {}", kHeader, Quoted(first)));
  }
  if (const std::string_view word = in.Word(); !IsKeyword(word, "hypermatch")) {
    in.Fail(fmt::format("expected {}, but found {} after `p`", kHeader, Quoted(word)));
  }
  const Header header = {in.Number("|A|", kMaxVertices), in.Number("|B|", kMaxVertices),
                         in.Number("|E|", kMaxEdges), in.Number("the rank r", kMaxRank), in.line()};
  in.ExpectLineEnd(kHeader);
  return header;
}

// A header may claim anything, so reserve no more than the rest of the file can hold.
void Reserve(const Header& header, std::size_t bytes, HypergraphBuilder& builder) {
  const std::size_t edges = std::min<std::size_t>(header.num_edges, bytes / sizeof "e 1 1");
  builder.Reserve(edges, std::min(edges * (header.rank - 1), (bytes - edges * sizeof "e 1") / 2));
}

HypergraphBuilder ReadEdges(Scanner& in) {
  const Header header = ReadHeader(in);
  HypergraphBuilder builder(header.num_a, header.num_b, header.rank);
  Reserve(header, in.Rest().size(), builder);
  std::vector<BVertex> bs;
  for (std::string_view word = in.NextKeyword(); !word.empty(); word = in.NextKeyword()) {
    if (!IsKeyword(word, "e")) {
      in.Fail(IsKeyword(word, "p")
                  ? fmt::format("a second header: the first is on line {}", header.line)
                  : fmt::format("expected an edge `e A B...` or a comment `c ...`, but found {}",
                                Quoted(word)));
    }
    if (builder.num_edges() == header.num_edges) {
      in.Fail(fmt::format("one edge too many: the header on line {} says |E| = {}", header.line,
                          header.num_edges));
    }
    const AVertex a{in.Number("an A vertex", kMaxVertices)};
    bs.clear();
    while (!in.AtLineEnd()) bs.push_back(BVertex{in.Number("a B vertex", kMaxVertices)});
    builder.AddEdge(a, bs);
  }
  if (builder.num_edges() != header.num_edges) {
    in.Fail(fmt::format("the header on line {} says |E| = {}, but the file ends after {}",
                        header.line, header.num_edges, builder.num_edges()));
  }
  return builder;
}

}  // namespace

Hypergraph ReadNative(Source source) { return Scan(std::move(source), ReadEdges).Build(); }

std::string WriteNative(const Hypergraph& h) {
  std::string out =
      fmt::format("p hypermatch {} {} {} {}\n", h.num_a(), h.num_b(), h.num_edges(), h.rank());
  for (const Edge edge : h.edges()) {
    out += "e ";
    AppendNumber(Number(edge.a), out);
    for (const BVertex b : edge.bs) {
      out += ' ';
      AppendNumber(Number(b), out);
    }
    out += '\n';
  }
  return out;
}

}  // namespace hypermatch
