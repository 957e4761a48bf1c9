// The families, by the file that defines them, and what those files share.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include "src/oracle/families/family.h"
#include "src/oracle/families/random.h"

namespace hypermatch {

std::vector<Family> RandomFamilies();
std::vector<Family> ClassicFamilies();
std::vector<Family> TreeFamilies();
std::vector<Family> ChaseFamily();
std::vector<Family> GraphFamilies();
std::vector<Family> DeficientFamilies();
std::vector<Family> PuzzleFamilies();
std::vector<Family> WorstCaseFamilies();
std::vector<Family> MiniatureFamilies();

inline Option RankOption(std::string_view fallback, std::uint32_t min = 2) {
  return {"rank", "r: an edge has one A vertex and r-1 B vertices", fallback, min, kMaxRank};
}

inline Option MatchableOption() {
  return {.name = "matchable",
          .help = "whether a perfect matching exists",
          .fallback = "yes",
          .words = {"yes", "no"}};
}

inline Option LeavesOption() {
  return {.name = "leaves",
          .help = "dead ends, or with free edges so that the condition holds",
          .fallback = "dead",
          .words = {"dead", "open"}};
}

// Throws TooLarge before it spends memory.
inline HypergraphBuilder NewGraph(const Arguments& arguments, std::uint64_t num_a,
                                  std::uint64_t num_b, std::uint64_t edges) {
  arguments.NeedEdges(edges);
  arguments.NeedVertices(num_a + num_b);
  HypergraphBuilder builder(num_a, num_b, 2);
  builder.Reserve(edges, edges);
  return builder;
}

// A dead end with 2^rungs alternating paths, on the numbers 1 to 2 * rungs of both sides. Each rung
// is two A vertices, which are joined to their own number and to both numbers of the next rung.
template <class Join>
void AddLadder(std::uint32_t rungs, const Join& join) {
  for (std::uint32_t a = 1; a <= 2 * rungs; ++a) {
    join(a, a);
    const std::uint32_t next_rung = a + 1 + a % 2;
    if (next_rung > 2 * rungs) continue;
    join(a, next_rung);
    join(a, next_rung + 1);
  }
}

// A uniform subset of 1..num_b, by Floyd's method, which never has to draw again.
inline void Sample(std::uint32_t num_b, std::uint32_t size, Random& random,
                   std::vector<BVertex>& bs) {
  bs.clear();
  for (std::uint32_t top = num_b - size + 1; top <= num_b; ++top) {
    const BVertex drawn{1 + random.Below(top)};
    bs.push_back(std::ranges::find(bs, drawn) == bs.end() ? drawn : BVertex{top});
  }
}

}  // namespace hypermatch
