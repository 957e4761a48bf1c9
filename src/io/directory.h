// The little that conform needs of directories. All of it throws IoError.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hypermatch {

// A new, private directory under $TMPDIR that goes, with all in it, when this object does.
class ScratchDirectory {
 public:
  ScratchDirectory();
  ScratchDirectory(const ScratchDirectory&) = delete;
  ScratchDirectory& operator=(const ScratchDirectory&) = delete;
  ~ScratchDirectory();

  // Absolute, so it is still right after the solver changes directory.
  const std::string& path() const { return path_; }

 private:
  std::string path_;
};

// Never starts with `-`, so it is safe as an argument.
std::string JoinPath(std::string_view directory, std::string_view name);
// With its parents. It may exist already.
void MakeDirectory(const std::string& path);
void RemoveIfThere(const std::string& path);
// Even if it is a directory with something in it.
void RemoveTree(const std::string& path);
// The paths of its entries, sorted.
std::vector<std::string> ListDirectory(const std::string& path);

bool IsDirectory(const std::string& path);
bool IsRegularFile(const std::string& path);
bool IsSameFile(const std::string& x, const std::string& y);

}  // namespace hypermatch
