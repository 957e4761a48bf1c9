// Starts a program, and makes the pipes to it.
#pragma once

#include <sys/types.h>

#include <array>
#include <cerrno>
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

// No program that Spawn starts, from any thread, gets an end that it was not given.
struct Pipe {
  enum Kind { kPlain, kSocket };
  explicit Pipe(Kind kind = kPlain);

  Descriptor read_end;
  Descriptor write_end;
};

// Starts the program as the leader of a new process group. `variables` are NAME=VALUE, over those
// that we inherited, and `standard` the descriptors that become 0, 1 and 2. Throws
// std::invalid_argument if the program cannot start.
pid_t Spawn(std::vector<std::string> words, const std::vector<std::string>& variables,
            const std::array<int, 3>& standard);

// Waits until the child has ended, and frees its id.
void Reap(pid_t child);

}  // namespace hypermatch
