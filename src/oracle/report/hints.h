// The usual slips, and the failures that suggest them.
#pragma once

#include <string>
#include <vector>

#include "src/oracle/report/results.h"

namespace hypermatch {

// `gets_epsilon` is false for a command that has neither {epsilon} nor a line that gives it.
std::vector<std::string> Hints(const ShrunkFailure& failure, Promise promise, bool gets_epsilon);

}  // namespace hypermatch
