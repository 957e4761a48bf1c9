// A solver that is a program.
#pragma once

#include <cstddef>
#include <memory>

#include "src/oracle/runners/runner.h"
#include "src/oracle/runners/words.h"

namespace hypermatch {

struct SolverCommand {
  Words words = {};
  bool persistent = false;
};

// Its methods throw what Process throws.
std::unique_ptr<Runner> CommandRunner(const SolverCommand& command, std::size_t max_output_mib);

}  // namespace hypermatch
