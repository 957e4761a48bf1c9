#pragma once

#include <string>

#include "src/formats/instance.h"
#include "src/io/source.h"

namespace hypermatch {

// Reads an instance in any format. Throws ParseError for the file, and std::invalid_argument for
// options that do not fit it.
Instance ReadInstance(Source source, const ReadOptions& options = {});

// The bytes at a path, where `-` is standard input. Throws IoError, and refuses a header past a
// limit without reading the rest of the file.
Source ReadInstanceSource(const std::string& path, const ReadOptions& options);

// Those two in turn.
Instance ReadInstanceFile(const std::string& path, const ReadOptions& options = {});

}  // namespace hypermatch
