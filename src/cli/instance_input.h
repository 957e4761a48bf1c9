#pragma once

#include <string>

#include "src/cli/flags.h"
#include "src/formats/instance.h"
#include "src/io/source.h"

namespace hypermatch {

// The INSTANCE argument, with the flags that say how to read it.
class InstanceInput {
 public:
  void Declare(Flags& flags);
  // Prints the reader's notes on standard error.
  Instance Load() const;

  // Reads a second file. Refuses `-` if the instance is standard input too.
  Source ReadCompanion(const std::string& path) const;
  // Refuses an output path that would overwrite the instance.
  void RequireOtherFile(const std::string& output_path) const;

  const std::string& path() const { return path_; }

 private:
  std::string path_;
  ReadOptions options_;
};

}  // namespace hypermatch
