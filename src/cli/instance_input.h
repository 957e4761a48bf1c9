#pragma once

#include <optional>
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
  Instance Load();
  // After a rejection at the default epsilon: a note, if the instance's comments give another.
  void NoteOtherEpsilon() const;

  // Reads a second file. Refuses `-` if the instance is standard input too.
  Source ReadCompanion(const std::string& path) const;
  // Refuses an output path that would overwrite the instance.
  void RequireOtherFile(const std::string& output_path) const;

  const std::string& path() const { return path_; }

 private:
  std::string path_;
  ReadOptions options_;
  std::optional<Epsilon> recorded_epsilon_;
};

}  // namespace hypermatch
