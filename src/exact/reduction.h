// Sees the exact-cover problem in a hypergraph from src/formats/exact_cover_reduction.h.
//
// The searches then need only the edges that take an option, and branch on the primary items, which
// are forced B vertices. The other edges follow from those. It goes by the reduction's numbering
// alone, so it works on a converted file too.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "src/exact/counting/counting.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

class Reduction {
 public:
  // Nothing unless `h` is such a hypergraph, with each primary item in an option. It refers to `h`.
  static std::optional<Reduction> Of(const Hypergraph& h);

  // The options and the items in them, counted together.
  std::uint64_t size() const { return size_; }

  // Leaves a search only the exact-cover problem.
  Deductions Narrowed(Deductions known) const;
  // The perfect matching that has these edges of an exact cover.
  std::vector<EdgeId> Completed(std::span<const EdgeId> taken) const;

 private:
  explicit Reduction(const Hypergraph& h) : h_(&h), first_token_(Number(h.bs(Skip(1))[0])) {}

  static EdgeId Take(std::uint32_t option) { return EdgeId{2 * option - 1}; }
  static EdgeId Skip(std::uint32_t option) { return EdgeId{2 * option}; }
  bool IsTake(EdgeId e) const { return Number(e) % 2 == 1 && Number(e) < 2 * options_; }
  std::uint32_t primary() const { return h_->num_a() - options_; }
  std::uint32_t tokens() const { return h_->num_edges() - 2 * options_; }
  bool Recognise();

  const Hypergraph* h_;
  std::uint32_t first_token_;
  std::uint32_t options_ = 0;
  std::uint64_t size_ = 0;
};

}  // namespace hypermatch
