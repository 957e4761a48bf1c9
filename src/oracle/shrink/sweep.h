// One pass of delta debugging.
#pragma once

#include <algorithm>
#include <cstddef>

namespace hypermatch {

// Calls `remove(first, end)` on each chunk of 0 to `count()`, until it returns false. A chunk has
// half the last size, which is returned. It goes from the end, so that a removal renumbers nothing
// that is still to be tried.
std::size_t SweepChunks(const auto& count, std::size_t last_chunk, const auto& remove) {
  const std::size_t chunk =
      std::max<std::size_t>((std::min<std::size_t>(last_chunk, count()) + 1) / 2, 1);
  for (std::size_t end = count(); end > 0;) {
    const std::size_t first = end - std::min(chunk, end);
    if (!remove(first, end)) break;
    end = std::min<std::size_t>(first, count());
  }
  return chunk;
}

}  // namespace hypermatch
