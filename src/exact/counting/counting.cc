#include "src/exact/counting/counting.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "src/exact/counting/flow.h"
#include "src/exact/counting/prices.h"
#include "src/exact/subgraph.h"

namespace hypermatch {
namespace {

using Vertices = std::span<const BVertex>;

// Limits on the search for weights. They cost only deductions, which a search must then make.
constexpr std::uint64_t kWorkOfSweep = 16;  // for each incidence
constexpr std::uint64_t kLeastSweeps = 8;
constexpr std::uint64_t kMostSweeps = 2048;
constexpr std::uint64_t kMostRounds = 4;
constexpr std::size_t kMostPlaces = 7;

// Rounding to twelfths finds the weights 1, 1/2, 1/3 and 1/4 long before the prices settle.
constexpr std::uint32_t kCoarse = 12;
constexpr std::uint32_t kFine = 1 << 24;

// Keeps of each edge the vertex with the highest score.
template <class Score>
Narrowing KeepBest(Score score) {
  return [score](Vertices bs) {
    const auto key = [&](BVertex b) { return std::pair(score(b), b); };
    return Vertices(std::ranges::max_element(bs, {}, key), 1);
  };
}

class Counter {
 public:
  Counter(const Hypergraph& h, Deadline& deadline, std::uint64_t work)
      : h_(h),
        deadline_(deadline),
        g_(h, {}, deadline),
        is_forced_(h.MapOverB<std::uint8_t>()),
        is_ruled_out_(std::size_t{h.num_edges()} + 1),
        affordable_(work / kWorkOfSweep / (h.edges().incidences() + 1)),
        effort_(std::max<std::uint64_t>(1, work / kThoroughCount)) {}

  Deductions Run(Vertices suspects) {
    Weights suspected = h_.MapOverB<std::uint32_t>();
    for (const BVertex b : suspects) suspected[b] = 1;
    Weigh(suspected);
    // Ruling edges out raises needs, and so may allow more.
    const std::uint64_t rounds = std::clamp<std::uint64_t>(affordable_ / 16, 1, kMostRounds);
    for (std::uint64_t round = 1; !found_.certificate; ++round) {
      const std::size_t before = found_.ruled_out.size();
      TryFlows(suspected);
      TryPrices();
      if (found_.impossible || found_.ruled_out.size() == before || round == rounds) break;
      g_ = Subgraph(h_, found_.ruled_out, deadline_);
      for (const AVertex a : h_.a_vertices()) {
        if (!g_.edges_of(a).empty()) continue;
        NoteShortage(h_.MapOverB<std::uint32_t>());
        return std::move(found_);
      }
    }
    return std::move(found_);
  }

 private:
  // The argument of counting.h. Returns whether these weights prove a shortage.
  bool Weigh(const Weights& w) {
    std::uint64_t spare = 0;
    for (const BVertex b : g_.b_vertices()) spare += w[b];
    for (const AVertex a : h_.a_vertices()) {
      const std::uint64_t need = Need(a, w);
      if (need > spare) {
        NoteShortage(w);
        Certify(w);
        return true;
      }
      spare -= need;
    }
    const std::size_t deduced = found_.forced.size() + found_.ruled_out.size();
    for (const BVertex b : g_.b_vertices()) {
      if (w[b] > spare && std::exchange(is_forced_[b], 1) == 0) found_.forced.push_back(b);
    }
    for (const AVertex a : h_.a_vertices()) {
      const std::uint64_t need = Need(a, w);
      for (const EdgeId e : g_.edges_of(a)) {
        if (is_ruled_out_[Number(e)] || Weight(e, w) - need <= spare) continue;
        is_ruled_out_[Number(e)] = true;
        found_.ruled_out.push_back(e);
      }
    }
    if (found_.forced.size() + found_.ruled_out.size() > deduced) Record(w);
    return false;
  }

  void NoteShortage(const Weights& w) {
    Record(w);
    found_.impossible = true;
  }

  // The checker leaves out every edge that is ruled out so far, and so deduces at least as much.
  void Record(const Weights& w) {
    if (found_.impossible) return;
    std::vector<BVertex> vertices = g_.b_vertices();
    std::ranges::sort(vertices);
    std::vector<std::uint32_t> list;
    for (const BVertex b : vertices) {
      if (w[b] > 0) list.insert(list.end(), {Number(b), w[b]});
    }
    found_.weighings.Add({.rule = ProofRule::kWeights, .list = list});
  }

