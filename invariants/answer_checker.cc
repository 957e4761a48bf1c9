#include "invariants/answer_checker.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "invariants/distinct.h"

namespace hypermatch {
namespace {

Verdict Verified(std::string reason) { return {Outcome::kVerified, std::move(reason)}; }
Verdict Rejected(std::string reason) { return {Outcome::kRejected, std::move(reason)}; }

std::string Describe(Edge edge, const Names& names) {
  std::string text = "(" + names.Of(edge.a) + ";";
  for (const BVertex b : edge.bs) text += " " + names.Of(b);
  return text + ")";
}

// Why these are not pairwise disjoint edges of H; or nothing.
std::optional<std::string> MatchingFault(const Hypergraph& h, const EdgeList& matching,
                                         const Names& names) {
  auto a_covered = h.MapOverA<bool>();
  auto b_covered = h.MapOverB<bool>();
  for (const Edge edge : matching) {
    if (h.Find(edge) == kNoEdge) {
      return fmt::format("{} is not an edge of the instance", Describe(edge, names));
    }
    if (std::exchange(a_covered[edge.a], true)) {
      return fmt::format("A vertex {} is matched twice", names.Of(edge.a));
    }
    for (const BVertex b : edge.bs) {
      if (std::exchange(b_covered[b], true)) {
        return fmt::format("B vertex {} is used twice, the second time by {}", names.Of(b),
                           Describe(edge, names));
      }
    }
  }
  return std::nullopt;
}

// A matching that covers A.
Verdict CheckPerfectMatching(const Hypergraph& h, const EdgeList& matching, const Names& names) {
  if (const auto fault = MatchingFault(h, matching, names)) return Rejected(*fault);
  auto a_covered = h.MapOverA<bool>();
  for (const Edge edge : matching) a_covered[edge.a] = true;
  for (const AVertex a : h.a_vertices()) {
    if (!a_covered[a]) return Rejected(fmt::format("A vertex {} is not matched", names.Of(a)));
  }
  return Verified(fmt::format("the edges are a perfect matching, with |A| = {}", h.num_a()));
}

// A vertex listed twice counts once.
Certificate AsSets(const Certificate& c) { return {Distinct(c.s), Distinct(c.t)}; }

// Why T is not a hitting set for E_S with S a subset of A; or nothing.
std::optional<std::string> HittingSetFault(const Hypergraph& h, const Certificate& c,
                                           const Names& names, Status status) {
  for (const AVertex a : c.s) {
    if (!h.Contains(a)) return fmt::format("S has {}, which is not a vertex of A", names.Of(a));
  }
  auto in_t = h.MapOverB<bool>();
  for (const BVertex b : c.t) {
    if (!h.Contains(b)) return fmt::format("T has {}, which is not a vertex of B", names.Of(b));
    in_t[b] = true;
  }
  for (const AVertex a : c.s) {
    for (const EdgeId e : h.edges_of(a)) {
      if (std::ranges::any_of(h.bs(e), [&](BVertex b) { return in_t[b]; })) continue;
      const std::string edge = names.Of(e) + " " + Describe(h.edge(e), names);
      return status == Status::kMaximum ? "the vertex cover has neither end of edge " + edge
                                        : "T misses edge " + edge + " of E_S";
    }
  }
  return std::nullopt;
}

// |T| <= (2r - 3 + epsilon)(|S| - 1). The products stay below 2^100.
Verdict CheckViolation(std::size_t s, std::size_t t, std::uint32_t r, Epsilon epsilon) {
  const __uint128_t factor = __uint128_t{2 * r - 3} * epsilon.denominator() + epsilon.numerator();
  const bool within = __uint128_t{t} * epsilon.denominator() <= factor * (s - 1);
  const std::string comparison =
      fmt::format("|T| = {} is {} (2r - 3 + epsilon)(|S| - 1) = ({} + {}) * {}", t,
                  within ? "at most" : "more than", 2 * r - 3, epsilon.ToString(), s - 1);
  if (!within) return Rejected(comparison);
  return Verified("T meets every edge of E_S and " + comparison +
                  ": the condition fails, but a perfect matching may still exist");
}

// Each vertex of S needs a vertex of T to itself.
Verdict CheckDeficiency(std::size_t s, std::size_t t) {
  if (t >= s) return Rejected(fmt::format("|T| = {} is not less than |S| = {}", t, s));
  return Verified(
      fmt::format("checked the certificate: T meets every edge of E_S and |T| = {} is less than "
                  "|S| = {}, so no "
                  "perfect matching exists",
                  t, s));
}

// T and the A vertices outside S meet every edge, and each edge of a matching needs one of them to
// itself. So a matching with as many edges is maximum.
Verdict CheckMaximumMatching(const Hypergraph& h, const Answer& answer, const Names& names) {
  if (!h.is_graph()) return Rejected("MAXIMUM is for graphs, whose edges all have one B vertex");
  if (const auto fault = MatchingFault(h, answer.matching, names)) return Rejected(*fault);
  if (!answer.certificate) return {Outcome::kUnknown, "the MAXIMUM has no cover to check"};
  const Certificate sets = AsSets(*answer.certificate);
  if (const auto fault = HittingSetFault(h, sets, names, answer.status)) return Rejected(*fault);
  const std::size_t cover = h.num_a() - sets.s.size() + sets.t.size();
  const std::string sizes =
      fmt::format("the matching has size {}, and the cover has |A| - |S| + |T| = {} - {} + {} = {}",
                  answer.matching.size(), h.num_a(), sets.s.size(), sets.t.size(), cover);
  if (answer.matching.size() != cover) return Rejected(sizes);
  return Verified("T meets every edge of E_S, " + sizes + ", so no matching is larger");
}

}  // namespace

Verdict CheckAnswer(const Hypergraph& h, const Answer& answer, Epsilon epsilon,
                    const Names& names) {
  if (answer.status == Status::kUnknown) return {Outcome::kUnknown, "the answer claims nothing"};
  if (answer.status == Status::kMatching) return CheckPerfectMatching(h, answer.matching, names);
  if (answer.status == Status::kMaximum) return CheckMaximumMatching(h, answer, names);
  if (!answer.certificate) {
    if (answer.status == Status::kViolation) return Rejected("the VIOLATION has no sets S and T");
    return {Outcome::kUnknown, "the NO-MATCHING has no certificate to check"};
  }
  const Certificate sets = AsSets(*answer.certificate);
  if (const auto fault = HittingSetFault(h, sets, names, answer.status)) return Rejected(*fault);
  if (IsMiniatureViolation(answer, epsilon)) {
    return {Outcome::kUnknown,
            "T meets every edge of E_S, but above epsilon = 1 its size has no bound"};
  }
  if (sets.s.empty()) return Rejected("S is empty");
  return answer.status == Status::kViolation
             ? CheckViolation(sets.s.size(), sets.t.size(), h.rank(), epsilon)
             : CheckDeficiency(sets.s.size(), sets.t.size());
}

}  // namespace hypermatch
