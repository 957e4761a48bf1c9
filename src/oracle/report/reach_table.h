#pragma once

#include <string>
#include <vector>

#include "src/oracle/report/results.h"

namespace hypermatch {

// The part of a report that says which rules the solver's steps came to, and which they did not.
std::string ReachTable(const std::vector<CaseReport>& cases);

}  // namespace hypermatch
