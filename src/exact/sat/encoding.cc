#include "src/exact/sat/encoding.h"

#include <algorithm>
#include <climits>
#include <cstddef>
#include <utility>

#include "src/exact/limit.h"
#include "src/exact/subgraph.h"

namespace hypermatch {
namespace {

// At most this many literals exclude each other pair by pair.
constexpr std::size_t kPairwise = 6;
constexpr std::size_t kGroup = Cnf::kGroup;

Cnf::Origin Need(AVertex a) { return {ProofRule::kCoverA, Number(a)}; }
Cnf::Origin Need(BVertex b) { return {ProofRule::kCoverB, Number(b)}; }
Cnf::Origin Exclusion(AVertex a) { return {ProofRule::kExclusionA, Number(a)}; }
Cnf::Origin Exclusion(BVertex b) { return {ProofRule::kExclusionB, Number(b)}; }

class Encoder {
 public:
  Encoder(const Hypergraph& h, Deadline& deadline)
      : cnf_{.edges = static_cast<int>(h.num_edges())}, deadline_(deadline) {
    cnf_.variables = cnf_.edges;
  }

  void AtLeastOne(std::span<const EdgeId> edges, Cnf::Origin origin) {
    for (const EdgeId e : edges) cnf_.literals.push_back(Variable(e));
    Add({0}, origin);
  }

  // The commander encoding of Klieber and Kwon: each group implies a new variable, and at most
  // one of those holds.
  void AtMostOne(std::span<const EdgeId> edges, Cnf::Origin origin) {
    queue_.clear();
    for (const EdgeId e : edges) queue_.push_back(Variable(e));
    std::size_t done = 0;
    for (; queue_.size() - done > kPairwise; done += kGroup) {
      const int commander = NewVariable();
      const std::span<const int> group = std::span(queue_).subspan(done, kGroup);
      std::ranges::copy(group, cnf_.groups.emplace_back().begin());
      Pairwise(group, origin);
      for (const int member : group) Add({-member, commander, 0}, {ProofRule::kImplication});
      queue_.push_back(commander);
    }
    Pairwise(std::span(queue_).subspan(done), origin);
  }

  void Forbid(EdgeId e) { Add({-Variable(e), 0}, {ProofRule::kLemma}); }

  Cnf Finish() { return std::move(cnf_); }

 private:
  static int Variable(EdgeId e) { return static_cast<int>(Number(e)); }

  int NewVariable() {
    RequireAtMost(INT_MAX, static_cast<std::uint64_t>(cnf_.variables) + 1, "SAT variables");
    return ++cnf_.variables;
  }

  void Pairwise(std::span<const int> variables, Cnf::Origin origin) {
    for (std::size_t i = 1; i < variables.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) Add({-variables[j], -variables[i], 0}, origin);
    }
  }

  void Add(std::initializer_list<int> literals, Cnf::Origin origin) {
    deadline_.Tick();
    cnf_.literals.insert(cnf_.literals.end(), literals);
    cnf_.origins.push_back(origin);
  }

  Cnf cnf_;
  Deadline& deadline_;
  std::vector<int> queue_;
};

}  // namespace

Cnf Encode(const Hypergraph& h, const Deductions& known, Deadline& deadline) {
  const Subgraph g(h, known.ruled_out, deadline);
  Encoder encoder(h, deadline);
  for (const EdgeId e : known.ruled_out) encoder.Forbid(e);
  for (const AVertex a : IdRange<AVertex>(known.ignores_a ? 0 : h.num_a())) {
    encoder.AtLeastOne(g.edges_of(a), Need(a));
    if (g.edges_of(a).empty()) break;  // one empty clause is enough, and A may be huge
    encoder.AtMostOne(g.edges_of(a), Exclusion(a));
  }
  for (const BVertex b : g.b_vertices()) encoder.AtMostOne(g.edges_of(b), Exclusion(b));
  for (const BVertex b : known.forced) encoder.AtLeastOne(g.edges_of(b), Need(b));
  return encoder.Finish();
}

Cnf Encode(const Hypergraph& h) {
  Deadline never;
  return Encode(h, {.forced = Count(h, {}, never).forced}, never);
}

}  // namespace hypermatch
