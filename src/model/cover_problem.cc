#include "src/model/cover_problem.h"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "src/model/hypergraph.h"

namespace hypermatch {

void RequireWellFormed(const CoverProblem& problem) {
  if (problem.num_primary == 0) throw std::invalid_argument("there is no primary item");
  if (std::max(problem.num_primary, problem.num_secondary) > kMaxVertices) {
    throw std::invalid_argument("the items are past the limit of " + std::to_string(kMaxVertices));
  }
  for (std::size_t option = 0; option < problem.options.size(); ++option) {
    const auto refuse = [&](bool wrong, const char* why) {
      if (wrong) throw std::invalid_argument("option " + std::to_string(option + 1) + why);
    };
    std::vector<std::size_t> items = problem.options[option];
    std::ranges::sort(items);
    refuse(items.empty() || items.front() >= problem.num_primary, " has no primary item");
    refuse(items.back() >= problem.num_items(), " has an item that does not exist");
    refuse(std::ranges::adjacent_find(items) != items.end(), " has an item twice");
    // As an edge, it may need one more vertex.
    static_assert(kMaxRank == 1024);
    refuse(items.size() >= kMaxRank, " is past the limit of 1023 items");
  }
}

}  // namespace hypermatch
