#include "src/exact/counting/prices.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace hypermatch {
namespace {

// Keeps every product and quotient finite and normal.
constexpr double kLeast = 1e-100;

}  // namespace

Prices::Prices(const Subgraph& g)
    : g_(g),
      share_(std::size_t{g.whole().num_edges()} + 1, 1),
      discount_(g.b_vertices().size(), 1),
      earlier_(discount_) {}

bool Prices::Adjust(std::uint64_t sweeps, Deadline& deadline) {
  // Summed over B this holds back half a vertex: enough to make a tight set scarce, and no other.
  const double margin = 0.5 / static_cast<double>(discount_.size() + 1);
  const auto has_room = [&](BVertex b) { return Load(g_.edges_of(b)) < 1 - margin / 2; };
  earlier_ = discount_;
  for (std::uint64_t sweep = 0; sweep < sweeps; ++sweep) {
    for (const AVertex a : g_.whole().a_vertices()) {
      Scale(g_.edges_of(a), 1 / Load(g_.edges_of(a)), deadline);
    }
    if (std::ranges::all_of(g_.b_vertices(), has_room)) return false;
    for (std::size_t i = 0; i < discount_.size(); ++i) {
      const std::span<const EdgeId> edges = g_.edges_of(g_.b_vertices()[i]);
      const double discount = std::clamp(discount_[i] * (1 - margin) / Load(edges), kLeast, 1.0);
      Scale(edges, discount / discount_[i], deadline);
      discount_[i] = discount;
    }
  }
  return true;
}

Weights Prices::Rise(std::uint32_t top) const {
  std::vector<double> rise(discount_.size());
  double greatest = kLeast;
  for (std::size_t i = 0; i < rise.size(); ++i) {
    rise[i] = std::max(0.0, std::log(earlier_[i] / discount_[i]));
    greatest = std::max(greatest, rise[i]);
  }
  Weights weights = g_.whole().MapOverB<std::uint32_t>();
  for (std::size_t i = 0; i < rise.size(); ++i) {
    weights[g_.b_vertices()[i]] = static_cast<std::uint32_t>(std::lround(rise[i] / greatest * top));
  }
  return weights;
}

double Prices::Load(std::span<const EdgeId> edges) const {
  double load = 0;
  for (const EdgeId e : edges) load += share_[Number(e)];
  return load;
}

void Prices::Scale(std::span<const EdgeId> edges, double factor, Deadline& deadline) {
  deadline.Tick();
  for (const EdgeId e : edges) share_[Number(e)] = std::max(share_[Number(e)] * factor, kLeast);
}

}  // namespace hypermatch
