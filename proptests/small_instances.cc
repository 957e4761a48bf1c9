#include "proptests/small_instances.h"

#include <bit>
#include <stdexcept>
#include <vector>

namespace hypermatch {

EdgeList PossibleEdges(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank) {
  if (num_b >= 32) throw std::invalid_argument("too many edges to list");
  EdgeList possible;
  for (std::uint32_t members = 1; members >> num_b == 0; ++members) {
    if (static_cast<std::uint32_t>(std::popcount(members)) >= rank) continue;
    std::vector<BVertex> bs;
    for (std::uint32_t b = 0; b < num_b; ++b) {
      if ((members >> b & 1) != 0) bs.push_back(BVertex{b + 1});
    }
    for (std::uint32_t a = 1; a <= num_a; ++a) possible.Add({AVertex{a}, bs});
  }
  return possible;
}

void ForEachHypergraph(std::uint32_t num_a, std::uint32_t num_b, std::uint32_t rank,
                       const std::function<void(const Hypergraph&)>& visit) {
  const EdgeList possible = PossibleEdges(num_a, num_b, rank);
  if (possible.size() >= 32) throw std::invalid_argument("too many hypergraphs to visit");
  for (std::uint32_t members = 0; members >> possible.size() == 0; ++members) {
    HypergraphBuilder builder(num_a, num_b, rank);
    for (std::size_t i = 0; i < possible.size(); ++i) {
      if ((members >> i & 1) != 0) builder.AddEdge(possible[i].a, possible[i].bs);
    }
    visit(builder.Build());
  }
}

}  // namespace hypermatch
