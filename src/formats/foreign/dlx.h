// Exact-cover text, in Knuth's DLX form and in the `.xc` dialect: see docs/formats.md.
#pragma once

#include <string>
#include <vector>

#include "src/formats/instance.h"
#include "src/io/source.h"
#include "src/io/text_out.h"

namespace hypermatch {

// Uses `side_a` of the options. Throws ParseError, and std::invalid_argument for a bad glob.
Instance ReadDlx(Source source, const ReadOptions& options = {});

// A is primary and B secondary. Returns notes on the names that it had to change.
std::vector<std::string> WriteDlx(const Instance& instance, const TextSink& out);

}  // namespace hypermatch
