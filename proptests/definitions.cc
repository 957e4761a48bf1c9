#include "proptests/definitions.h"

#include <algorithm>
#include <set>
#include <utility>

namespace hypermatch {
namespace {

bool IsPerfectMatching(const Hypergraph& h, const EdgeList& matching) {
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
  const bool disjoint = as.size() == matching.size() && bs.size() == matching.incidences();
  return disjoint && as.size() == h.num_a();
}

bool IsCertificate(const Hypergraph& h, Status status, const Certificate& sets, Epsilon epsilon) {
  const std::set s(sets.s.begin(), sets.s.end());
  const std::set t(sets.t.begin(), sets.t.end());
  const auto exists = [&](auto vertex) { return h.Contains(vertex); };
  if (s.empty() || !std::ranges::all_of(s, exists) || !std::ranges::all_of(t, exists)) return false;
  for (const Edge edge : h.edges()) {
    const auto in_t = [&](BVertex b) { return t.contains(b); };
    if (s.contains(edge.a) && std::ranges::none_of(edge.bs, in_t)) return false;
  }
  return status == Status::kViolation ? WithinBound(t.size(), s.size(), h.rank(), epsilon)
                                      : t.size() < s.size();
}

}  // namespace

bool WithinBound(std::size_t t, std::size_t s, std::uint32_t r, Epsilon epsilon) {
  const __int128_t others = __int128_t{s} - 1;
  const __int128_t excess = t - (2 * r - 3) * others;
  return excess * epsilon.denominator() <= others * epsilon.numerator();
}

Outcome OutcomeByDefinition(const Hypergraph& h, const Answer& answer, Epsilon epsilon) {
  const bool bare = answer.status == Status::kNoMatching && !answer.certificate;
  if (answer.status == Status::kUnknown || bare) return Outcome::kUnknown;
  const bool valid =
      answer.status == Status::kMatching
          ? IsPerfectMatching(h, answer.matching)
          : answer.certificate && IsCertificate(h, answer.status, *answer.certificate, epsilon);
  return valid ? Outcome::kVerified : Outcome::kRejected;
}

}  // namespace hypermatch
