#include "src/io/directory.h"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "src/io/errors.h"

namespace hypermatch {
namespace {

namespace fs = std::filesystem;

void Require(const std::error_code& error, std::string_view action, std::string_view path) {
  if (error) throw IoError(fmt::format("cannot {} {}: {}", action, path, error.message()));
}

}  // namespace

ScratchDirectory::ScratchDirectory() {
  const char* const chosen = std::getenv("TMPDIR");
  const std::string parent = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  std::error_code error;
  path_ = JoinPath(fs::absolute(parent, error).string(), "hypermatch-XXXXXX");
  if (!error && mkdtemp(path_.data()) == nullptr) error.assign(errno, std::generic_category());
  Require(error, "make a temporary directory in", parent);
}

ScratchDirectory::~ScratchDirectory() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string JoinPath(std::string_view directory, std::string_view name) {
  return fmt::format("{}{}{}{}", directory.starts_with('-') ? "./" : "", directory,
                     directory.ends_with('/') ? "" : "/", name);
}

void MakeDirectory(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  Require(error, "make the directory", path);
}

void RemoveIfThere(const std::string& path) {
  std::error_code error;
  fs::remove(path, error);
  Require(error, "remove", path);
}

void RemoveTree(const std::string& path) {
  std::error_code error;
  fs::remove_all(path, error);
  Require(error, "remove", path);
}

std::vector<std::string> ListDirectory(const std::string& path) {
  std::vector<std::string> paths;
  std::error_code error;
  for (fs::directory_iterator entry(path, error), end; !error && entry != end;
       entry.increment(error)) {
    paths.push_back(JoinPath(path, entry->path().filename().string()));
  }
  Require(error, "list", path);
  std::sort(paths.begin(), paths.end());
  return paths;
}

bool IsDirectory(const std::string& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

bool IsRegularFile(const std::string& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

bool IsSameFile(const std::string& x, const std::string& y) {
  std::error_code ignored;
  return fs::equivalent(x, y, ignored);
}

}  // namespace hypermatch
