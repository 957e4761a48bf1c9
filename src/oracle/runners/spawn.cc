#include "src/oracle/runners/spawn.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <mutex>
#include <stdexcept>
#include <system_error>

#include "src/io/errors.h"

extern "C" char** environ;

namespace hypermatch {
namespace {

// No program may start between the making of a pipe and the marking of its ends.
std::mutex inheritance;

std::string Cause(int error) { return std::generic_category().message(error); }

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

}  // namespace

void SystemFailed(std::string_view what, int error) {
  throw IoError(fmt::format("cannot {}: {}", what, Cause(error)));
}

void Descriptor::Reset(int fd) {
  if (fd_ >= 0) close(fd_);
  fd_ = fd;
}

Pipe::Pipe(Kind kind) {
  const std::lock_guard lock(inheritance);
  int ends[2];
  if ((kind == kSocket ? socketpair(AF_UNIX, SOCK_STREAM, 0, ends) : pipe(ends)) != 0) {
    SystemFailed("make a pipe");
  }
  read_end.Reset(ends[0]);
  write_end.Reset(ends[1]);
  for (const int end : ends) {
    if (fcntl(end, F_SETFD, FD_CLOEXEC) != 0) SystemFailed("set up a pipe");
  }
}

pid_t Spawn(std::vector<std::string> words, const std::vector<std::string>& variables,
            const std::array<int, 3>& standard) {
  if (words.empty()) throw std::invalid_argument("there is no command to run");
  std::vector<std::string> environment = Environment(variables);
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
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
  pid_t leader = 0;
  if (error == 0) {
    const std::lock_guard lock(inheritance);
    error = posix_spawnp(&leader, argv[0], &actions, &attributes, argv.data(), envp.data());
  }
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) CannotStart(words[0], error);
  return leader;
}

void Reap(pid_t child) {
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
  }
}

}  // namespace hypermatch
