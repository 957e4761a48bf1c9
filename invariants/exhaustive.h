// Ground truth for small instances, by trying everything. All of it takes exponential time.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"

namespace hypermatch::exhaustive {

// One edge for each A vertex, in order, or nothing if there is no perfect matching.
std::optional<std::vector<EdgeId>> FindPerfectMatching(const Hypergraph& h);

inline bool HasPerfectMatching(const Hypergraph& h) { return FindPerfectMatching(h).has_value(); }

// The most edges in any matching.
std::size_t MaximumMatchingSize(const Hypergraph& h);

// A smallest subset of B that meets every edge of E_S, ascending.
// Throws std::invalid_argument if `s` is not a subset of A.
std::vector<BVertex> MinimumHittingSet(const Hypergraph& h, std::span<const AVertex> s);

// tau(E_S).
inline std::size_t Tau(const Hypergraph& h, std::span<const AVertex> s) {
  return MinimumHittingSet(h, s).size();
}

// A set S with tau(E_S) <= (2r - 3 + epsilon)(|S| - 1) and a hitting set within that bound, or
// nothing if there is none. Throws std::invalid_argument if |A| > 63.
std::optional<Certificate> FindViolation(const Hypergraph& h, Epsilon epsilon);

// The condition of Theorem 1.3, and for epsilon = 0 that of Theorem 1.1.
inline bool MeetsCondition(const Hypergraph& h, Epsilon epsilon) {
  return !FindViolation(h, epsilon).has_value();
}

}  // namespace hypermatch::exhaustive
