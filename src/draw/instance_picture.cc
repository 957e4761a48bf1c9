#include "src/draw/instance_picture.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <set>
#include <string_view>
#include <vector>

#include "src/draw/dot.h"

namespace hypermatch {
namespace {

// A header may declare millions of vertices that no edge uses.
constexpr std::uint32_t kMostIsolated = 20;
// Each may bring a row of its own to the picture of a certificate.
constexpr std::size_t kMostLinesToB = 48;

struct Marks {
  std::set<EdgeId> matching;
  std::set<AVertex> s;
  std::set<BVertex> t;
  bool has_certificate = false;
};

struct Side {
  char letter;
  std::uint32_t size;
  std::string_view shape;
  std::string_view marked_fill;
};

// If every edge is drawn, so are the marked vertices and some isolated ones.
template <Id Vertex>
std::string Column(const Side& side, std::set<Vertex> shown, const std::set<Vertex>& marked,
                   const Names& names, bool whole) {
  if (whole) shown.insert(marked.begin(), marked.end());
  for (std::uint32_t v = 1, added = 0; whole && v <= side.size && added < kMostIsolated; ++v) {
    if (shown.insert(Vertex{v}).second) ++added;
  }
  std::string out = fmt::format("  {{\n    rank=same; node [shape={}];\n", side.shape);
  for (const Vertex v : shown) {
    const std::string name = names.empty() ? side.letter + names.Of(v) : names.Of(v);
    out += fmt::format("    {}{} [label={}{}];\n", side.letter, Number(v), dot::Label({name}),
                       marked.contains(v)
                           ? fmt::format(", peripheries=2, fillcolor=\"{}\"", side.marked_fill)
                           : "");
  }
  if (shown.size() < side.size) {
    out += fmt::format("    more_{} [style=dashed, label=\"{} more{}\"];\n", side.letter,
                       side.size - shown.size(), whole ? ", isolated" : "");
  }
  return out + "  }\n";
}

// Draws the edge as a node with a line to each of its vertices.
std::string EdgeNode(const Hypergraph& h, EdgeId e, const Marks& marks) {
  const bool in_s = marks.s.contains(h.a(e));
  const bool matched = marks.matching.contains(e);
  const bool in_focus = in_s || (marks.s.empty() && marks.matching.empty());
  const std::string line = matched    ? fmt::format("color=\"{}\", penwidth=3", dot::kGreen)
                           : in_focus ? "color=black"
                                      : "color=gray70";
  std::string out = fmt::format("  e{} [{}, fillcolor=\"{}\"];\n", Number(e), line,
                                matched ? dot::kPaleGreen : "white");
  out += fmt::format("  a{} -> e{} [{}];\n", Number(h.a(e)), Number(e), line);
  for (const BVertex b : h.bs(e)) {
    const bool hit = in_s && marks.t.contains(b);
    out += fmt::format("  e{} -> b{} [{}{}];\n", Number(e), Number(b), line,
                       hit ? ", penwidth=3" : "");
  }
  return out;
}

// All the edges, unless there is a certificate and they are too many to take in. Then first those
// of S that T misses, then the others of S.
std::vector<EdgeId> EdgesToDraw(const Hypergraph& h, const Marks& marks) {
  std::vector<EdgeId> edges(h.edge_ids().begin(), h.edge_ids().end());
  if (!marks.has_certificate || h.edges().incidences() <= kMostLinesToB) return edges;
  std::ranges::stable_sort(edges, {}, [&](EdgeId e) {
    const bool met = std::ranges::any_of(h.bs(e), [&](BVertex b) { return marks.t.contains(b); });
    return !marks.s.contains(h.a(e)) ? 2 : met ? 1 : 0;
  });
  std::size_t count = 0;
  for (std::size_t lines = 0; lines < kMostLinesToB; ++count) lines += h.bs(edges[count]).size();
  edges.resize(count);
  return edges;
}

std::string Draw(const Hypergraph& h, const Names& names, const Marks& marks,
                 dot::Caption caption) {
  const std::vector<EdgeId> edges = EdgesToDraw(h, marks);
  const bool whole = edges.size() == h.num_edges();
  if (!whole) {
    caption.sentences.push_back(
        fmt::format("Only {} edges are drawn: first any of S that T misses, then the others of S.",
                    edges.size()));
  }
  std::set<AVertex> as;
  std::set<BVertex> bs;
  for (const EdgeId e : edges) {
    as.insert(h.a(e));
    bs.insert(h.bs(e).begin(), h.bs(e).end());
  }
  std::string body = "  rankdir=LR; ranksep=1; nodesep=0.15; edge [dir=none];\n";
  body += Column({'a', h.num_a(), "ellipse", dot::kPaleBlue}, std::move(as), marks.s, names, whole);
  body += Column({'b', h.num_b(), "box", dot::kPaleOrange}, std::move(bs), marks.t, names, whole);
  body += "  node [shape=box, style=\"rounded,filled\", fontsize=9, width=0.3, height=0.2];\n";
  for (const EdgeId e : edges) body += EdgeNode(h, e, marks);

  caption.sentences.insert(caption.sentences.begin(),
                           fmt::format("|A| = {}, |B| = {}, |E| = {}, r = {}", h.num_a(), h.num_b(),
                                       h.num_edges(), h.rank()));
  return dot::Digraph(caption, body);
}

}  // namespace

std::string DrawInstance(const Hypergraph& h, const Names& names) { return Draw(h, names, {}, {}); }

std::string DrawAnswer(const Hypergraph& h, const Names& names, const Answer& answer,
                       const Verdict& verdict) {
  dot::Caption caption;
  caption.AddVerdict(answer.status == Status::kUnknown
                         ? "The answer"
                         : fmt::format("The answer {}", Name(answer.status)),
                     verdict);
  Marks marks;
  for (const Edge edge : answer.matching) {
    if (const EdgeId e = h.Find(edge); e != kNoEdge) marks.matching.insert(e);
  }
  if (!marks.matching.empty()) caption.sentences.emplace_back("Thick and green: its edges.");
  if (answer.certificate) {
    marks.has_certificate = true;
    for (const AVertex a : answer.certificate->s) {
      if (h.Contains(a)) marks.s.insert(a);
    }
    for (const BVertex b : answer.certificate->t) {
      if (h.Contains(b)) marks.t.insert(b);
    }
    caption.sentences.emplace_back(
        "Double outlines: its S (blue) and T (orange). Thick: where T meets an edge of S.");
    if (answer.status == Status::kMaximum) {
      caption.sentences.emplace_back("Its vertex cover is T and the A vertices outside S.");
    }
  }
  return Draw(h, names, marks, std::move(caption));
}

}  // namespace hypermatch
