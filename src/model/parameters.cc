#include "src/model/parameters.h"

#include <algorithm>
#include <stdexcept>

namespace hypermatch {
namespace {

Epsilon InRange(Epsilon epsilon, std::uint32_t r) {
  if (epsilon.is_zero()) throw std::invalid_argument("the parameters need epsilon > 0");
  if (!FitsRank(epsilon, r)) throw std::invalid_argument("a miniature epsilon must be at most 3r");
  return epsilon;
}

}  // namespace

bool FitsRank(Epsilon epsilon, std::uint32_t r) {
  return epsilon.numerator() <= __uint128_t{epsilon.denominator()} * 3 * r;
}

Parameters::Parameters(std::uint32_t rank, Epsilon slack)
    : r(rank),
      epsilon(InRange(slack, rank)),
      mu({epsilon.numerator(), epsilon.numerator(), 1},
         {epsilon.denominator(), epsilon.denominator(), std::uint64_t{10} * r * r}),
      delta({epsilon.numerator(), 1, 1}, {epsilon.denominator(), 1, std::uint64_t{5} * r * r}),
      U(mu.CeilOfInverse()) {}

Parameters Parameters::For(const Hypergraph& h, Epsilon slack) {
  return {h.rank(), slack.is_zero() ? Epsilon(1, std::max(h.num_a(), 1U)) : slack};
}

}  // namespace hypermatch
