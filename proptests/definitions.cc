#include "proptests/definitions.h"

#include <algorithm>
#include <set>
#include <utility>

namespace hypermatch {
namespace {

bool IsMatching(const Hypergraph& h, const EdgeList& matching) {
  const auto as_set = [](Edge edge) {
    return std::pair(edge.a, std::multiset(edge.bs.begin(), edge.bs.end()));
  };
  std::set<decltype(as_set({}))> edges;
  for (const Edge edge : h.edges()) edges.insert(as_set(edge));
  std::set<AVertex> as;
  std::set<BVertex> bs;
  for (const Edge edge : matching) {
    if (!edges.contains(as_set(edge))) return false;
    as.insert(edge.a);
    bs.insert(edge.bs.begin(), edge.bs.end());
  }
  return as.size() == matching.size() && bs.size() == matching.incidences();
}

bool IsRight(const Hypergraph& h, const Answer& answer, Epsilon epsilon) {
  if (answer.status == Status::kMatching) {
    return IsMatching(h, answer.matching) && answer.matching.size() == h.num_a();
  }
  if (!answer.certificate) return false;
  const std::set s(answer.certificate->s.begin(), answer.certificate->s.end());
  const std::set t(answer.certificate->t.begin(), answer.certificate->t.end());
  const auto exists = [&](auto vertex) { return h.Contains(vertex); };
  if (!std::ranges::all_of(s, exists) || !std::ranges::all_of(t, exists)) return false;
  for (const Edge edge : h.edges()) {
    const auto in_t = [&](BVertex b) { return t.contains(b); };
    if (s.contains(edge.a) && std::ranges::none_of(edge.bs, in_t)) return false;
  }
  if (answer.status == Status::kNoMatching) return t.size() < s.size();
  if (answer.status == Status::kViolation) {
    return !s.empty() && WithinBound(t.size(), s.size(), h.rank(), epsilon);
  }
  return h.is_graph() && IsMatching(h, answer.matching) &&
         answer.matching.size() + s.size() == h.num_a() + t.size();
}

}  // namespace

bool WithinBound(std::size_t t, std::size_t s, std::uint32_t r, Epsilon epsilon) {
  const __int128_t others = __int128_t{s} - 1;
  const __int128_t excess = t - (2 * r - 3) * others;
  return excess * epsilon.denominator() <= others * epsilon.numerator();
}

Outcome OutcomeByDefinition(const Hypergraph& h, const Answer& answer, Epsilon epsilon) {
  const bool needs_search =
      answer.status == Status::kNoMatching ||
      (answer.status == Status::kMaximum && h.is_graph() && IsMatching(h, answer.matching));
  if (answer.status == Status::kUnknown || (needs_search && !answer.certificate)) {
    return Outcome::kUnknown;
  }
  return IsRight(h, answer, epsilon) ? Outcome::kVerified : Outcome::kRejected;
}

}  // namespace hypermatch
