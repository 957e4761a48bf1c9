// Which cases a run has: those of the generated suite, or those of files.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "src/oracle/options.h"

namespace hypermatch {

struct CaseList {
  std::vector<Case> cases;              // small first
  std::vector<std::string> paths = {};  // every file that was read
  std::vector<std::string> notes = {};
  std::size_t left_out = 0;  // cases that the options choose, but that are past their limits
};

// Throws IoError and ParseError, and std::invalid_argument if the options choose no case, or a file
// that is not known to be within the promise.
CaseList ChooseCases(const ConformOptions& options);

// The instances in a directory, or else the path itself.
std::vector<std::string> InstancesAt(const std::string& path);

// Throws std::invalid_argument, with `name`, unless the case is known to be within the promise.
void RequireWithin(Promise promise, Case& c, std::string_view name);

}  // namespace hypermatch
