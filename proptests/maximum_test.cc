// Maximum matchings in graphs, against exhaustive search.
#include "src/exact/maximum.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <sstream>
#include <string>

#include "invariants/answer_checker.h"
#include "invariants/exhaustive.h"
#include "proptests/damage.h"
#include "proptests/definitions.h"
#include "proptests/for_all.h"
#include "src/exact/exact.h"
#include "src/exact/graph/hopcroft_karp.h"
#include "src/exact/graph/path_search.h"

namespace hypermatch {
namespace {

using exhaustive::MaximumMatchingSize;

void FindsTheMaximum(const Hypergraph& h) {
  const std::size_t size = MaximumMatchingSize(h);
  const Answer answer = SolveMaximum(h);
  Require(answer.matching.size() == size, "no matching is larger");
  Require(OutcomeByDefinition(h, answer, {}) == Outcome::kVerified, "the cover is valid");

  Deadline never;
  const Finding found = PathSearch(h, never).Continue(UINT64_MAX).value_or(Finding());
  Require(found.matching.has_value() == (size == h.num_a()), "it is perfect or not");
  Require(found.certificate.has_value() == (size < h.num_a()), "it is deficient or not");

  // The greedy start leaves Hopcroft-Karp little to do on a small graph.
  Graph g(h);
  HopcroftKarp(g, never);
  const auto is_matched = [&](Graph::Vertex v) { return g.mate(v) != Graph::kNone; };
  Require(static_cast<std::size_t>(std::ranges::count_if(g.vertices(), is_matched)) == 2 * size,
          "Hopcroft-Karp finds it from nothing");
}

TEST(Maximum, IsTheLargestMatching) {
  EXPECT_TRUE(ForAll(2, [](const Hypergraph& h, Epsilon, Random&) { FindsTheMaximum(h); }));
  EXPECT_TRUE(ForAllTiny([](const Hypergraph& h) {
    if (h.rank() == 2) FindsTheMaximum(h);
  }));
}

// The matching with the path that a rejection prints applied to it.
Answer Augmented(const EdgeList& matching, const std::string& reason) {
  std::map<AVertex, BVertex> mate;
  for (const Edge edge : matching) mate[edge.a] = edge.bs[0];
  std::istringstream path(reason.substr(reason.rfind(':') + 1));
  std::string word;
  for (std::uint32_t a = 0, b = 0; path >> word >> a >> word >> word >> b; path >> word) {
    mate[AVertex{a}] = BVertex{b};
  }
  Answer answer{.status = Status::kMaximum};
  for (const auto& [a, b] : mate) answer.matching.Add({a, {&b, 1}});
  return answer;
}

TEST(Maximum, CheckersAgreeWithExhaustiveSearchOnDamagedAnswers) {
  std::map<std::pair<bool, Outcome>, int> seen;
  int paths = 0;
  ASSERT_TRUE(ForAll(2, [&](const Hypergraph& h, Epsilon, Random& random) {
    const std::size_t size = MaximumMatchingSize(h);
    Answer answer = SolveMaximum(h);
    for (int damage = 0; damage < 4; ++damage) {
      answer = Damaged(h, answer, random);
      Outcome outcome = OutcomeByDefinition(h, answer, {});
      Require(CheckAnswer(h, answer, {}).outcome == outcome, "CheckAnswer agrees");
      if (outcome == Outcome::kUnknown) {
        outcome = answer.matching.size() == size ? Outcome::kVerified : Outcome::kRejected;
      }
      const Verdict verdict = CheckWithSearch(h, answer, {});
      Require(verdict.outcome == outcome, "the search agrees");
      if (verdict.verified()) Require(answer.matching.size() == size, "what passes is maximum");
      ++seen[{answer.certificate.has_value(), outcome}];

      const Answer bare{.status = Status::kMaximum, .matching = answer.matching};
      if (OutcomeByDefinition(h, bare, {}) == Outcome::kRejected) continue;
      if (answer.matching.size() == size) continue;
      ++paths;
      const std::string true_size = "the maximum is " + std::to_string(size) + ".";
      Require(verdict.reason.find(true_size) != std::string::npos, "it gives the true size");
      const Answer larger = Augmented(answer.matching, verdict.reason);
      Require(larger.matching.size() == answer.matching.size() + 1 &&
                  OutcomeByDefinition(h, larger, {}) != Outcome::kRejected,
              "its path augments");
    }
  }));
  for (const bool has_cover : {false, true}) {
    for (const Outcome outcome : {Outcome::kVerified, Outcome::kRejected}) {
      EXPECT_GE((seen[{has_cover, outcome}]), 100) << has_cover << " " << Name(outcome);
    }
  }
  EXPECT_GE(paths, 100);
}

}  // namespace
}  // namespace hypermatch
