// Exact-cover text, in Knuth's DLX form and in the `.xc` dialect: see docs/formats.md.
#pragma once

#include <string>
#include <vector>

#include "src/formats/foreign/dlx_parser.h"
#include "src/formats/instance.h"
#include "src/io/source.h"
#include "src/io/text_out.h"

namespace hypermatch {

// A file with no side A becomes the hypergraph of src/formats/exact_cover_reduction.h. Uses
// `side_a` of the options, and `format` if that names a dialect. Throws ParseError, and
// std::invalid_argument for a bad glob.
Instance ReadDlx(Source source, const ReadOptions& options = {});
// The part of that which follows ParseDlx.
Instance DlxAsInstance(DlxFile file, const ReadOptions& options);

// A is primary and B secondary. Returns notes on the names that it had to change, and on long ones.
std::vector<std::string> WriteDlx(const Instance& instance, const TextSink& out);
// The same with the items a1, a2... and b1, b2..., and the names in comments.
std::vector<std::string> WriteShortDlx(const Instance& instance, const TextSink& out);

}  // namespace hypermatch
