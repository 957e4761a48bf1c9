// Shrinks a failure, keeping its kind and staying within the promise.
#pragma once

#include <functional>

#include "src/oracle/options.h"
#include "src/oracle/runners/runner.h"

namespace hypermatch {

// `failure` must have been seen in a new process. It gets fewer and smaller earlier cases too, and
// whatever is returned has also been seen in a new process. `go_on` is asked before each run.
ShrunkFailure ShrinkFailure(Runner& runner, ShrunkFailure failure, const ConformOptions& options,
                            const std::function<bool()>& go_on);

}  // namespace hypermatch
