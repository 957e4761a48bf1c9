#include "src/oracle/shrink/shrink_instance.h"

#include <algorithm>
#include <cstddef>
#include <set>
#include <utility>
#include <vector>

#include "src/formats/foreign/set_system.h"
#include "src/oracle/shrink/sweep.h"
#include "src/oracle/suite/fingerprint.h"

namespace hypermatch {
namespace {

// The numbers first, ..., first + size - 1.
struct Range {
  std::uint32_t first = 1;
  std::uint32_t size = 0;

  bool Has(std::uint32_t number) const { return number >= first && number - first < size; }
  // What a number outside the range becomes once the range is gone.
  std::uint32_t Renumber(std::uint32_t number) const {
    return number < first ? number : number - size;
  }
};

struct Removal {
  Range a;  // with their edges
  Range edges;
  Range b;  // out of their edges; an edge left with none goes
};

Hypergraph Without(const Hypergraph& h, const Removal& gone) {
  HypergraphBuilder builder(h.num_a() - gone.a.size, h.num_b() - gone.b.size, h.rank());
  std::vector<BVertex> bs;
  for (const EdgeId e : h.edge_ids()) {
    if (gone.edges.Has(Number(e)) || gone.a.Has(Number(h.a(e)))) continue;
    bs.clear();
    for (const BVertex b : h.bs(e)) {
      if (!gone.b.Has(Number(b))) bs.push_back(BVertex{gone.b.Renumber(Number(b))});
    }
    if (!bs.empty()) builder.AddEdge(AVertex{gone.a.Renumber(Number(h.a(e)))}, bs);
  }
  return builder.Build();
}

Hypergraph WithoutIsolatedB(const Hypergraph& h) {
  std::vector<BVertex> used;
  for (const Edge edge : h.edges()) used.insert(used.end(), edge.bs.begin(), edge.bs.end());
  std::sort(used.begin(), used.end());
  used.erase(std::unique(used.begin(), used.end()), used.end());

  HypergraphBuilder builder(h.num_a(), used.size(), h.rank());
  std::vector<BVertex> bs;
  for (const Edge edge : h.edges()) {
    bs.clear();
    for (const BVertex b : edge.bs) {
      const auto place = std::upper_bound(used.begin(), used.end(), b) - used.begin();
      bs.push_back(BVertex{static_cast<std::uint32_t>(place)});
    }
    builder.AddEdge(edge.a, bs);
  }
  return builder.Build();
}

// Edges too long for the rank keep their first vertices.
Hypergraph WithRank(const Hypergraph& h, std::uint32_t rank) {
  HypergraphBuilder builder(h.num_a(), h.num_b(), rank);
  for (const Edge edge : h.edges()) {
    builder.AddEdge(edge.a, edge.bs.first(std::min<std::size_t>(edge.bs.size(), rank - 1)));
  }
  return builder.Build();
}

// A graph with the conflicts that a first-fit matching meets: each edge of that matching becomes
// one B vertex, for all the edges that it blocks. Where the condition is tight, nothing can be
// removed without breaking it, but this may still keep it.
Hypergraph Contracted(const Hypergraph& h) {
  HypergraphBuilder builder(h.num_a(), 0, 2);
  auto matched = h.MapOverA<char>();
  auto image = h.MapOverB<std::uint32_t>();
  const auto earliest_image = [&](Edge edge) {
    std::uint32_t earliest = 0;
    for (const BVertex b : edge.bs) {
      if (image[b] != 0 && (earliest == 0 || image[b] < earliest)) earliest = image[b];
    }
    return earliest;
  };
  for (const Edge edge : h.edges()) {
    std::uint32_t vertex = earliest_image(edge);
    if (vertex == 0) {
      vertex = Number(builder.AddB());
      if (std::exchange(matched[edge.a], 1) == 0) {
        for (const BVertex b : edge.bs) image[b] = vertex;
      }
    }
    builder.AddEdge(Number(edge.a), {vertex});
  }
  return builder.Build();
}

class Shrinker {
 public:
  Shrinker(Hypergraph graph, const std::function<Trial(const Hypergraph&, Cut)>& trial)
      : graph_(std::move(graph)), trial_(trial) {}

  Shrunk Run() && {
    // A solver that fails on everything is done with in one run.
    Try(Hypergraph(), Cut::kSubsetOfA);
    for (std::size_t kept_before = kept_ + 1; kept_before != kept_ && !spent_;) {
      kept_before = kept_;
      Round();
    }
    return {std::move(graph_), !spent_};
  }

 private:
  using Part = Range Removal::*;

  // Coarse to fine, with A vertices before edges at each grain: they take more with them, and
  // their loss never breaks Haxell's condition. B comes last, since it seldom saves an edge.
  void Round() {
    std::size_t a_chunk = graph_.num_a();
    std::size_t edge_chunk = graph_.num_edges();
    do {
      a_chunk = Sweep(&Removal::a, a_chunk);
      edge_chunk = Sweep(&Removal::edges, edge_chunk);
      Try(WithoutIsolatedB(graph_), Cut::kSubsetOfA);
    } while ((a_chunk > 1 || edge_chunk > 1) && !spent_);

    Try(WithRank(graph_, LeastRank(graph_)), Cut::kSubsetOfA);
    if (graph_.rank() > 2) Try(WithRank(graph_, 2), Cut::kOther);
    if (graph_.rank() > 2) Try(Contracted(graph_), Cut::kOther);
    if (graph_.rank() > 2) Try(WithRank(graph_, graph_.rank() - 1), Cut::kOther);
    std::size_t b_chunk = graph_.num_b();
    do {
      b_chunk = Sweep(&Removal::b, b_chunk);
    } while (b_chunk > 1 && !spent_);
  }

  std::uint32_t Count(Part part) const {
    if (part == &Removal::a) return graph_.num_a();
    return part == &Removal::b ? graph_.num_b() : graph_.num_edges();
  }

  std::size_t Sweep(Part part, std::size_t last_chunk) {
    const auto count = [&] { return Count(part); };
    return SweepChunks(count, last_chunk, [&](std::size_t first, std::size_t end) {
      if (spent_) return false;
      Removal gone;
      gone.*part = {static_cast<std::uint32_t>(first + 1), static_cast<std::uint32_t>(end - first)};
      const Hypergraph candidate = Without(graph_, gone);
      if (Try(candidate, part == &Removal::a ? Cut::kSubsetOfA : Cut::kOther)) return true;
      // The condition is weaker at a lower rank, so the two together may do what neither does.
      if (const std::uint32_t rank = LeastRank(candidate); rank < LeastRank(graph_)) {
        Try(WithRank(candidate, rank), Cut::kOther);
      }
      return true;
    });
  }

  bool Try(const Hypergraph& candidate, Cut cut) {
    if (spent_ || candidate == graph_ || !seen_.insert(Fingerprint(candidate)).second) return false;
    const Trial result = trial_(candidate, cut);
    spent_ = result == Trial::kOutOfBudget;
    if (result != Trial::kKeep) return false;
    graph_ = candidate;
    ++kept_;
    return true;
  }

  Hypergraph graph_;
  const std::function<Trial(const Hypergraph&, Cut)>& trial_;
  std::set<std::uint64_t> seen_;
  std::size_t kept_ = 0;
  bool spent_ = false;
};

}  // namespace

Shrunk ShrinkInstance(Hypergraph graph, const std::function<Trial(const Hypergraph&, Cut)>& trial) {
  return Shrinker(std::move(graph), trial).Run();
}

}  // namespace hypermatch
