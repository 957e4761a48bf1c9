#include "src/exact/export/lp.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace hypermatch {
namespace {

// Some readers take no line of over 255 characters.
constexpr std::size_t kTermsOnALine = 10;

using Incidences = std::vector<std::pair<std::uint32_t, EdgeId>>;  // a vertex and its edge

// One row for each vertex that has an edge.
void WriteRows(Incidences incidences, char side, std::string_view bound, const TextSink& out) {
  std::sort(incidences.begin(), incidences.end());
  for (auto next = incidences.begin(); next != incidences.end();) {
    const std::uint32_t vertex = next->first;
    out(fmt::format(" {}{}:", side, vertex));
    for (std::size_t terms = 0; next != incidences.end() && next->first == vertex; ++terms) {
      if (terms > 0) out(terms % kTermsOnALine == 0 ? "\n  +" : " +");
      out(fmt::format(" x{}", Number(next++->second)));
    }
    out(bound);
  }
}

}  // namespace

void WriteLp(const Hypergraph& h, const TextSink& out) {
  Incidences at_a;
  Incidences at_b;
  for (const EdgeId e : h.edge_ids()) {
    at_a.emplace_back(Number(h.a(e)), e);
    for (const BVertex b : h.bs(e)) at_b.emplace_back(Number(b), e);
  }
  out("\\ Feasible exactly if there is a perfect matching. Variable xN is edge N.\n");
  // The format has no empty sum, so a variable that is fixed at 0 stands for one.
  out("Minimize\n obj: zero\nSubject To\n nothing: zero = 0\n");
  for (const AVertex a : h.a_vertices()) {
    if (!h.edges_of(a).empty()) continue;
    out(fmt::format(" a{}: zero = 1\n", Number(a)));
    break;  // one such row settles it, and A may be far larger than the file
  }
  WriteRows(std::move(at_a), 'a', " = 1\n", out);
  WriteRows(std::move(at_b), 'b', " <= 1\n", out);
  out("Binaries\n zero\n");
  for (const EdgeId e : h.edge_ids()) out(fmt::format(" x{}\n", Number(e)));
  out("End\n");
}

}  // namespace hypermatch
