// A program and all that it starts, as the operating system sees them.
#pragma once

#include <sys/types.h>

#include <array>
#include <cerrno>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hypermatch {

// Throws IoError: "cannot WHAT: CAUSE".
[[noreturn]] void SystemFailed(std::string_view what, int error = errno);

class Descriptor {
 public:
  explicit Descriptor(int fd = -1) : fd_(fd) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { Reset(); }

  void Reset(int fd = -1);
  int get() const { return fd_; }

 private:
  int fd_;
};

struct Pipe {
  Pipe();
  Descriptor read_end;
  Descriptor write_end;
};

struct ExitStatus {
  bool signalled = false;
  int code = 0;  // the exit code, or the signal
};

struct Activity {
  double cpu_seconds = 0;  // so far
  bool runnable = false;   // some thread is running, or waits only for a processor or the disk
};

// The leader is reaped only after the group is killed, so its id cannot have passed to another
// process by then.
class ProcessGroup {
 public:
  // `variables` are NAME=VALUE, over those that we inherited, and `standard` the descriptors that
  // become 0, 1 and 2. Throws std::invalid_argument if the program cannot start.
  ProcessGroup(std::vector<std::string> words, const std::vector<std::string>& variables,
               const std::array<int, 3>& standard);
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;
  ~ProcessGroup();

  // How the leader ended, if it has.
  std::optional<ExitStatus> Ended() const;
  // Without /proc, the group always seems idle.
  Activity Sample() const;

 private:
  pid_t leader_ = 0;
};

}  // namespace hypermatch
