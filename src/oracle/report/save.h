// Leaves each failure on disk, with the commands that show it again.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "src/oracle/options.h"
#include "src/oracle/runners/command_runner.h"

namespace hypermatch {

struct SaveOptions {
  std::vector<std::string> inputs;     // files that must not be overwritten
  SolverCommand command = {};          // with no words for a function
  std::string program = "hypermatch";  // how hypermatch was called
};

// Writes ID.hm, ID.in, ID.out, ID.err and ID.trace, or for an exact-cover problem ID.dlx and
// ID.earlier in place of the first, to `options.out` for each shrunk failure, and notes that in the
// report. Makes the directory only if there is one. Throws IoError.
void SaveFailures(const ConformOptions& options, const SaveOptions& save, ConformReport& report);

// Saves failures during a run, so that none is lost if the run is killed.
class EarlySaves {
 public:
  // Both must outlive this.
  EarlySaves(const ConformOptions& options, const SaveOptions& save)
      : options_(options), save_(save) {}

  // Replaces what was saved for that case.
  void Save(CaseReport report);
  // Removes the files of failures that turned out to repeat another, unless they are older.
  void RemoveRepeats(const ConformReport& report) const;

 private:
  const ConformOptions& options_;
  const SaveOptions& save_;
  std::set<std::string> new_stems_;
};

}  // namespace hypermatch
