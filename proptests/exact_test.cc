// SolveExact, each of its stages, and the answer checkers, against exhaustive search.
#include "src/exact/exact.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <climits>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "invariants/answer_checker.h"
#include "invariants/exhaustive.h"
#include "invariants/proof_checker.h"
#include "proptests/damage.h"
#include "proptests/definitions.h"
#include "proptests/for_all.h"
#include "proptests/proof_samples.h"
#include "proptests/small_instances.h"
#include "src/exact/counting/counting.h"
#include "src/exact/graph/path_search.h"
#include "src/exact/parts.h"
#include "src/exact/sat/encoding.h"
#include "src/exact/sat/sat.h"

namespace hypermatch {
namespace {

using exhaustive::HasPerfectMatching;

template <class Keep>
Hypergraph Only(const Hypergraph& h, const Keep& keep) {
  HypergraphBuilder builder(h.num_a(), h.num_b(), h.rank());
  for (const EdgeId e : h.edge_ids()) {
    if (keep(e)) builder.AddEdge(h.a(e), h.bs(e));
  }
  return builder.Build();
}

bool SomeMatchingHas(const Hypergraph& h, EdgeId e) {
  return HasPerfectMatching(Only(h, [&](EdgeId f) { return f == e || h.a(f) != h.a(e); }));
}

bool SomeMatchingAvoids(const Hypergraph& h, BVertex b) {
  return HasPerfectMatching(Only(h, [&](EdgeId e) { return std::ranges::count(h.bs(e), b) == 0; }));
}

ExactResult SolveExactAgrees(const Hypergraph& h) {
  ExactResult result = SolveExact(h, {.checks = Checks::kFull});
  const Answer& answer = result.answer;
  const bool exists = HasPerfectMatching(h);
  Require(answer.status == (exists ? Status::kMatching : Status::kNoMatching), "the true status");
  Require(result.proof.has_value() != exists, "a proof just if there is no matching");
  if (result.proof) Require(CheckProof(h, *result.proof).verified(), "a valid proof");
  if (exists || answer.certificate || h.edges().incidences() == h.num_edges()) {
    Require(OutcomeByDefinition(h, answer, {}) == Outcome::kVerified, "a valid certificate");
  }
  return result;
}

class ForRank : public testing::TestWithParam<std::uint32_t> {};
INSTANTIATE_TEST_SUITE_P(Exact, ForRank, testing::Range(2U, 6U), testing::PrintToStringParamName());

TEST_P(ForRank, SolveExactAgreesWithExhaustiveSearch) {
  std::map<std::pair<std::string, Status>, int> seen;
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon, Random&) {
    const ExactResult result = SolveExactAgrees(h);
    ++seen[{result.method, result.answer.status}];
  }));
  // The paper's algorithm and backtracking give both statuses, and counting one.
  EXPECT_EQ(seen.size(), GetParam() == 2 ? 2 : 5);
  for (const auto& [way, times] : seen) EXPECT_GE(times, 5) << way.first;
}

TEST(Exact, AgreesOnEveryTinyHypergraph) { EXPECT_TRUE(ForAllTiny(SolveExactAgrees)); }

TEST_P(ForRank, CountingDeducesOnlyWhatIsTrue) {
  int impossible = 0;
  int forced = 0;
  int ruled_out = 0;
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon, Random&) {
    Deadline never;
    const Deductions found = Count(h, {}, never);
    const bool exists = HasPerfectMatching(h);
    Require(!(found.impossible && exists), "a shortage is real");
    if (h.rank() == 2) Require(exists || found.certificate, "a Hall violator is found");
    if (found.certificate) {
      const Answer claim{.status = Status::kNoMatching, .certificate = found.certificate};
      Require(OutcomeByDefinition(h, claim, {}) == Outcome::kVerified, "a valid certificate");
    }
    impossible += found.impossible;
    if (!exists) return;
    for (const BVertex b : found.forced) Require(!SomeMatchingAvoids(h, b), "forced is forced");
    for (const EdgeId e : found.ruled_out) Require(!SomeMatchingHas(h, e), "ruled out is useless");
    forced += !found.forced.empty();
    ruled_out += !found.ruled_out.empty();
  }));
  EXPECT_GE(std::min({impossible, forced, ruled_out}), 100);
}

bool IsRight(const Hypergraph& h, const Finding& found) {
  if (!found.matching && !found.certificate) return CheckProof(h, found.refutation).verified();
  Answer claim{found.matching ? Status::kMatching : Status::kNoMatching, {}, found.certificate};
  for (const EdgeId e : found.matching.value_or(std::vector<EdgeId>()))
    claim.matching.Add(h.edge(e));
  return OutcomeByDefinition(h, claim, {}) == Outcome::kVerified;
}

