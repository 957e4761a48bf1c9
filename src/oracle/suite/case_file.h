// Where cases come from: the generated suite, or files. As a file, a case is a native instance
// under comments that say how to run it again.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "src/oracle/options.h"

namespace hypermatch {

struct CaseList {
  std::vector<Case> cases;  // small first
  // By id, what a saved failure needs its process to have had before it.
  std::map<std::string, std::vector<Case>> earlier = {};
  std::vector<std::string> paths = {};  // every file that was read
  std::vector<std::string> notes = {};
};

// Throws IoError and ParseError, and std::invalid_argument if the options choose no case, or a file
// that is not known to be within the promise.
CaseList ChooseCases(const ConformOptions& options);

// The instances in a directory, or else the path itself.
std::vector<std::string> InstancesAt(const std::string& path);

// Throws std::invalid_argument, with `name`, unless the case is known to be within the promise.
void RequireWithin(Promise promise, Case& c, std::string_view name);

// `remark` is for people, and may hold anything.
std::string WriteCase(const Case& c, std::string_view remark, std::span<const Case> earlier);

// What a persistent solver is sent.
std::string PersistentRequest(const Case& c);

// The condition is too hard to prove again, so a file records it, tied to the instance and epsilon
// that it was proved for. Trusting it can fail a right solver but never pass a wrong one. Whether
// a perfect matching exists could, so that is never read back.
std::string ConditionStamp(const Hypergraph& h, Epsilon epsilon);

}  // namespace hypermatch
