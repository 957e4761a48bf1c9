#include "invariants/signature.h"

// FloorOfLog cannot settle a logarithm that is a positive whole number k. None arises here: in
// lowest terms base^k has a denominator far larger than that of the argument.

namespace hypermatch {
namespace {

Ratio Inverse(const Ratio& x) { return {x.denominator, x.numerator}; }
Ratio OneMinus(const Ratio& x) { return {x.denominator - x.numerator, x.denominator}; }
Ratio OnePlus(const Ratio& x) { return {x.denominator + x.numerator, x.denominator}; }
Ratio operator*(const Ratio& x, const Ratio& y) {
  return {x.numerator * y.numerator, x.denominator * y.denominator};
}

// floor(log_b((1/delta)^i (1/(1 - mu))^j n)), with b = 1/(1 - mu^3).
FloorOfLog FloorLogB(const Ratio& mu, const Ratio& delta) {
  return {Inverse(OneMinus(mu * mu * mu)), Inverse(delta), Inverse(OneMinus(mu))};
}

}  // namespace

Signatures::Signatures(const Constants& p) : floor_log_b_(FloorLogB(p.mu, p.delta)) {}

Signature Signatures::Of(std::uint64_t i, std::uint64_t x_size, std::uint64_t y_size) {
  return {-floor_log_b_(i, i - 1, x_size), floor_log_b_(i, i, y_size)};
}

Integer MaxDepth(const Constants& p, std::uint64_t n) {
  const Ratio gamma = OneMinus(p.mu) * p.delta;
  return FloorOfLog(OnePlus(gamma), {1, 1}, {1, 1})(0, 0, n);
}

}  // namespace hypermatch
