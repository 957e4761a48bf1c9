// Runs a program that may misbehave: no shell, bounded time, bounded output.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace hypermatch {

struct Launch {
  std::vector<std::string> words;
  std::vector<std::string> environment = {};  // NAME=VALUE, over those that we inherited
  // Standard input is a file and not a pipe, so a program that never reads it blocks nobody.
  std::string input_path = "/dev/null";
  std::string watched_path = {};  // a file that the program writes, bounded as its output is
  double timeout = 10;            // seconds
  std::size_t max_bytes = std::size_t{1} << 20;  // for each output
};

enum class Ending { kExited, kSignalled, kTimedOut, kFloodedOut, kFloodedErr, kFloodedFile };

struct Finished {
  Ending ending = Ending::kExited;
  int code = 0;     // the exit code, or the signal
  std::string out;  // at most max_bytes
  std::string err;  // its last kKeptErrBytes
  double seconds = 0;
};

inline constexpr std::size_t kKeptErrBytes = std::size_t{64} << 10;

// However this ends, the program's whole process group is killed. Throws std::invalid_argument if
// the program cannot start, IoError if the system fails us, and Interrupted. Thread-safe.
Finished RunProcess(const Launch& launch);

}  // namespace hypermatch
