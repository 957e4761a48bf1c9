#include "src/oracle/runners/group.h"

#include <dirent.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <csignal>
#include <memory>
#include <stdexcept>
#include <system_error>

#include "src/io/errors.h"

namespace hypermatch {
namespace {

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

// The entries of a directory of /proc that are numbers.
std::vector<pid_t> NumberedEntries(const std::string& path) {
  std::vector<pid_t> numbers;
  const std::unique_ptr<DIR, int (*)(DIR*)> directory(opendir(path.c_str()), closedir);
  if (!directory) return numbers;
  while (const dirent* const entry = readdir(directory.get())) {
    const std::string_view name = entry->d_name;
    pid_t number = 0;
    std::from_chars(name.data(), name.data() + name.size(), number);
    if (number > 0) numbers.push_back(number);
  }
  return numbers;
}

// From the `stat` file of a process or a thread, which proc(5) describes. Idle if it has gone.
Activity ReadActivity(const std::string& directory) {
  const Descriptor file(open((directory + "/stat").c_str(), O_RDONLY | O_CLOEXEC));
  std::array<char, 1024> buffer;
  const ssize_t size = read(file.get(), buffer.data(), buffer.size());
  std::string_view rest(buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  // The second field is the program's name, in brackets, and may hold anything.
  const std::size_t name_end = rest.rfind(") ");
  if (name_end == std::string_view::npos) return {};
  rest.remove_prefix(name_end + 2);

  Activity activity{.runnable = rest.starts_with('R') || rest.starts_with('D')};
  constexpr int kUtime = 14;  // then stime, and both again for the children that it has reaped
  for (int field = 3; field < kUtime + 4; ++field) {
    long ticks = 0;
    if (field >= kUtime) std::from_chars(rest.data(), rest.data() + rest.size(), ticks);
    activity.cpu_seconds += static_cast<double>(ticks) / static_cast<double>(sysconf(_SC_CLK_TCK));
    rest.remove_prefix(rest.find(' ') + 1);
  }
  return activity;
}

}  // namespace

void SystemFailed(std::string_view what, int error) {
  throw IoError(fmt::format("cannot {}: {}", what, Cause(error)));
}

void Descriptor::Reset(int fd) {
  if (fd_ >= 0) close(fd_);
  fd_ = fd;
}

Pipe::Pipe() {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) SystemFailed("make a pipe");
  read_end.Reset(ends[0]);
  write_end.Reset(ends[1]);
}

ProcessGroup::ProcessGroup(std::vector<std::string> words,
                           const std::vector<std::string>& variables,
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
  if (error == 0) {
    error = posix_spawnp(&leader_, argv[0], &actions, &attributes, argv.data(), envp.data());
  }
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) CannotStart(words[0], error);
}

ProcessGroup::~ProcessGroup() {
  kill(-leader_, SIGKILL);
  kill(leader_, SIGKILL);  // in case it has left its group
  while (waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

std::optional<ExitStatus> ProcessGroup::Ended() const {
  siginfo_t info = {};
  if (waitid(P_PID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG | WNOWAIT) != 0) {
    SystemFailed("wait for the solver");
  }
  if (info.si_pid == 0) return std::nullopt;
  return ExitStatus{.signalled = info.si_code != CLD_EXITED, .code = info.si_status};
}

Activity ProcessGroup::Sample() const {
  Activity total;
  for (const pid_t pid : NumberedEntries("/proc")) {
    if (pid != leader_ && getpgid(pid) != leader_) continue;
    const std::string process = fmt::format("/proc/{}", pid);
    const Activity activity = ReadActivity(process);
    total.cpu_seconds += activity.cpu_seconds;
    // A process has the time of all its threads, but the state of the first.
    total.runnable = total.runnable || activity.runnable ||
                     std::ranges::any_of(NumberedEntries(process + "/task"), [&](pid_t thread) {
                       return ReadActivity(fmt::format("{}/task/{}", process, thread)).runnable;
                     });
  }
  return total;
}

}  // namespace hypermatch
