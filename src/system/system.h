// What Linux does better than POSIX. linux.cc and posix.cc each define all of it.
#pragma once

#include <sys/types.h>

#include <cstddef>
#include <cstdio>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace hypermatch {

// Hints, which change nothing but speed.
void PreferHugePages(void* start, std::size_t bytes);
void KeepFreedMemory(int bytes);

// In bytes: that of the machine, or of the container if it has less. SIZE_MAX if unknown.
std::size_t MemoryOfMachine();

// A descriptor on which every read and write fails.
int OpenUselessDescriptor();

// A file to write, which vanishes with the process unless it is given a name. -1 if the system or
// the directory has no such files.
int OpenNamelessFile(const std::string& directory, mode_t mode);
// False, with errno, on failure.
bool GiveName(int nameless, const char* path);

// A C stream that hands what is written to a function: as it comes, or else from a temporary file
// when it is closed.
class SinkStream {
 public:
  // `sink` must not throw.
  explicit SinkStream(std::function<void(std::string_view)> sink) : sink_(std::move(sink)) {}
  SinkStream(const SinkStream&) = delete;
  SinkStream& operator=(const SinkStream&) = delete;
  ~SinkStream() {
    if (file_ != nullptr) std::fclose(file_);
  }

  // Call it once. Null, with errno, on failure.
  std::FILE* Open();
  // Whether the sink got every byte.
  bool Close();

 private:
  std::function<void(std::string_view)> sink_;
  std::FILE* file_ = nullptr;
};

}  // namespace hypermatch
