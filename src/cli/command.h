#pragma once

#include <memory>
#include <string>
#include <vector>

#include "src/cli/flags.h"

namespace hypermatch {

enum class Exit {
  kOk = 0,
  kWrong = 1,      // the answer, trace or implementation is wrong
  kUsage = 2,      // or bad input, or a failed write
  kUndecided = 3,  // out of time or memory
  kInternal = 4,   // one of our own invariants failed
};

// Run may throw: main turns each kind of exception into a message and its exit code.
class Command {
 public:
  virtual ~Command() = default;
  virtual void Declare(Flags& flags) = 0;
  virtual Exit Run() = 0;
  // What to print on standard output if Run gives up for this reason, such as `s UNKNOWN`.
  virtual std::string Undecided(const std::string& /*reason*/) const { return {}; }
};

struct NamedCommand {
  std::string name;
  std::string summary;
  std::unique_ptr<Command> command;
};

// The command that the arguments name, with its flags filled in; or null after printing the help
// or the version. Throws std::invalid_argument for bad usage.
Command* ParseCommandLine(const std::vector<NamedCommand>& commands, int argc,
                          const char* const* argv);

}  // namespace hypermatch
