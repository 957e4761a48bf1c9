// The cases that another implementation is tested on.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "src/model/cover_problem.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// What the implementation claims to do, and so which cases it gets.
enum class Promise {
  kCertifying,  // any instance
  kHaxell,      // those known to meet the condition
  kExact,       // those where it is known whether a perfect matching exists
  kMaximum,     // graphs, with the size of a maximum matching
  kCover,       // exact-cover problems, for one cover
  kAllCovers,   // the same, for all of them
};

constexpr std::string_view Name(Promise promise) {
  constexpr std::string_view kNames[] = {"certifying", "haxell", "exact",
                                         "maximum",    "cover",  "all-covers"};
  return kNames[static_cast<int>(promise)];
}

constexpr bool IsAboutCovers(Promise promise) {
  return promise == Promise::kCover || promise == Promise::kAllCovers;
}

struct Case {
  // Unique, safe as a file name, and the same whichever other cases are chosen.
  std::string id;
  std::string family;
  Hypergraph graph;
  Epsilon epsilon;
  std::optional<bool> has_matching = {};           // empty if not known
  bool meets_condition = false;                    // with `epsilon`; false if not known
  std::string command = {};                        // `hypermatch gen ...`, which writes the graph
  std::optional<std::uint32_t> maximum_size = {};  // of a matching; set under kMaximum
  // Only a slow algorithm fails it. The stress cases of one family differ only in size.
  bool stress = false;
  // Under kCover and kAllCovers the solver gets this, and `graph` and `epsilon` mean nothing.
  std::optional<CoverProblem> cover = {};
};

// Admits a path long enough that a recursive search overflows an 8 MB stack.
inline constexpr std::uint64_t kDefaultMaxEdges = 1'000'000;

inline constexpr std::uint32_t kNewestSuite = 3;

struct SuiteOptions {
  Promise promise = Promise::kCertifying;
  std::optional<Epsilon> epsilon = {};  // else each case has its own
  std::uint64_t seed = 0;
  // Fewer than the default are spread over the families; more come from further seeds.
  std::optional<std::uint64_t> cases = {};
  std::uint32_t max_rank = kMaxRank;
  std::uint64_t max_edges = kDefaultMaxEdges;
  std::uint32_t suite = kNewestSuite;  // from 1; the cases of a released suite never change
  bool stress = false;                 // adds the stress cases, which suite 1 lacks
  std::uint64_t max_vertices = std::numeric_limits<std::uint64_t>::max();  // |A| + |B|
  bool backtracking = false;  // only what SuitsBacktracking
  bool secondary = false;     // adds the exact-cover problems that have secondary items
  bool miniature = false;     // adds the cases with an epsilon above 1
};

struct CaseName {
  std::string id;
  std::string family;
};

// Small first. Empty if the options admit no case. Throws std::invalid_argument if there is no such
// suite. `left_out` gets the cases of the suite that are within the promise but past the limits,
// which are `max_rank`, `max_edges`, `max_vertices` and `backtracking`.
std::vector<Case> MakeSuite(const SuiteOptions& options = {},
                            std::vector<CaseName>* left_out = nullptr);

}  // namespace hypermatch
