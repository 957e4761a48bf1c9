// Suppose that M is a perfect matching. Every valid step keeps these true: each clause has a
// literal that holds of M, each known literal holds of M, and M covers each forced vertex. So a
// contradiction shows that there is no M.
#include "invariants/proof_checker.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "invariants/proof_knowledge.h"

namespace hypermatch {
namespace {

using Literal = Knowledge::Literal;
using Clause = std::vector<Literal>;
using Numbers = ProofStep::Numbers;
using Edges = std::vector<EdgeId>;
using Weights = std::unordered_map<BVertex, std::uint64_t>;

struct Invalid {
  std::string cause;
};

template <class... Arguments>
void Require(bool holds, fmt::format_string<Arguments...> cause, Arguments&&... arguments) {
  if (!holds) throw Invalid{fmt::format(cause, std::forward<Arguments>(arguments)...)};
}

class ProofChecker {
 public:
  ProofChecker(const Hypergraph& h, const std::function<void()>& pause)
      : h_(h), pause_(pause), known_(h), is_forced_(h.MapOverB<bool>()) {}

  // Returns whether the step is a contradiction. Throws Invalid.
  bool Take(const ProofStep& step) {
    if (pause_) pause_();
    if (step.rule == ProofRule::kWeights) return Weigh(step.list);
    if (AddsClause(step.rule)) return AddClause(step);
    if (step.rule == ProofRule::kVariable) Define(step.number, step.list);
    if (step.rule == ProofRule::kDeletion) Delete(step.list);
    return false;
  }

 private:
  // M has a live edge at each A vertex, and these edges are disjoint. So what they weigh beyond the
  // needs, together with the vertices that they leave out, is the spare weight.
  bool Weigh(Numbers list) {
    Weights weights;
    std::uint64_t spare = 0;  // at most 10^8 weights, each below 2^31
    for (std::size_t i = 0; i < list.size(); i += 2) {
      Require(h_.Contains(BVertex{list[i]}), "there is no B vertex {}", list[i]);
      Require(i == 0 || list[i - 2] < list[i], "B vertex {} is out of ascending order", list[i]);
      weights[BVertex{list[i]}] = list[i + 1];
      spare += list[i + 1];
    }
    std::vector<std::uint64_t> needs;
    for (const AVertex a : h_.a_vertices()) {
      std::uint64_t need = UINT64_MAX;  // if no edge is live
      for (const EdgeId e : h_.edges_of(a)) {
        if (IsLive(e)) need = std::min(need, Weight(e, weights));
      }
      if (need > spare) return true;
      spare -= need;
      needs.push_back(need);
    }
    for (const auto& [b, weight] : weights) {
      if (weight > spare) is_forced_[b] = true;
    }
    for (const EdgeId e : h_.edge_ids()) {
      // A known edge is the only live one of its A vertex, so this is never a conflict.
      if (IsLive(e) && Weight(e, weights) > needs[Number(h_.a(e)) - 1] + spare) {
        known_.Assume(-LiteralOf(e));
      }
    }
    return false;
  }

  std::uint64_t Weight(EdgeId e, const Weights& weights) const {
    std::uint64_t weight = 0;
    for (const BVertex b : h_.bs(e)) {
      if (const auto found = weights.find(b); found != weights.end()) weight += found->second;
    }
    return weight;
  }

  void Define(std::uint32_t variable, Numbers edges) {
    Require(variable == variables() + 1, "the next variable is {}, not {}", variables() + 1,
            variable);
    for (const std::uint32_t e : edges) Require(h_.Contains(EdgeId{e}), "there is no edge {}", e);
    sets_.push_back(EdgesOf(edges));
    known_.AddVariable();
  }

  void Delete(Numbers numbers) {
    for (const std::uint32_t number : numbers) {
      if (number <= clauses_.size()) clauses_[number - 1].reset();
    }
  }

  bool AddClause(const ProofStep& step) {
    Require(step.number == clauses_.size() + 1, "the next clause is {}, not {}",
            clauses_.size() + 1, step.number);
    Clause clause;
    for (const std::uint32_t x : step.negative) clause.push_back(-Existing(x));
    for (const std::uint32_t x : step.positive) clause.push_back(Existing(x));
    Justify(step, clause);
    clauses_.emplace_back(clause);
    return clause.empty() || (clause.size() == 1 && !known_.Assume(clause[0]));
  }

