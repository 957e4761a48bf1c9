// The cases that another implementation is tested on.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/oracle/families/truth.h"

namespace hypermatch {

// What the implementation claims to do, and so which cases it gets.
enum class Promise {
  kCertifying,  // any instance
  kHaxell,      // those known to meet the condition
  kExact,       // those where it is known whether a perfect matching exists
};

constexpr std::string_view Name(Promise promise) {
  constexpr std::string_view kNames[] = {"certifying", "haxell", "exact"};
  return kNames[static_cast<int>(promise)];
}

struct Case {
  // Unique, safe as a file name, and the same whichever other cases are chosen.
  std::string id;
  std::string family;
  Hypergraph graph;
  Epsilon epsilon;
  std::optional<bool> has_matching = {};  // empty if not known
  bool meets_condition = false;           // with `epsilon`; false if not known
  std::string command = {};               // `hypermatch gen ...`, which writes the graph
};

// Admits a path long enough that a recursive search overflows an 8 MB stack.
inline constexpr std::uint64_t kDefaultMaxEdges = 1'000'000;

struct SuiteOptions {
  Promise promise = Promise::kCertifying;
  std::optional<Epsilon> epsilon = {};  // else each case has its own
  std::uint64_t seed = 0;
  // Fewer than the default are spread over the families; more come from further seeds.
  std::optional<std::uint64_t> cases = {};
  std::uint32_t max_rank = kMaxRank;
  std::uint64_t max_edges = kDefaultMaxEdges;
};

// Small first. Empty if the options admit no case.
std::vector<Case> MakeSuite(const SuiteOptions& options = {});

}  // namespace hypermatch
