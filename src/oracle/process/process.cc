#include "src/oracle/process/process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <optional>
#include <stdexcept>
#include <string_view>
#include <system_error>

#include "src/io/errors.h"
#include "src/io/printable.h"
#include "src/oracle/process/interrupt.h"
#include "src/oracle/process/stopwatch.h"

namespace hypermatch {
namespace {

// The clock, the watched file and interrupts are looked at this often.
constexpr long kLongestWaitNs = 10'000'000;
constexpr long kShortestWaitNs = 50'000;
// After the program exits, a filter such as `tee` gets this long to pass on the last of its output.
constexpr double kGraceSeconds = 0.05;

std::string Cause(int error) { return std::generic_category().message(error); }

[[noreturn]] void SystemFailed(std::string_view what, int error = errno) {
  throw IoError(fmt::format("cannot {}: {}", what, Cause(error)));
}

class Descriptor {
 public:
  explicit Descriptor(int fd = -1) : fd_(fd) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { Reset(); }

  void Reset(int fd = -1) {
    if (fd_ >= 0) close(fd_);
    fd_ = fd;
  }
  int get() const { return fd_; }

 private:
  int fd_;
};

// One output of the program.
struct Capture {
  Capture() {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) SystemFailed("make a pipe");
    ours.Reset(ends[0]);
    theirs.Reset(ends[1]);
    if (fcntl(ours.get(), F_SETFL, O_NONBLOCK) != 0) SystemFailed("set up a pipe");
  }

  bool open() const { return ours.get() >= 0; }

  // False if nothing was waiting.
  bool ReadSome() {
    if (!open()) return false;
    std::array<char, 1 << 16> buffer;
    const ssize_t count = read(ours.get(), buffer.data(), buffer.size());
    if (count < 0 && errno != EAGAIN && errno != EINTR) SystemFailed("read the solver's output");
    if (count == 0) ours.Reset();
    if (count <= 0) return false;
    bytes.append(buffer.data(), static_cast<std::size_t>(count));
    total += static_cast<std::size_t>(count);
    return true;
  }

  void KeepLast(std::size_t count) {
    if (bytes.size() > count) bytes.erase(0, bytes.size() - count);
  }

  Descriptor ours;
  Descriptor theirs;
  std::string bytes;
  std::size_t total = 0;
};

std::vector<std::string> Environment(const std::vector<std::string>& overrides) {
  std::vector<std::string> all = overrides;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view inherited = *entry;
    const auto same_name = [&](std::string_view added) {
      return inherited.starts_with(added.substr(0, added.find('=') + 1));
    };
    if (std::none_of(overrides.begin(), overrides.end(), same_name)) all.emplace_back(inherited);
  }
  return all;
}

std::vector<char*> Pointers(std::vector<std::string>& strings) {
  std::vector<char*> pointers(strings.size() + 1, nullptr);
  for (std::size_t i = 0; i < strings.size(); ++i) pointers[i] = strings[i].data();
  return pointers;
}

[[noreturn]] void CannotStart(const std::string& program, int error) {
  const bool is_path = program.find('/') != std::string::npos;
  std::string_view hint;
  if (error == ENOEXEC) {
    hint = " (a script needs a #! line)";
  } else if (error == ENOENT && access(program.c_str(), F_OK) == 0) {
    hint = is_path ? " (the file exists, but not its interpreter)"
                   : " (put ./ before a program in the current directory)";
  }
  throw std::invalid_argument(fmt::format("cannot start '{}': {}{}", program, Cause(error), hint));
}

// `#!/usr/bin/env missing` and a missing shared library fail only after a successful exec, each
// with a code and a line of its own.
void RequireStarted(const std::string& program, const Finished& run) {
  if (run.ending != Ending::kExited || (run.code != 126 && run.code != 127)) return;
  const std::string_view line = std::string_view(run.err).substr(0, run.err.find('\n'));
  const bool from_launcher =
      line.starts_with("env: ") || line.starts_with("/usr/bin/env: ") ||
      line.find(": error while loading shared libraries: ") != std::string_view::npos;
  if (from_launcher && run.out.empty()) {
    throw std::invalid_argument(
        fmt::format("cannot start '{}': {}", program, Printable(line, /*keep_lines=*/false)));
  }
}

