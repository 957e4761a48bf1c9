// What an exact-cover solver answers: `s COVERS`, and a line `o OPTION...` for each cover.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "src/io/source.h"
#include "src/model/cover_problem.h"

namespace hypermatch {

inline constexpr std::string_view kCoversLine = "s COVERS\n";

// The covers as they are written, or nothing for `s UNKNOWN`. Throws ParseError.
std::optional<std::vector<ExactCover>> ReadCovers(Source source);

// With no newline.
std::string CoverLine(const ExactCover& cover);

}  // namespace hypermatch
