// The families, by the file that defines them.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "src/oracle/families/family.h"

namespace hypermatch {

std::vector<Family> RandomFamilies();
std::vector<Family> ClassicFamilies();
std::vector<Family> TreeFamilies();

inline Option RankOption(std::string_view fallback, std::uint32_t min = 2) {
  return {"rank", "r: an edge has one A vertex and r-1 B vertices", fallback, min, kMaxRank};
}

inline Option MatchableOption() {
  return {.name = "matchable",
          .help = "whether a perfect matching exists",
          .fallback = "yes",
          .words = {"yes", "no"}};
}

}  // namespace hypermatch
