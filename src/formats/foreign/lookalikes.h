// Recognises common files that hypermatch does not read, so that it can say what it was given.
// Nothing here decides how a file is read.
#pragma once

#include <optional>
#include <string_view>

#include "src/io/source.h"

namespace hypermatch {

inline constexpr std::string_view kDimacs = "a DIMACS file";

// Such as "a tar archive", by the marks that such files start with.
std::optional<std::string_view> BinaryLookalike(std::string_view bytes);

// Such as "an edge list", by the shape of its lines. `source` must be decoded.
std::optional<std::string_view> TextLookalike(const Source& source);

}  // namespace hypermatch
