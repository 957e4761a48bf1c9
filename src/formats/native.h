// The native instance format, `.hm`: see docs/formats.md.
#pragma once

#include <string>

#include "src/io/source.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// Throws ParseError.
Hypergraph ReadNative(Source source);
std::string WriteNative(const Hypergraph& h);

}  // namespace hypermatch
