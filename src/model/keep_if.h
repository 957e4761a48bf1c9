#pragma once

#include <cstddef>
#include <vector>

namespace hypermatch {

// The converse of std::erase_if, with no branch on `keep`. Whether an edge is blocked is close to
// a coin toss, so such a branch would often be mispredicted.
template <class T, class Predicate>
void KeepIf(std::vector<T>& items, Predicate keep) {
  std::size_t kept = 0;
  for (const T item : items) {
    items[kept] = item;
    kept += keep(item) ? 1 : 0;
  }
  items.resize(kept);
}

}  // namespace hypermatch
