#include "src/cli/instance_input.h"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <stdexcept>
#include <utility>

#include "src/cli/console.h"
#include "src/formats/foreign/read.h"
#include "src/io/errors.h"
#include "src/oracle/suite/case_file.h"

namespace hypermatch {

void InstanceInput::Declare(Flags& flags) {
  flags.Positional("INSTANCE", path_, "The hypergraph; - is standard input");
  flags.Option("--format", "FORMAT", options_.format,
               "native, mtx, dlx or hif (default: by content); dlx1 and xc are DLX's dialects");
  flags.Repeated("--side-a", "GLOB", options_.side_a,
                 "DLX and HIF: the names that form A; may be repeated");
  flags.Switch("--transpose", options_.transpose, "Matrix Market: the columns are A");
  flags.Switch("--keep-zeros", options_.keep_zeros, "Matrix Market: stored zeros are edges");
}

Instance InstanceInput::Load() {
  Source source = ReadInstanceSource(path_, options_);
  try {
    Recorded recorded;
    ReadComments(source, recorded);
    recorded_epsilon_ = recorded.epsilon;
  } catch (const ParseError&) {
    recorded_epsilon_.reset();  // here it is only a comment
  }
  Instance instance = ReadInstance(std::move(source), options_);
  for (const std::string& note : instance.notes) PrintNote(note);
  return instance;
}

void InstanceInput::NoteOtherEpsilon() const {
  if (!recorded_epsilon_ || recorded_epsilon_ == Epsilon()) return;
  PrintNote(fmt::format(
      "this was judged at epsilon = {}, but the instance's comment suggests {}--epsilon {}",
      Epsilon().ToString(), recorded_epsilon_->is_miniature() ? "--miniature " : "",
      recorded_epsilon_->ToString()));
}

Source InstanceInput::ReadCompanion(const std::string& path) const {
  if (path == "-" && path_ == "-") {
    throw std::invalid_argument("only one of the two files can be standard input");
  }
  return ReadSource(path);
}

void InstanceInput::RequireOtherFile(const std::string& output_path) const {
  struct stat input {};
  struct stat output {};
  const int found = path_ == "-" ? fstat(STDIN_FILENO, &input) : stat(path_.c_str(), &input);
  if (found != 0 || stat(output_path.c_str(), &output) != 0 || !S_ISREG(input.st_mode)) return;
  if (input.st_dev == output.st_dev && input.st_ino == output.st_ino) {
    throw std::invalid_argument(output_path + ": writing here would overwrite the instance");
  }
}

}  // namespace hypermatch
