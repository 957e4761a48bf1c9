// Leaves each failure on disk, with the commands that show it again.
#pragma once

#include <string>
#include <vector>

#include "src/oracle/options.h"
#include "src/oracle/runners/command_runner.h"

namespace hypermatch {

struct SaveOptions {
  std::vector<std::string> inputs;  // files that must not be overwritten
  SolverCommand command = {};       // with no words for a function
  std::string program = {};         // how hypermatch was called
};

// Writes ID.hm, ID.in, ID.out, ID.err and ID.trace, or for an exact-cover problem ID.dlx and
// ID.earlier in place of the first, to `options.out` for each shrunk failure, and notes that in the
// report. Makes the directory only if there is one. Throws IoError.
void SaveFailures(const ConformOptions& options, const SaveOptions& save, ConformReport& report);

}  // namespace hypermatch
