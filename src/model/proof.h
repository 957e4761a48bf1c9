// A claimed proof that there is no perfect matching. docs/proofs.md says what each step means.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace hypermatch {

// The limit on variables, clause numbers and weights.
inline constexpr std::uint32_t kMaxProofNumber = 2'147'483'647;

// Each with its line in a file.
enum class ProofRule : std::uint8_t {
  kWeights,      // w list
  kVariable,     // v number list
  kCoverA,       // a number vertex positive
  kCoverB,       // b number vertex positive
  kImplication,  // i number negative positive
  kExclusionA,   // x number a vertex negative
  kExclusionB,   // x number b vertex negative
  kLemma,        // l number negative 0 positive 0 list
  kDeletion,     // d list
};

constexpr bool AddsClause(ProofRule rule) {
  return rule != ProofRule::kWeights && rule != ProofRule::kVariable &&
         rule != ProofRule::kDeletion;
}

// A view of one step. A field that its rule does not use is 0 or empty.
struct ProofStep {
  using Numbers = std::span<const std::uint32_t>;

  ProofRule rule = ProofRule::kWeights;
  std::uint32_t number = 0;  // of the new clause or variable
  std::uint32_t vertex = 0;
  Numbers negative = {};  // the variables that the clause negates
  Numbers positive = {};  // and those that it does not
  Numbers list = {};      // vertices and weights in turn, edges, hints, or clauses to delete
  std::size_t line = 0;   // in the file that it was read from, if any
};

// Steps in order, stored flat and indexed from 0. They are well formed, but nothing says that they
// are valid until CheckProof has passed them.
class Proof {
 public:
  // Throws std::invalid_argument if no line of a file could say this step, which must not be a
  // view into this proof.
  void Add(const ProofStep& step);

  // The view lives as long as the proof stays unchanged.
  ProofStep operator[](std::size_t i) const;
  std::size_t size() const { return places_.size(); }
  bool empty() const { return places_.empty(); }
  // The memory that the steps fill.
  std::size_t bytes() const {
    return words_.size() * sizeof(std::uint32_t) + places_.size() * sizeof(Place);
  }

  // Lines do not count.
  bool operator==(const Proof& other) const { return words_ == other.words_; }

 private:
  struct Place {
    std::size_t start;  // in words_
    std::size_t line;
  };

  std::vector<std::uint32_t> words_;
  std::vector<Place> places_;
};

}  // namespace hypermatch
