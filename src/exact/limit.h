#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace hypermatch {

// The finders number things in 32 bits. An instance that needs more is past a limit, however much
// memory there is.
inline void RequireAtMost(std::uint64_t limit, std::uint64_t count, const char* things) {
  if (count <= limit) return;
  throw std::invalid_argument("the instance is too large: it needs more than " +
                              std::to_string(limit) + " " + things);
}

}  // namespace hypermatch