  void Justify(const ProofStep& step, const Clause& clause) {
    const AVertex a{step.vertex};
    const BVertex b{step.vertex};
    if (step.rule == ProofRule::kCoverA) {
      Require(h_.Contains(a), "there is no A vertex {}", step.vertex);
      RequireCovered(h_.edges_of(a), step.positive);
    } else if (step.rule == ProofRule::kCoverB) {
      Require(h_.Contains(b) && is_forced_[b], "B vertex {} is not forced", step.vertex);
      RequireCovered(EdgesAt(b), step.positive);
    } else if (step.rule == ProofRule::kImplication) {
      RequireCovered(EdgesOf(step.negative), step.positive);
    } else if (step.rule == ProofRule::kExclusionA) {
      for (const EdgeId e : DisjointEdgesOf(step.negative)) {
        Require(h_.a(e) == a, "edge {} does not contain A vertex {}", Number(e), step.vertex);
      }
    } else if (step.rule == ProofRule::kExclusionB) {
      for (const EdgeId e : DisjointEdgesOf(step.negative)) {
        Require(std::ranges::count(h_.bs(e), b) > 0, "edge {} does not contain B vertex {}",
                Number(e), step.vertex);
      }
    } else {
      const std::size_t known_before = known_.size();
      Require(DenialConflicts(clause, step.list), "the hints end before a conflict");
      known_.ForgetAllButFirst(known_before);
    }
  }

  // If M has one of `edges`, then one of `variables` holds.
  void RequireCovered(std::span<const EdgeId> edges, Numbers variables) const {
    const Edges covered = EdgesOf(variables);
    for (const EdgeId e : edges) {
      Require(!IsLive(e) || std::ranges::binary_search(covered, e),
              "the clause leaves out edge {}, which is live", Number(e));
    }
  }

  Edges DisjointEdgesOf(Numbers two) const {
    Edges both = EdgesOf(two);
    Require(both.size() == EdgesOf(two.first(1)).size() + EdgesOf(two.last(1)).size(),
            "variables {} and {} have an edge in common", two[0], two[1]);
    return both;
  }

  bool DenialConflicts(const Clause& clause, Numbers hints) {
    for (const Literal literal : clause) {
      if (!known_.Assume(-literal)) return true;
    }
    for (const std::uint32_t hint : hints) {
      if (pause_) pause_();
      Literal left = 0;
      for (const Literal literal : Hinted(hint)) {
        if (known_.IsFalse(literal)) continue;
        Require(left == 0, "hint {} has more than one literal that is not false", hint);
        left = literal;
      }
      if (left == 0) return true;
      known_.Assume(left);
    }
    return false;
  }

  const Clause& Hinted(std::uint32_t hint) const {
    Require(hint <= clauses_.size(), "there is no clause {} yet", hint);
    const std::optional<Clause>& clause = clauses_[hint - 1];
    if (!clause) throw Invalid{fmt::format("clause {} has been deleted", hint)};
    return *clause;
  }

  // The union of the sets that these variables stand for, ascending. Each is taken once, so that a
  // line which repeats one cannot ask for more memory than the proof fills.
  Edges EdgesOf(Numbers variables) const {
    Edges edges;
    for (const std::uint32_t x : std::set(variables.begin(), variables.end())) {
      if (x <= h_.num_edges()) {
        edges.push_back(EdgeId{x});
      } else {
        const Edges& set = sets_[x - h_.num_edges() - 1];
        edges.insert(edges.end(), set.begin(), set.end());
      }
    }
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return edges;
  }

  const Edges& EdgesAt(BVertex wanted) {
    if (edges_at_b_.empty()) {
      for (const EdgeId e : h_.edge_ids()) {
        for (const BVertex b : h_.bs(e)) edges_at_b_[b].push_back(e);
      }
    }
    return edges_at_b_[wanted];
  }

  std::size_t variables() const { return h_.num_edges() + sets_.size(); }
  Literal Existing(std::uint32_t x) const {
    Require(x <= variables(), "there is no variable {}", x);
    return static_cast<Literal>(x);
  }
  static Literal LiteralOf(EdgeId e) { return static_cast<Literal>(Number(e)); }
  bool IsLive(EdgeId e) const { return !known_.IsFalse(LiteralOf(e)); }

  const Hypergraph& h_;
  const std::function<void()>& pause_;
  Knowledge known_;
  VertexMap<BVertex, bool> is_forced_;
  std::vector<Edges> sets_;                        // of the variables after the edges
  std::vector<std::optional<Clause>> clauses_;     // nothing once deleted
  std::unordered_map<BVertex, Edges> edges_at_b_;  // filled when first needed
};

}  // namespace

Verdict CheckProof(const Hypergraph& h, const Proof& proof, const std::function<void()>& pause) {
  ProofChecker checker(h, pause);
  for (std::size_t i = 0; i < proof.size(); ++i) {
    const ProofStep step = proof[i];
    const auto place = [&] {
      return step.line == 0 ? fmt::format("step {}", i + 1) : fmt::format("line {}", step.line);
    };
    try {
      if (!checker.Take(step)) continue;
    } catch (const Invalid& invalid) {
      return {Outcome::kRejected, fmt::format("{} of the proof: {}", place(), invalid.cause)};
    }
    return {Outcome::kVerified,
            fmt::format("the proof reaches a contradiction at {}, so there is no perfect matching",
                        place())};
  }
  return {Outcome::kRejected, "the proof ends before a contradiction"};
}

}  // namespace hypermatch
