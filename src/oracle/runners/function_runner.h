// A solver that is a C++ function.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "src/io/text_out.h"
#include "src/oracle/options.h"
#include "src/oracle/runners/runner.h"

namespace hypermatch {

// What it writes meets the same judge as a program's text: its steps as a trace if it returns an
// answer, and otherwise its answer.
using CaseFunction = std::function<std::optional<Answer>(const Case&, const TextSink& write)>;

// `function` and `options` must outlive the runner.
std::unique_ptr<Runner> FunctionRunner(const CaseFunction& function, bool traces,
                                       const ConformOptions& options);

}  // namespace hypermatch
