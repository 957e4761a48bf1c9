// A solver that is a C++ function.
#pragma once

#include <memory>

#include "src/api/solve.h"
#include "src/oracle/options.h"
#include "src/oracle/runners/runner.h"

namespace hypermatch {

// With `traces`, its steps become a trace, so that they meet the same judge as a program's.
// `algorithm` and `options` must outlive the runner.
std::unique_ptr<Runner> FunctionRunner(const Algorithm& algorithm, bool traces,
                                       const ConformOptions& options);

}  // namespace hypermatch
