// An exported suite: each case as a solver gets it, and a manifest with all else that is known.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "src/oracle/suite/suite.h"

namespace hypermatch {

// What a manifest, or a file's comments, say of how to run it.
struct Recorded {
  std::string family = "files";
  std::optional<Epsilon> epsilon = {};
  std::string condition_stamp = {};
  bool stress = false;
};

using Manifest = std::map<std::string, Recorded>;  // by the file's name

// Empty if the directory has no manifest.json, or has some other program's. Throws IoError, and
// ParseError for one of ours that is damaged.
Manifest ReadManifest(const std::string& directory);

std::string ManifestJson(const std::vector<Case>& cases, Promise promise);

// Removes the files of an earlier export, and writes ID.hm or ID.dlx for each case and then
// manifest.json. Returns the other instances in the directory, which it leaves alone.
std::vector<std::string> ExportCases(const std::vector<Case>& cases, Promise promise,
                                     const std::string& directory);

}  // namespace hypermatch
