// A DLX file as the exact-cover problem that it states, with no hypergraph made of it.
#pragma once

#include <string>

#include "src/formats/foreign/dlx_parser.h"
#include "src/model/cover_problem.h"

namespace hypermatch {

CoverProblem AsCoverProblem(const DlxFile& file);

// With no comments, and the items named 1, 2, 3 and so on.
std::string WriteCoverProblem(const CoverProblem& problem);

}  // namespace hypermatch
