#include "src/model/parameters.h"

#include <algorithm>
#include <stdexcept>

namespace hypermatch {
namespace {

Epsilon Positive(Epsilon epsilon) {
  if (epsilon.is_zero()) throw std::invalid_argument("the parameters need epsilon > 0");
  return epsilon;
}

}  // namespace

Parameters::Parameters(std::uint32_t rank, Epsilon slack)
    : r(rank),
      epsilon(Positive(slack)),
      mu({epsilon.numerator(), epsilon.numerator(), 1},
         {epsilon.denominator(), epsilon.denominator(), std::uint64_t{10} * r * r}),
      delta({epsilon.numerator(), 1, 1}, {epsilon.denominator(), 1, std::uint64_t{5} * r * r}),
      U(mu.CeilOfInverse()) {}

Parameters Parameters::For(const Hypergraph& h, Epsilon slack) {
  return {h.rank(), slack.is_zero() ? Epsilon(1, std::max(h.num_a(), 1U)) : slack};
}

}  // namespace hypermatch
