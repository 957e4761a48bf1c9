// What an exact-cover solver answers: `s COVERS`, and a line `o OPTION...` for each cover.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "src/io/source.h"
#include "src/model/cover_problem.h"

namespace hypermatch {

inline constexpr std::string_view kCoversLine = "s COVERS\n";

// Gives `take` each cover as it is written, for as long as it returns true. A line is kept only up
// to `longest` options. False for `s UNKNOWN`. Throws ParseError.
bool ReadCovers(Source source, const std::function<bool(ExactCover)>& take,
                std::size_t longest = SIZE_MAX);

// With no newline.
std::string CoverLine(const ExactCover& cover);

}  // namespace hypermatch
