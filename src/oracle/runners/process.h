// Runs a program that may misbehave: no shell, bounded time, bounded output.
#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "src/oracle/runners/group.h"

namespace hypermatch {

struct Launch {
  std::vector<std::string> words;
  std::vector<std::string> environment = {};  // NAME=VALUE, over those that we inherited
  std::string input_path = {};                // standard input; if empty, what Exchange sends
  std::string watched_path = {};  // a file that the program writes, bounded as its output is
  std::size_t max_bytes = std::size_t{1} << 20;  // for each output, in each call
};

enum class Ending {
  kReplied,
  kExited,
  kSignalled,
  kTimedOut,
  kFloodedOut,
  kFloodedErr,
  kFloodedFile
};

struct Finished {
  Ending ending = Ending::kExited;
  int code = 0;          // the exit code, or the signal
  std::string out = {};  // at most max_bytes
  std::string err = {};  // if it is over 64,000 bytes, its start and its end
  double seconds = 0;    // by the SolverClock, as time-outs are
};

// The program's whole process group is killed when this object goes. All of it throws
// std::invalid_argument if the program cannot start, IoError if the system fails us, and
// Interrupted.
class Process {
 public:
  // `witness` has the action ProcessGroup::kKill.
  Process(Launch launch, const Witness& witness);

  // Sends `input`, and returns the output before the next line `end`. After any ending but
  // kReplied, the process is of no more use.
  Finished Exchange(std::string_view input, double timeout);
  // Ends its input, and returns its output up to its exit.
  Finished Wait(double timeout);

 private:
  struct Capture {
    bool open() const { return pipe.read_end.get() >= 0; }
    // False if nothing was waiting.
    bool ReadSome();

    Pipe pipe;
    std::string bytes;
    std::size_t total = 0;
  };

  bool WriteSome();
  bool FindEndLine();
  std::optional<Ending> Flood() const;
  bool Await(std::chrono::microseconds longest) const;
  Finished Watch(double timeout, bool until_end_line);
  Finished Collect(Finished finished);

  Launch launch_;
  Pipe in_;  // we keep the read end open too, so no write raises SIGPIPE
  std::string input_;
  std::size_t sent_ = 0;
  Capture out_;
  Capture err_;
  std::size_t line_start_ = 0;  // in out_, of the line that FindEndLine has come to
  std::size_t scanned_ = 0;
  bool after_cr_ = false;  // the last `end` had a CR, so an LF may belong to it
  std::optional<ProcessGroup> group_;
};

}  // namespace hypermatch
