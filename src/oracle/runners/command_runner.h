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

// With this variable, glibc fills fresh and freed memory with a pattern, so that a solver which
// reads either does not pass by luck. Its value is the user's, or else a fixed one.
inline constexpr char kPerturb[] = "MALLOC_PERTURB_";
std::string PerturbValue();

}  // namespace hypermatch
