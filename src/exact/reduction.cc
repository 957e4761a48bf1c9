#include "src/exact/reduction.h"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace hypermatch {

std::optional<Reduction> Reduction::Of(const Hypergraph& h) {
  if (h.num_edges() < 2) return std::nullopt;
  Reduction reduction(h);
  return reduction.Recognise() ? std::optional(reduction) : std::nullopt;
}

bool Reduction::Recognise() {
  const Hypergraph& h = *h_;
  const auto is_item = [&](BVertex b) { return Number(b) < first_token_; };
  const auto is_option = [&](std::uint32_t o) {
    return h.Contains(Skip(o)) && h.a(Take(o)) == AVertex{o} && h.a(Skip(o)) == AVertex{o} &&
           std::ranges::all_of(h.bs(Take(o)), is_item);
  };
  while (is_option(options_ + 1)) ++options_;
  if (options_ == 0 || primary() >= first_token_) return false;

  std::vector<std::uint32_t> item_of;  // by token
  for (std::uint32_t o = 1; o <= options_; ++o) {
    std::span<const BVertex> skip = h.bs(Skip(o));
    for (const BVertex item : h.bs(Take(o))) {
      if (Number(item) > primary()) continue;
      if (skip.empty() || Number(skip[0]) != first_token_ + item_of.size()) return false;
      skip = skip.subspan(1);
      item_of.push_back(Number(item));
    }
    if (!skip.empty()) return false;
    size_ += 1 + h.bs(Take(o)).size();
  }

  // The other edges must lead each primary item to each of its tokens, once.
  if (item_of.size() != tokens()) return false;
  std::size_t seen = 0;
  for (std::uint32_t item = 1; item <= primary(); ++item) {
    const std::span<const EdgeId> edges = h.edges_of(AVertex{options_ + item});
    if (edges.empty()) return false;
    for (const EdgeId e : edges) {
      const std::uint32_t token = Number(h.bs(e)[0]) - first_token_;
      if (h.bs(e).size() != 1 || token >= item_of.size()) return false;
      if (std::exchange(item_of[token], 0) != item) return false;
      ++seen;
    }
  }
  return seen == tokens();
}

Deductions Reduction::Narrowed(Deductions known) const {
  known.ignores_a = true;
  std::erase_if(known.ruled_out, [&](EdgeId e) { return !IsTake(e); });
  for (const EdgeId e : h_->edge_ids()) {
    if (!IsTake(e)) known.ruled_out.push_back(e);
  }
  std::erase_if(known.forced,
                [&](BVertex b) { return Number(b) <= primary() || Number(b) >= first_token_; });

  // Weight 1 on each primary item and each token leaves nothing to spare, which forces them.
  std::vector<std::uint32_t> weights;
  for (std::uint32_t item = 1; item <= primary(); ++item) {
    known.forced.push_back(BVertex{item});
    weights.insert(weights.end(), {item, 1});
  }
  for (std::uint32_t i = 0; i < tokens(); ++i) weights.insert(weights.end(), {first_token_ + i, 1});
  known.weighings.Add({.rule = ProofRule::kWeights, .list = weights});
  return known;
}

std::vector<EdgeId> Reduction::Completed(std::span<const EdgeId> taken) const {
  std::vector<EdgeId> matching(taken.begin(), taken.end());
  auto is_free = h_->MapOverB<bool>();
  for (const EdgeId e : taken) {
    for (const BVertex token : h_->bs(Skip(Number(h_->a(e))))) is_free[token] = true;
  }
  for (const EdgeId e : h_->edge_ids()) {
    const bool is_of_item = Number(h_->a(e)) > options_;
    if (!IsTake(e) && is_free[h_->bs(e)[0]] == is_of_item) matching.push_back(e);
  }
  return matching;
}

}  // namespace hypermatch
