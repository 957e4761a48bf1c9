#include "src/model/edge_list.h"

#include <sys/mman.h>

#include <memory>

namespace hypermatch {

// Edges are read in no order, so with small pages most reads of a long list also miss the TLB.
void EdgeList::Reserve(std::size_t edges, std::size_t incidences) {
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  words_.reserve(edges + incidences);
  void* start = words_.data();
  std::size_t bytes = words_.capacity() * sizeof(BVertex);
  if (std::align(kHugePage, kHugePage, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % kHugePage, MADV_HUGEPAGE);  // only a hint, so it may fail
  }
}

}  // namespace hypermatch