TEST_P(ForRank, TheSearchAlongPathsIsRightAndFindsSmallMatchings) {
  int seen[2] = {};
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon, Random&) {
    Deadline never;
    const bool exists = HasPerfectMatching(h);
    const std::optional<Finding> found = PathSearch(h, never).Continue(exists ? 1'000'000 : 1000);
    Require(found ? IsRight(h, *found) : !exists, "a right finding, if there is a matching");
    seen[exists ? 1 : 0] += found.has_value();
  }));
  EXPECT_GE(std::min(seen[0], seen[1]), 30);
}

// Two copies, whose vertices and edges alternate.
Hypergraph Twice(const Hypergraph& h) {
  HypergraphBuilder builder(2ULL * h.num_a(), 2ULL * h.num_b(), h.rank());
  for (const Edge edge : h.edges()) {
    for (const std::uint32_t copy : {0U, 1U}) {
      std::vector<BVertex> bs;
      for (const BVertex b : edge.bs) bs.push_back(BVertex{2 * Number(b) - copy});
      builder.AddEdge(AVertex{2 * Number(edge.a) - copy}, bs);
    }
  }
  return builder.Build();
}

TEST(Exact, WhatIsFoundInThePartsHoldsForTheWhole) {
  int seen[2] = {};
  ASSERT_TRUE(ForAll(3, [&](const Hypergraph& half, Epsilon, Random&) {
    const Hypergraph h = Twice(half);
    Deadline never;
    const std::vector<Part> parts = Split(h, never);
    std::vector<EdgeId> matching;
    for (const Part& part : parts) {
      const std::vector<Finding> findings = FindingsOfEachFinder(part.h);
      if (const auto edges = Lifted(findings[0], part, h).matching) {
        matching.insert(matching.end(), edges->begin(), edges->end());
        continue;
      }
      for (const Finding& found : findings) Require(IsRight(h, Lifted(found, part, h)), "a proof");
      if (const auto certificate = Count(part.h, {}, never).certificate) {
        Require(IsRight(h, Lifted({.certificate = certificate}, part, h)), "a certificate");
      }
      ++seen[0];
      return;
    }
    Require(parts.empty() || IsRight(h, {.matching = matching}), "a perfect matching");
    seen[1] += !parts.empty();
  }));
  EXPECT_GE(std::min(seen[0], seen[1]), 100);
}

TEST_P(ForRank, ModelsOfTheEncodingAreThePerfectMatchings) {
  int seen[2] = {};
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon, Random& random) {
    if (h.num_edges() == 0) return;
    const EdgeId wanted{1 + random.Below(h.num_edges())};
    Cnf cnf = Encode(h);
    cnf.literals.insert(cnf.literals.end(), {static_cast<int>(Number(wanted)), 0});
    cnf.origins.emplace_back();  // nothing justifies it, but this proof is not checked
    const std::optional<Finding> found = SatSearch(cnf, {}, Deadline()).Continue(INT_MAX);
    if (!found) return Require(false, "the search ends");
    const auto& model = found->matching;
    Require(model.has_value() == SomeMatchingHas(h, wanted), "a model just if a matching");
    ++seen[model ? 1 : 0];
    if (!model) return;
    const Answer claim{Status::kMatching, Only(h, [&](EdgeId e) {
                                            return std::ranges::count(*model, e) > 0;
                                          }).edges()};
    Require(OutcomeByDefinition(h, claim, {}) == Outcome::kVerified, "a model is a matching");
  }));
  EXPECT_GE(std::min(seen[0], seen[1]), 200);
}

TEST_P(ForRank, CheckersAgreeWithTheDefinitionsOnDamagedAnswers) {
  std::map<std::pair<Status, Outcome>, int> seen;
  int searched[2] = {};
  ASSERT_TRUE(ForAll(GetParam(), [&](const Hypergraph& h, Epsilon epsilon, Random& random) {
    const bool exists = HasPerfectMatching(h);
    for (Answer answer : {Solve(h, {.epsilon = epsilon}), SolveExact(h).answer}) {
      for (int damage = 0; damage < 3; ++damage) {
        answer = Damaged(h, answer, random);
        const Epsilon judged_with = RandomEpsilon(random);
        Outcome outcome = OutcomeByDefinition(h, answer, judged_with);
        Require(CheckAnswer(h, answer, judged_with).outcome == outcome, "CheckAnswer agrees");
        ++seen[{answer.status, outcome}];
        if (answer.status == Status::kNoMatching && !answer.certificate) {
          outcome = exists ? Outcome::kRejected : Outcome::kVerified;
          ++searched[exists ? 1 : 0];
        }
        Require(CheckWithSearch(h, answer, judged_with).outcome == outcome, "the search agrees");
      }
    }
  }));
  for (const Status status : {Status::kMatching, Status::kViolation, Status::kNoMatching}) {
    for (const Outcome outcome : {Outcome::kVerified, Outcome::kRejected}) {
      EXPECT_GE((seen[{status, outcome}]), 100) << Name(status) << " " << Name(outcome);
    }
  }
  EXPECT_GE(std::min(searched[0], searched[1]), 30);
}

}  // namespace
}  // namespace hypermatch
