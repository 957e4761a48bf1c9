#include "src/system/system.h"
#include "src/system/which.h"

#ifndef HYPERMATCH_LINUX

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdint>

namespace hypermatch {

void PreferHugePages(void*, std::size_t) {}

void KeepFreedMemory(int) {}

std::size_t MemoryOfMachine() {
#ifdef _SC_PHYS_PAGES
  if (const long pages = sysconf(_SC_PHYS_PAGES); pages > 0) {
    return static_cast<std::size_t>(pages) * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  }
#endif
  return SIZE_MAX;
}

int OpenUselessDescriptor() { return open("/", O_RDONLY); }

int OpenNamelessFile(const std::string&, mode_t) { return -1; }

bool GiveName(int, const char*) {
  errno = ENOTSUP;
  return false;
}

// Not open_memstream, which has no bound, and can drop bytes without a word when memory runs out.
std::FILE* SinkStream::Open() {
  file_ = std::tmpfile();
  if (file_ != nullptr) fcntl(fileno(file_), F_SETFD, FD_CLOEXEC);
  return file_;
}

bool SinkStream::Close() {
  if (std::fseek(file_, 0, SEEK_SET) != 0) return false;
  std::array<char, 1 << 16> block;
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file_)) {
    sink_({block.data(), count});
  }
  const bool is_whole = std::ferror(file_) == 0;
  std::fclose(std::exchange(file_, nullptr));
  return is_whole;
}

}  // namespace hypermatch

#endif
