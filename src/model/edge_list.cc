#include "src/model/edge_list.h"

#include "src/system/system.h"

namespace hypermatch {

// Edges are read in no order, so with small pages most reads of a long list also miss the TLB.
void EdgeList::Reserve(std::size_t edges, std::size_t incidences) {
  words_.reserve(edges + incidences);
  PreferHugePages(words_.data(), words_.capacity() * sizeof(BVertex));
}

}  // namespace hypermatch
