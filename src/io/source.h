#pragma once

#include <functional>
#include <string>

#include "src/io/errors.h"

namespace hypermatch {

// A file as it is stored. Readers take one by value, so move it in, and decode it themselves.
struct Source {
  std::string name;  // for messages
  std::string bytes;
};

// `-` is standard input. Throws IoError, and never judges the content. `preview` sees the start of
// a long file before the rest is read, and may throw.
Source ReadSource(const std::string& path, const std::function<void(Source)>& preview = {});

}  // namespace hypermatch
