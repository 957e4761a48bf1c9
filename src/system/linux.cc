#include "src/system/system.h"
#include "src/system/which.h"

#ifdef HYPERMATCH_LINUX

#include <fcntl.h>
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <memory>

namespace hypermatch {

void PreferHugePages(void* start, std::size_t bytes) {
  constexpr std::size_t kPage = std::size_t{2} << 20;
  if (std::align(kPage, kPage, start, bytes)) madvise(start, bytes - bytes % kPage, MADV_HUGEPAGE);
}

void KeepFreedMemory([[maybe_unused]] int bytes) {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, bytes);
  mallopt(M_TRIM_THRESHOLD, bytes);
#endif
}

std::size_t MemoryOfMachine() {
  const long pages = sysconf(_SC_PHYS_PAGES);
  std::size_t bytes =
      pages > 0 ? static_cast<std::size_t>(pages) * static_cast<std::size_t>(getpagesize())
                : SIZE_MAX;
  for (const char* path :
       {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    if (std::size_t limit = 0; std::ifstream(path) >> limit) bytes = std::min(bytes, limit);
  }
  return bytes;
}

int OpenUselessDescriptor() { return open("/", O_PATH); }

int OpenNamelessFile(const std::string& directory, mode_t mode) {
  if (access("/proc/self/fd", X_OK) != 0) return -1;  // it could never be given a name
  return open(directory.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
}

bool GiveName(int nameless, const char* path) {
  const std::string self = "/proc/self/fd/" + std::to_string(nameless);
  return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

std::FILE* SinkStream::Open() {
  cookie_io_functions_t functions{};
  functions.write = [](void* self, const char* bytes, std::size_t size) {
    static_cast<SinkStream*>(self)->sink_({bytes, size});
    return static_cast<ssize_t>(size);
  };
  file_ = fopencookie(this, "w", functions);
  return file_;
}

bool SinkStream::Close() { return std::fclose(std::exchange(file_, nullptr)) == 0; }

}  // namespace hypermatch

#endif
