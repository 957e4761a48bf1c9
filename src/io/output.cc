#include "src/io/output.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>
#include <utility>

#include "src/io/printable.h"
#include "src/system/system.h"

namespace hypermatch {
namespace {

constexpr std::size_t kBufferSize = 1 << 16;
constexpr mode_t kNewFileMode = 0666;

// With its final slash; empty for a bare name.
std::string DirectoryOf(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// The name that a write to `path` ends up at, which need not exist yet. Empty for the name of an
// open descriptor, whose holder would not see a file that replaced it.
std::string FollowLinks(std::string path) {
  constexpr int kMaxLinks = 40;
  for (int i = 0; i < kMaxLinks; ++i) {
    if (path.starts_with("/dev/fd/") || path.starts_with("/proc/")) return "";
    std::string link(PATH_MAX, '\0');
    const ssize_t size = readlink(path.c_str(), link.data(), link.size());
    if (size < 0) break;
    link.resize(static_cast<std::size_t>(size));
    path = link.starts_with('/') ? link : DirectoryOf(path).append(link);
  }
  return path;
}

// Standard output or error if that is this very file, else -1.
int StandardStreamOf(const struct stat& file) {
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat status {};
    if (fstat(stream, &status) == 0 && status.st_dev == file.st_dev &&
        status.st_ino == file.st_ino) {
      return stream;
    }
  }
  return -1;
}

// Calls `create` with new names beside `target` until one was free. Empty, with errno, on failure.
template <class Create>
std::string CreateBeside(const std::string& target, Create create) {
  static std::atomic<unsigned> count = 0;
  while (true) {
    std::string name = fmt::format("{}.hypermatch-{}-{}", DirectoryOf(target), getpid(), count++);
    if (create(name.c_str())) return name;
    if (errno != EEXIST) return "";
  }
}

// Only root can give a file away, but others may be able to keep its group. Some file systems have
// no owners or modes, and then there are none to keep.
void KeepOwnerAndMode(int descriptor, const struct stat& old) {
  for (const uid_t owner : {old.st_uid, static_cast<uid_t>(-1)}) {
    if (fchown(descriptor, owner, old.st_gid) == 0) break;
  }
  fchmod(descriptor, old.st_mode & 0777);
}

}  // namespace

OutputFile::OutputFile(const std::string& path)
    : name_(path == "-" ? "standard output" : Printable(path, /*keep_lines=*/false)) {
  struct stat status {};
  const bool exists = path != "-" && stat(path.c_str(), &status) == 0;
  if (path != "-" && !exists && (errno != ENOENT || path.empty())) Fail();
  if (const int stream = path == "-" ? STDOUT_FILENO
                         : exists    ? StandardStreamOf(status)
                                     : -1;
      stream >= 0) {
    descriptor_ = fcntl(stream, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  } else {
    if (!exists || S_ISREG(status.st_mode)) target_ = FollowLinks(path);
    if (target_.empty()) {
      descriptor_ = open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    } else if (!exists || access(path.c_str(), W_OK) == 0) {
      OpenTemporary();
      if (exists && descriptor_ >= 0) KeepOwnerAndMode(descriptor_, status);
    }
  }
  if (descriptor_ < 0) Fail();
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::OpenTemporary() {
  // A file with no name leaves nothing behind even if we are killed.
  descriptor_ = OpenNamelessFile(DirectoryOf(target_) + '.', kNewFileMode);
  if (descriptor_ >= 0) return;
  temporary_ = CreateBeside(target_, [&](const char* name) {
    descriptor_ = open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, kNewFileMode);
    return descriptor_ >= 0;
  });
}

void OutputFile::Write(std::string_view text) {
  if (buffer_.size() + text.size() < kBufferSize) {
    buffer_ += text;
    return;
  }
  Send(buffer_);
  buffer_.clear();
  Send(text);
}

void OutputFile::Commit() {
  Send(buffer_);
  buffer_.clear();
  if (!target_.empty() && temporary_.empty()) {
    temporary_ =
        CreateBeside(target_, [&](const char* name) { return GiveName(descriptor_, name); });
    if (temporary_.empty()) Fail();
  }
  if (close(std::exchange(descriptor_, -1)) != 0) Fail();
  if (!target_.empty() && std::rename(temporary_.c_str(), target_.c_str()) != 0) Fail();
  temporary_.clear();
}

void OutputFile::Send(std::string_view text) const {
  while (!text.empty()) {
    const ssize_t count = write(descriptor_, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EAGAIN) {  // whoever made the pipe made it non-blocking
      pollfd room = {descriptor_, POLLOUT, 0};
      poll(&room, 1, -1);
    } else if (errno != EINTR) {
      Fail();
    }
  }
}

void OutputFile::Fail() const {
  const int cause = errno;
  const std::string message = fmt::format("cannot write {}: {}", name_, std::strerror(cause));
  struct stat status {};
  if (cause == EPIPE && fstat(descriptor_, &status) == 0 &&
      StandardStreamOf(status) == STDOUT_FILENO) {
    throw OutputClosed(message);
  }
  throw IoError(message);
}

void WriteFile(const std::string& path, std::string_view text) {
  OutputFile file(path);
  file.Write(text);
  file.Commit();
}

void WriteStdout(std::string_view text) { WriteFile("-", text); }

}  // namespace hypermatch
