// Leaves each failure on disk, with the commands that show it again.
#pragma once

#include <string>
#include <vector>

#include "src/oracle/conform/campaign.h"

namespace hypermatch {

struct SaveOptions {
  std::string directory;
  std::string program;              // how hypermatch was called
  std::vector<std::string> inputs;  // files that must not be overwritten
};

// Writes ID.hm, ID.out, ID.err and ID.trace for each failure, and notes it in its report. Makes
// the directory only if there is one. Throws IoError.
void SaveFailures(const Subject& subject, const SaveOptions& options,
                  std::vector<CaseReport>& reports);

}  // namespace hypermatch
