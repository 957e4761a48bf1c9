#pragma once

#include <algorithm>
#include <vector>

namespace hypermatch {

// Ascending, and each once.
template <class T>
std::vector<T> Distinct(std::vector<T> items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

}  // namespace hypermatch
