#include "src/exact/encoding.h"

#include <climits>
#include <cstddef>
#include <stdexcept>
#include <utility>

#include "src/exact/counting.h"
#include "src/exact/subgraph.h"

namespace hypermatch {
namespace {

// At most this many literals exclude each other pair by pair.
constexpr std::size_t kPairwise = 6;
constexpr std::size_t kGroup = 4;

class Encoder {
 public:
  Encoder(const Hypergraph& h, Deadline& deadline)
      : cnf_{.variables = static_cast<int>(h.num_edges())}, deadline_(deadline) {}

  void AtLeastOne(std::span<const EdgeId> edges) {
    for (const EdgeId e : edges) cnf_.literals.push_back(Variable(e));
    cnf_.literals.push_back(0);
  }

  // The commander encoding of Klieber and Kwon: each group implies a new variable, and at most
  // one of those holds.
  void AtMostOne(std::span<const EdgeId> edges) {
    queue_.clear();
    for (const EdgeId e : edges) queue_.push_back(Variable(e));
    std::size_t done = 0;
    for (; queue_.size() - done > kPairwise; done += kGroup) {
      const int commander = NewVariable();
      const std::span<const int> group = std::span(queue_).subspan(done, kGroup);
      Pairwise(group);
      for (const int member : group) Add({-member, commander, 0});
      queue_.push_back(commander);
    }
    Pairwise(std::span(queue_).subspan(done));
  }

  void Forbid(EdgeId e) { Add({-Variable(e), 0}); }

  Cnf Finish() { return std::move(cnf_); }

 private:
  static int Variable(EdgeId e) { return static_cast<int>(Number(e)); }

  int NewVariable() {
    if (cnf_.variables == INT_MAX) {
      throw std::invalid_argument("the SAT encoding needs more than 2^31 - 1 variables");
    }
    return ++cnf_.variables;
  }

  void Pairwise(std::span<const int> variables) {
    for (std::size_t i = 1; i < variables.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) Add({-variables[j], -variables[i], 0});
    }
  }

  void Add(std::initializer_list<int> literals) {
    deadline_.Tick();
    cnf_.literals.insert(cnf_.literals.end(), literals);
  }

  Cnf cnf_;
  Deadline& deadline_;
  std::vector<int> queue_;
};

}  // namespace

Cnf Encode(const Hypergraph& h, std::span<const BVertex> forced, std::span<const EdgeId> ruled_out,
           Deadline& deadline) {
  const Subgraph g(h, ruled_out, deadline);
  Encoder encoder(h, deadline);
  for (const EdgeId e : ruled_out) encoder.Forbid(e);
  for (const AVertex a : h.a_vertices()) {
    encoder.AtLeastOne(g.edges_of(a));
    if (g.edges_of(a).empty()) break;  // one empty clause is enough, and A may be huge
    encoder.AtMostOne(g.edges_of(a));
  }
  for (const BVertex b : g.b_vertices()) encoder.AtMostOne(g.edges_of(b));
  for (const BVertex b : forced) encoder.AtLeastOne(g.edges_of(b));
  return encoder.Finish();
}

Cnf Encode(const Hypergraph& h) {
  Deadline never;
  return Encode(h, Count(h, {}, never).forced, {}, never);
}

}  // namespace hypermatch
