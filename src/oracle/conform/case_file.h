// A case as a file: a native instance, under comments that say how to run it again.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "src/oracle/families/suite.h"

namespace hypermatch {

// `remark` is for people, and may hold anything.
std::string WriteCase(const Case& c, std::string_view remark);

struct CaseFiles {
  std::vector<Case> cases;         // small first
  std::vector<std::string> paths;  // every file that was read
  std::vector<std::string> notes;  // from the readers
};

// Each path is an instance in any format, or a directory of them. Of `options`, the seed and the
// number of cases play no part. Throws IoError and ParseError, and std::invalid_argument for an
// instance that is not known to be within the promise.
CaseFiles ReadCases(const std::vector<std::string>& paths, const SuiteOptions& options);

// Writes ID.hm for each case, and last of all manifest.json.
void ExportCases(const std::vector<Case>& cases, Promise promise, const std::string& directory);

}  // namespace hypermatch
