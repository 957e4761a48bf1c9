#include "src/system/activity.h"

#include "src/system/which.h"

#ifdef HYPERMATCH_LINUX

#include <dirent.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <memory>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace hypermatch {
namespace {

// The entries of a directory that are numbers.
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

// Empty if its thread has gone.
std::string ReadSmall(const std::string& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return "";
  std::array<char, 1024> buffer;
  const ssize_t size = read(file, buffer.data(), buffer.size());
  close(file);
  return {buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0))};
}

// The first fields of a `stat` file, which proc(5) describes.
struct Stat {
  explicit Stat(const std::string& directory) {
    const std::string text = ReadSmall(directory + "/stat");
    std::from_chars(text.data(), text.data() + text.size(), id);
    // The second field is the program's name, in brackets, and may hold anything.
    std::istringstream(text.substr(text.rfind(')') + 1)) >> state >> parent;
  }

  pid_t id = 0;
  char state = 0;
  pid_t parent = 0;
};

void AddThreads(pid_t process, Activity& activity) {
  for (const pid_t thread : NumberedEntries(fmt::format("/proc/{}/task", process))) {
    const std::string directory = fmt::format("/proc/{}/task/{}", process, thread);
    long long ran_ns = 0;
    long long queued_ns = 0;
    if (!(std::istringstream(ReadSmall(directory + "/schedstat")) >> ran_ns >> queued_ns)) continue;
    const char state = Stat(directory).state;
    activity[thread] = {.runnable = state == 'R' || state == 'D',
                        .ran = static_cast<double>(ran_ns) / 1e9,
                        .queued = static_cast<double>(queued_ns) / 1e9};
  }
}

std::vector<pid_t> Members(pid_t group) {
  // Some kernels have the file, and fill it with zeros.
  static const bool is_counted = !ReadSmall("/proc/self/schedstat").starts_with("0 0 0");
  if (!is_counted) return {};
  std::vector<pid_t> members = NumberedEntries("/proc");
  std::erase_if(members, [&](pid_t pid) { return pid != group && getpgid(pid) != group; });
  return members;
}

}  // namespace

Activity ActivityOfGroup(pid_t leader) {
  Activity activity;
  for (const pid_t process : Members(leader)) AddThreads(process, activity);
  return activity;
}

Activity ActivityOfThisProgram() {
  std::map<pid_t, pid_t> parents;
  for (const pid_t process : Members(getpgrp())) {
    parents[process] = Stat(fmt::format("/proc/{}", process)).parent;
  }
  if (parents.erase(getpid()) == 0) return {};

  Activity activity;
  std::vector<pid_t> family = {getpid()};
  for (std::size_t i = 0; i < family.size(); ++i) {
    AddThreads(family[i], activity);
    for (const auto& [process, parent] : parents) {
      if (parent == family[i]) family.push_back(process);
    }
  }
  activity.erase(Stat("/proc/thread-self").id);
  return activity;
}

}  // namespace hypermatch

#else

namespace hypermatch {

Activity ActivityOfGroup(pid_t) { return {}; }

Activity ActivityOfThisProgram() { return {}; }

}  // namespace hypermatch

#endif
