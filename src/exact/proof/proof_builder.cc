#include "src/exact/proof/proof_builder.h"

#include <algorithm>
#include <new>
#include <stdexcept>
#include <vector>

#include "invariants/failure.h"
#include "src/exact/limit.h"
#include "src/system/system.h"

namespace hypermatch {
namespace {

constexpr std::size_t kDeletionsOnALine = 32;
// Growing, trimming and checking a proof hold a few copies of it at once.
constexpr std::size_t kCopies = 6;

}  // namespace

Proof ProofOfDeficiency(const Certificate& certificate) {
  std::vector<BVertex> t = certificate.t;
  std::ranges::sort(t);
  std::vector<std::uint32_t> weights;
  for (const BVertex b : t) weights.insert(weights.end(), {Number(b), 1});
  Proof proof;
  proof.Add({.rule = ProofRule::kWeights, .list = weights});
  return proof;
}

std::size_t MemoryForProof() {
  static const std::size_t bytes = MemoryOfMachine() / kCopies;
  return bytes;
}

std::uint32_t ProofBuilder::AddClause(ProofStep step) {
  if (proof_.bytes() > most_bytes_) throw std::bad_alloc();
  RequireAtMost(kMaxProofNumber, clauses_ + 1, "clauses in a proof");
  step.number = ++clauses_;
  try {
    proof_.Add(step);
  } catch (const std::invalid_argument& error) {
    throw InvariantFailure(error.what());  // the finder's fault, not the user's
  }
  return step.number;
}

void ProofBuilder::Define(std::uint32_t variable, std::span<const std::uint32_t> edges) {
  proof_.Add({.rule = ProofRule::kVariable, .number = variable, .list = edges});
}

Proof ProofBuilder::Trimmed() const {
  // By the number of a clause: the last one that is kept and has it as a hint, or 0.
  std::vector<std::uint32_t> last_user(std::size_t{clauses_} + 1);
  // A clause of one literal is used without a hint.
  const auto is_kept = [&](const ProofStep& clause) {
    return last_user[clause.number] != 0 || clause.negative.size() + clause.positive.size() <= 1;
  };
  for (std::size_t i = proof_.size(); i-- > 0;) {
    const ProofStep step = proof_[i];
    if (!AddsClause(step.rule) || !is_kept(step)) continue;
    for (const std::uint32_t hint : step.list) {
      last_user[hint] = std::max(last_user[hint], step.number);
    }
  }

  Proof trimmed;
  std::vector<std::uint32_t> renumbered(last_user.size());
  std::uint32_t kept = 0;
  std::vector<std::uint32_t> hints;
  std::vector<std::uint32_t> spent;
  for (std::size_t i = 0; i < proof_.size(); ++i) {
    ProofStep step = proof_[i];
    if (AddsClause(step.rule)) {
      if (!is_kept(step)) continue;
      if (spent.size() >= kDeletionsOnALine) {
        trimmed.Add({.rule = ProofRule::kDeletion, .list = spent});
        spent.clear();
      }
      hints.clear();
      for (const std::uint32_t hint : step.list) {
        hints.push_back(renumbered[hint]);
        if (last_user[hint] == step.number) spent.push_back(renumbered[hint]);
      }
      renumbered[step.number] = ++kept;
      step.number = kept;
      step.list = hints;
    }
    trimmed.Add(step);
  }
  return trimmed;
}

}  // namespace hypermatch
