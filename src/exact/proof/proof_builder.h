// What the finders share in writing a proof.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

#include "src/model/answer.h"
#include "src/model/proof.h"

namespace hypermatch {

// The one step that gives weight 1 to each vertex of T.
Proof ProofOfDeficiency(const Certificate& certificate);

// How large a proof, or a record from which one is made, may grow. Linux seldom refuses memory, and
// kills the process later, so this is a share of what the machine or the container has.
std::size_t MemoryForProof();

class ProofBuilder {
 public:
  // Continues `weighings`, which has only steps of weights.
  explicit ProofBuilder(Proof weighings, std::size_t most_bytes = MemoryForProof())
      : proof_(std::move(weighings)), most_bytes_(most_bytes) {}

  // Gives the clause its number, and returns that. Throws std::bad_alloc past `most_bytes`.
  std::uint32_t AddClause(ProofStep step);
  void Define(std::uint32_t variable, std::span<const std::uint32_t> edges);

  // The proof without the clauses that nothing uses, and with the others deleted after their use.
  Proof Trimmed() const;

 private:
  Proof proof_;
  std::size_t most_bytes_;
  std::uint32_t clauses_ = 0;
};

}  // namespace hypermatch
