// The generated cases.
#pragma once

#include <string>
#include <vector>

#include "src/oracle/options.h"

namespace hypermatch {

struct CaseName {
  std::string id;
  std::string family;
};

// Miniature cases first, then small first. Files, globs and shards are left to ChooseCases. Empty
// if the options admit no case. Throws std::invalid_argument if there is no such suite. `left_out`
// gets the cases of the suite that are within the promise but past the limits, which are
// `max_rank`, `max_edges`, `max_vertices` and `backtracking`.
std::vector<Case> MakeSuite(const ConformOptions& options = {},
                            std::vector<CaseName>* left_out = nullptr);

}  // namespace hypermatch