  std::uint64_t Need(AVertex a, const Weights& w) {
    std::uint64_t need = UINT64_MAX;
    for (const EdgeId e : g_.edges_of(a)) need = std::min(need, Weight(e, w));
    return need;
  }

  std::uint64_t Weight(EdgeId e, const Weights& w) {
    deadline_.Tick();
    std::uint64_t weight = 0;
    for (const BVertex b : h_.bs(e)) weight += w[b];
    return weight;
  }

  // Takes as T the vertices that have weight, and as S all whose edges it meets, ruled out or not.
  void Certify(const Weights& w) {
    Certificate certificate;
    for (const BVertex b : g_.b_vertices()) {
      if (w[b] > 0) certificate.t.push_back(b);
    }
    Weights in_t = h_.MapOverB<std::uint32_t>();
    for (const BVertex b : certificate.t) in_t[b] = 1;
    const auto is_met = [&](EdgeId e) { return Weight(e, in_t) > 0; };
    for (const AVertex a : h_.a_vertices()) {
      if (std::ranges::all_of(h_.edges_of(a), is_met)) certificate.s.push_back(a);
    }
    if (certificate.t.size() >= certificate.s.size()) return;
    std::ranges::sort(certificate.t);
    found_.certificate = std::move(certificate);
  }

  // A shortage with no certificate does not end the search: other weights may yet give one.
  void TryFlow(const Narrowing& narrow) {
    if (!found_.certificate) Weigh(WeighByFlow(g_, narrow, deadline_));
  }

  void TryFlows(const Weights& suspected) {
    const auto degree = [&](BVertex b) { return g_.edges_of(b).size(); };
    TryFlow([](Vertices bs) { return bs; });
    std::size_t longest = 0;
    for (const Edge edge : h_.edges()) longest = std::max(longest, edge.bs.size());
    if (longest <= 1) return;
    // Files tend to list the vertices of one kind, such as columns, in one place of each edge.
    for (std::size_t i = 0; i < std::min(longest - 1, kMostPlaces); ++i) {
      TryFlow([i](Vertices bs) { return bs.subspan(std::min(i, bs.size() - 1), 1); });
    }
    TryFlow([](Vertices bs) { return bs.last(1); });
    TryFlow(KeepBest(degree));
    TryFlow(KeepBest([&](BVertex b) { return std::pair(suspected[b], degree(b)); }));
  }

  void TryPrices() {
    if (found_.certificate) return;
    const std::uint64_t useful = effort_ * std::min(kMostSweeps, std::uint64_t{32} * h_.num_a());
    const std::uint64_t most = std::min(std::max(affordable_, kLeastSweeps), useful);
    Prices prices(g_);
    for (std::uint64_t sweeps = 4; sweeps <= most; sweeps *= 2) {
      if (!prices.Adjust(sweeps, deadline_)) return;
      if (Weigh(prices.Rise(kCoarse)) || Weigh(prices.Rise(kFine))) break;
    }
    const Weights rise = prices.Rise(kFine);
    TryFlow(KeepBest([&](BVertex b) { return rise[b]; }));
  }

  const Hypergraph& h_;
  Deadline& deadline_;
  Subgraph g_;  // the edges not ruled out before this round
  VertexMap<BVertex, std::uint8_t> is_forced_;
  std::vector<bool> is_ruled_out_;
  const std::uint64_t affordable_;  // sweeps in one round
  const std::uint64_t effort_;
  Deductions found_;
};

}  // namespace

Deductions Count(const Hypergraph& h, Vertices suspects, Deadline& deadline, std::uint64_t work) {
  // From here on |A| <= |E|, so that a sweep of A costs no more than the edges do.
  for (const AVertex a : h.a_vertices()) {
    if (h.edges_of(a).empty()) {
      Deductions found{.impossible = true, .certificate = Certificate{.s = {a}, .t = {}}};
      found.weighings.Add({.rule = ProofRule::kWeights});
      return found;
    }
  }
  return Counter(h, deadline, work).Run(suspects);
}

}  // namespace hypermatch
