// Matrix Market, as a bipartite graph of rows and columns: see docs/formats.md.
#pragma once

#include "src/formats/instance.h"
#include "src/io/source.h"

namespace hypermatch {

// Uses `transpose` and `keep_zeros` of the options. Throws ParseError.
Instance ReadMatrixMarket(Source source, const ReadOptions& options = {});

}  // namespace hypermatch
