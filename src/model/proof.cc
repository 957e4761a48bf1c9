#include "src/model/proof.h"

#include <algorithm>
#include <stdexcept>

#include "src/model/hypergraph.h"

namespace hypermatch {
namespace {

// A step is stored as these words, and then its three lists.
enum Word { kRule, kNumber, kVertex, kNegatives, kPositives, kListed, kWords };

bool IsWithin(std::uint32_t number, std::uint32_t limit) { return number >= 1 && number <= limit; }

bool AreWithin(ProofStep::Numbers numbers, std::uint32_t limit) {
  return numbers.size() <= UINT32_MAX &&
         std::ranges::all_of(numbers, [=](std::uint32_t n) { return IsWithin(n, limit); });
}

bool AreWeights(ProofStep::Numbers list) {
  for (std::size_t i = 0; i < list.size(); i += 2) {
    if (list[i] > kMaxVertices) return false;
  }
  return list.size() % 2 == 0;
}

bool HasShapeOfRule(const ProofStep& step) {
  const bool has_no_clause = step.negative.empty() && step.positive.empty();
  const bool has_vertex = IsWithin(step.vertex, kMaxVertices);
  switch (step.rule) {
    case ProofRule::kWeights:
      return step.vertex == 0 && has_no_clause && AreWeights(step.list);
    case ProofRule::kVariable:
      return step.vertex == 0 && has_no_clause && !step.list.empty() &&
             AreWithin(step.list, kMaxEdges);
    case ProofRule::kCoverA:
    case ProofRule::kCoverB:
      return has_vertex && step.negative.empty() && step.list.empty();
    case ProofRule::kImplication:
      return step.vertex == 0 && step.negative.size() == 1 && step.list.empty();
    case ProofRule::kExclusionA:
    case ProofRule::kExclusionB:
      return has_vertex && step.negative.size() == 2 && step.positive.empty() && step.list.empty();
    case ProofRule::kLemma:
      return step.vertex == 0;
    case ProofRule::kDeletion:
      return step.vertex == 0 && has_no_clause;
  }
  return false;
}

bool IsWellFormed(const ProofStep& step) {
  const bool is_numbered = AddsClause(step.rule) || step.rule == ProofRule::kVariable;
  return HasShapeOfRule(step) &&
         (is_numbered ? IsWithin(step.number, kMaxProofNumber) : step.number == 0) &&
         AreWithin(step.negative, kMaxProofNumber) && AreWithin(step.positive, kMaxProofNumber) &&
         AreWithin(step.list, kMaxProofNumber);
}

}  // namespace

void Proof::Add(const ProofStep& step) {
  if (!IsWellFormed(step)) throw std::invalid_argument("a step of the proof is not well formed");
  const auto size = [](ProofStep::Numbers list) { return static_cast<std::uint32_t>(list.size()); };
  const std::size_t start = words_.size();
  words_.insert(words_.end(), {static_cast<std::uint32_t>(step.rule), step.number, step.vertex,
                               size(step.negative), size(step.positive), size(step.list)});
  for (const ProofStep::Numbers list : {step.negative, step.positive, step.list}) {
    words_.insert(words_.end(), list.begin(), list.end());
  }
  places_.push_back({start, step.line});
}

ProofStep Proof::operator[](std::size_t i) const {
  const ProofStep::Numbers words = std::span(words_).subspan(places_[i].start);
  const ProofStep::Numbers lists = words.subspan(kWords);
  return {.rule = static_cast<ProofRule>(words[kRule]),
          .number = words[kNumber],
          .vertex = words[kVertex],
          .negative = lists.first(words[kNegatives]),
          .positive = lists.subspan(words[kNegatives], words[kPositives]),
          .list = lists.subspan(std::size_t{words[kNegatives]} + words[kPositives], words[kListed]),
          .line = places_[i].line};
}

}  // namespace hypermatch
