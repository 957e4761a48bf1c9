// The finders' proofs and the proof checker, against exhaustive search.
#include "src/formats/proof.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <vector>

#include "invariants/exhaustive.h"
#include "invariants/proof_checker.h"
#include "proptests/definitions.h"
#include "proptests/for_all.h"
#include "proptests/proof_samples.h"
#include "src/exact/exact.h"

namespace hypermatch {
namespace {

using exhaustive::HasPerfectMatching;
using Numbers = std::vector<std::uint32_t>;

class ForRank : public testing::TestWithParam<std::uint32_t> {};
INSTANTIATE_TEST_SUITE_P(Proof, ForRank, testing::Range(2U, 6U), testing::PrintToStringParamName());

TEST_P(ForRank, EachFinderGivesAMatchingOrAProof) {
  std::map<ProofRule, int> seen;
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon, Random&) {
    const bool exists = HasPerfectMatching(h);
    for (const auto& [matching, proof, certificate] : FindingsOfEachFinder(h)) {
      Require(matching.has_value() == exists, "the finder is right");
      if (matching) {
        Answer claim{.status = Status::kMatching};
        for (const EdgeId e : *matching) claim.matching.Add(h.edge(e));
        Require(OutcomeByDefinition(h, claim, {}) == Outcome::kVerified, "a real matching");
        continue;
      }
      const Verdict verdict = CheckProof(h, proof);
      Require(verdict.verified(), verdict.reason);
      Require(ReadProof({"written", WriteProof(proof)}) == proof, "the proof reads back");
      for (std::size_t i = 0; i < proof.size(); ++i) ++seen[proof[i].rule];
    }
  }));
  using enum ProofRule;
  for (const ProofRule rule : {kWeights, kVariable, kCoverA, kImplication, kExclusionB, kLemma}) {
    EXPECT_GE(seen[rule], 20) << static_cast<int>(rule);
  }
}

TEST_P(ForRank, NoProofForANeighbourRefutesAMatching) {
  int neighbours = 0;
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon, Random& random) {
    if (h.num_edges() == 0 || HasPerfectMatching(h)) return;
    std::vector<Finding> findings = FindingsOfEachFinder(h);
    findings.push_back({.refutation = SolveExact(h).proof.value_or(Proof())});
    for (int i = 0; i < 3; ++i) {
      const Hypergraph near = Neighbour(h, random);
      if (!HasPerfectMatching(near)) continue;
      ++neighbours;
      for (const Finding& found : findings) {
        Proof proof = found.refutation;
        for (int damage = 0; damage < 4 && !proof.empty(); ++damage) {
          Require(!CheckProof(near, proof).verified(), WriteProof(proof));
          proof = DamagedProof(proof, random);
        }
      }
    }
  }));
  EXPECT_GE(neighbours, 100);
}

// Random steps, of which those are kept that the checker finds valid.
class RandomProof {
 public:
  RandomProof(const Hypergraph& h, const std::vector<EdgeId>& matching, Random& random)
      : h_(h), random_(random), holds_(h.num_edges() + 1) {
    for (const EdgeId e : matching) holds_[Number(e)] = true;
  }

  // Returns whether a step of this rule was valid. It must then be true of the matching.
  bool Try(ProofRule rule) {
    using enum ProofRule;
    const auto variables = static_cast<std::uint32_t>(holds_.size() - 1);
    const EdgeId near{1 + random_.Below(h_.num_edges())};
    ProofStep step{.rule = rule, .number = AddsClause(rule) ? clauses_ + 1 : 0};
    if (rule == kCoverA || rule == kExclusionA) step.vertex = Number(h_.a(near));
    if (rule == kCoverB || rule == kExclusionB) step.vertex = Number(h_.bs(near)[0]);
    Numbers negative;
    Numbers positive;
    Numbers list;
    if (rule == kWeights) {
      for (const BVertex b : h_.b_vertices()) {
        if (random_.Below(8) != 0) list.insert(list.end(), {Number(b), 2 + random_.Below(8) / 7});
      }
    } else if (rule == kVariable) {
      step.number = variables + 1;
      list = Some(1 + random_.Below(3), h_.num_edges());
    } else if (rule == kCoverA || rule == kCoverB) {
      for (const EdgeId e : h_.edge_ids()) {
        const bool is_at = rule == kCoverA ? h_.a(e) == h_.a(near)
                                           : std::ranges::count(h_.bs(e), h_.bs(near)[0]) > 0;
        if (is_at && random_.Below(6) != 0) positive.push_back(Number(e));
      }
    } else if (rule == kExclusionA || rule == kExclusionB) {
      negative = {Number(near), 1 + random_.Below(variables)};
    } else {
      negative = Some(rule == kImplication ? 1 : random_.Below(3), variables);
      positive = Some(random_.Below(3), variables);
      if (rule == kLemma && clauses_ > 0) list = Some(random_.Below(3), clauses_);
    }
    step.negative = negative;
    step.positive = positive;
    step.list = list;
    return Keep(step);
  }

 private:
  Numbers Some(std::uint32_t count, std::uint32_t most) {
    Numbers numbers(count);
    for (std::uint32_t& number : numbers) number = 1 + random_.Below(most);
    return numbers;
  }

  bool Keep(const ProofStep& step) {
    Proof longer = proof_;
    longer.Add(step);
    const Verdict verdict = CheckProof(h_, longer);
    if (verdict.reason.starts_with("step ")) return false;
    proof_ = std::move(longer);
    const auto holds = [&](std::uint32_t x) -> bool { return holds_[x]; };
    const bool is_true = !AddsClause(step.rule) || !std::ranges::all_of(step.negative, holds) ||
                         std::ranges::any_of(step.positive, holds);
    if (verdict.verified() || !is_true)
      Require(false, "the last step is true:\n" + WriteProof(proof_));
    if (step.rule == ProofRule::kVariable) holds_.push_back(std::ranges::any_of(step.list, holds));
    clauses_ += AddsClause(step.rule) ? 1 : 0;
    return true;
  }

  const Hypergraph& h_;
  Random& random_;
  std::vector<bool> holds_;  // by variable
  Proof proof_;
  std::uint32_t clauses_ = 0;
};

TEST_P(ForRank, EveryValidStepIsTrueOfAMatching) {
  constexpr auto kRules = static_cast<std::uint32_t>(ProofRule::kLemma) + 1;
  int valid[kRules] = {};
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon, Random& random) {
    const auto matching = exhaustive::FindPerfectMatching(h);
    if (!matching || h.num_edges() == 0) return;
    RandomProof proof(h, *matching, random);
    for (int i = 0; i < 30; ++i) {
      const std::uint32_t rule = std::min(random.Below(kRules + 2), kRules - 1);
      valid[rule] += proof.Try(static_cast<ProofRule>(rule)) ? 1 : 0;
    }
  }));
  EXPECT_GE(std::ranges::min(valid), 30);
}

}  // namespace
}  // namespace hypermatch
