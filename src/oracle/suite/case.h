// One case that another implementation is tested on, and what that implementation promises.
#pragma once

#include <cstdint>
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
  // A saved failure may show only in a process that has had these first.
  std::vector<Case> earlier = {};
};

}  // namespace hypermatch
