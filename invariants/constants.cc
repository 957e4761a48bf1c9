#include "invariants/constants.h"

#include <fmt/format.h>

#include <algorithm>

namespace hypermatch {

Constants::Constants(std::uint32_t rank, Epsilon slack, std::uint32_t num_a)
    : r(rank), epsilon(slack.is_zero() ? Epsilon(1, std::max(num_a, 1U)) : slack) {
  const Integer p = epsilon.numerator();
  const Integer q = epsilon.denominator();
  mu = {p * p, q * q * 10 * r * r};
  delta = {p, q * 5 * r * r};
  U = (mu.denominator + mu.numerator - 1) / mu.numerator;
}

std::strong_ordering operator<=>(std::uint64_t count, Share share) {
  const Integer left = share.ratio.denominator * Integer(count);
  const Integer right = share.ratio.numerator * Integer(share.of);
  return left.compare(right) <=> 0;
}

std::string ToString(Share share) {
  const Integer numerator = share.ratio.numerator * share.of;
  const Integer common = gcd(numerator, share.ratio.denominator);
  const Integer denominator = share.ratio.denominator / common;
  return (numerator / common).str() + (denominator == 1 ? "" : "/" + denominator.str());
}

std::string ToString(const Constants& c) {
  return fmt::format("r = {}, epsilon = {}, mu = {}, delta = {}, U = {}", c.r, c.epsilon.ToString(),
                     ToString(c.mu * 1), ToString(c.delta * 1), c.U.str());
}

}  // namespace hypermatch
