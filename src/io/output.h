// Writing that either succeeds whole or throws IoError.
#pragma once

#include <string>
#include <string_view>

#include "src/io/errors.h"

namespace hypermatch {

// A regular file appears, or is replaced, only at Commit; a symbolic link to it stays a link.
// `-` is standard output. That, devices and pipes are written as the text comes.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  // Buffered, so it is cheap to call for each line.
  void Write(std::string_view text);
  // Call once, last.
  void Commit();

 private:
  void OpenTemporary();
  void Send(std::string_view text) const;
  [[noreturn]] void Fail() const;

  std::string name_;       // for messages
  std::string target_;     // the regular file to replace, or empty to write in place
  std::string temporary_;  // what the text is called until then, once it has a name
  int descriptor_ = -1;
  std::string buffer_;
};

void WriteFile(const std::string& path, std::string_view text);
// Unbuffered: the text is out when this returns.
void WriteStdout(std::string_view text);

}  // namespace hypermatch
