#pragma once

#include <string>

#include "src/formats/instance.h"
#include "src/io/source.h"

namespace hypermatch {

// Reads an instance in any format. Throws ParseError for the file, and std::invalid_argument for
// options that do not fit it.
Instance ReadInstance(Source source, const ReadOptions& options = {});

// The same from a path, where `-` is standard input. It also throws IoError, and refuses a header
// past a limit without reading the rest of the file.
Instance ReadInstanceFile(const std::string& path, const ReadOptions& options = {});

}  // namespace hypermatch