// The program and all that it starts. Its leader is reaped only after the group is killed, so the
// id cannot have passed to another process by then.
class ProcessGroup {
 public:
  ProcessGroup(const Launch& launch, const std::array<int, 3>& standard) {
    std::vector<std::string> words = launch.words;
    std::vector<std::string> environment = Environment(launch.environment);
    const std::vector<char*> argv = Pointers(words);
    const std::vector<char*> envp = Pointers(environment);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    int error = 0;
    for (int fd = 0; fd < 3 && error == 0; ++fd) {
      error = posix_spawn_file_actions_adddup2(&actions, standard.at(fd), fd);
    }
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigfillset(&signals);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(
        &attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    if (error == 0) {
      error = posix_spawnp(&leader_, argv[0], &actions, &attributes, argv.data(), envp.data());
    }
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) CannotStart(words[0], error);
  }
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;

  ~ProcessGroup() {
    kill(-leader_, SIGKILL);
    kill(leader_, SIGKILL);  // in case it has left its group
    while (waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  // If the leader has ended, says how in `finished`.
  bool HasEnded(Finished& finished) const {
    siginfo_t info = {};
    if (waitid(P_PID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG | WNOWAIT) != 0) {
      SystemFailed("wait for the solver");
    }
    if (info.si_pid == 0) return false;
    finished.ending = info.si_code == CLD_EXITED ? Ending::kExited : Ending::kSignalled;
    finished.code = info.si_status;
    return true;
  }

 private:
  pid_t leader_ = 0;
};

std::optional<Ending> Flood(const Launch& launch, const Capture& out, const Capture& err) {
  if (out.total > launch.max_bytes) return Ending::kFloodedOut;
  if (err.total > launch.max_bytes) return Ending::kFloodedErr;
  struct stat file = {};
  if (!launch.watched_path.empty() && stat(launch.watched_path.c_str(), &file) == 0 &&
      static_cast<std::size_t>(file.st_size) > launch.max_bytes) {
    return Ending::kFloodedFile;
  }
  return std::nullopt;
}

// Gathers output until the program ends or passes a limit.
Finished Watch(const Launch& launch, const ProcessGroup& group, Capture& out, Capture& err) {
  const Stopwatch clock;
  Finished finished;
  bool ended = false;
  for (long wait_ns = kShortestWaitNs;; wait_ns = std::min(2 * wait_ns, kLongestWaitNs)) {
    ThrowIfInterrupted();
    // The clock is read before the state, and the state before the pipes, so that a delay in this
    // thread neither makes a time-out nor loses output.
    const double now = clock.seconds();
    if (!ended) {
      finished.seconds = now;
      ended = group.HasEnded(finished);
    }
    const bool read_out = out.ReadSome();
    const bool read_err = err.ReadSome();
    err.KeepLast(kKeptErrBytes);
    if (const std::optional<Ending> flood = Flood(launch, out, err)) {
      finished.ending = *flood;
      return finished;
    }
    if (ended) {
      const double since = now - finished.seconds;
      const bool quiet = !read_out && !read_err;
      if (!out.open() && !err.open()) return finished;
      if (since > (quiet ? kGraceSeconds : kGraceSeconds + launch.timeout)) return finished;
    } else if (now > launch.timeout) {
      finished.ending = Ending::kTimedOut;
      return finished;
    }
    if (read_out || read_err) {
      wait_ns = kShortestWaitNs;
      continue;
    }
    pollfd pipes[] = {{out.ours.get(), POLLIN, 0}, {err.ours.get(), POLLIN, 0}};
    const timespec wait = {0, wait_ns};
    if (ppoll(pipes, 2, &wait, nullptr) > 0) wait_ns = kShortestWaitNs;
  }
}

}  // namespace

Finished RunProcess(const Launch& launch) {
  if (launch.words.empty()) throw std::invalid_argument("there is no command to run");
  ThrowIfInterrupted();
  const Descriptor input(open(launch.input_path.c_str(), O_RDONLY | O_CLOEXEC));
  if (input.get() < 0) SystemFailed("open the solver's input");
  Capture out;
  Capture err;
  const ProcessGroup group(launch, {input.get(), out.theirs.get(), err.theirs.get()});
  out.theirs.Reset();
  err.theirs.Reset();

  Finished finished = Watch(launch, group, out, err);
  finished.out = std::move(out.bytes);
  if (finished.out.size() > launch.max_bytes) finished.out.resize(launch.max_bytes);
  finished.err = std::move(err.bytes);
  RequireStarted(launch.words[0], finished);
  return finished;
}

}  // namespace hypermatch
