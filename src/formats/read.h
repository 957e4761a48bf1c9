#pragma once

#include "src/formats/instance.h"
#include "src/formats/source.h"

namespace hypermatch {

// Reads an instance in any format. Throws ParseError for the file, and std::invalid_argument for
// options that do not fit it.
Instance ReadInstance(Source source, const ReadOptions& options = {});

}  // namespace hypermatch
