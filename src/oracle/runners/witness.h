// Does one last thing if this program dies, even of SIGKILL, and needs no signal handler for it.
#pragma once

#include <string>
#include <string_view>

#include "src/oracle/runners/spawn.h"

namespace hypermatch {

// It is a waiting `/bin/sh`. Where there is none, it does nothing.
class Witness {
 public:
  // `action` is shell code. It finds the last note in $note, and prints to our standard error.
  explicit Witness(std::string_view action);
  Witness(const Witness&) = delete;
  Witness& operator=(const Witness&) = delete;
  ~Witness();

  // One line, without its end. After an empty one, there is nothing to do.
  void Note(const std::string& line) const;

 private:
  Pipe pipe_{Pipe::kSocket};  // since a socket can be written with no risk of SIGPIPE
};

}  // namespace hypermatch
