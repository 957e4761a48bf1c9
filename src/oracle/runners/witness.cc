#include "src/oracle/runners/witness.h"

#include <fmt/format.h>
#include <sys/socket.h>
#include <unistd.h>

#include <stdexcept>

namespace hypermatch {

// The shell goes on in the background, where it is no child of ours: a function under test may wait
// for all its children.
Witness::Witness(std::string_view action) {
  const std::string script = fmt::format(
      R"(exec 3<&0; note=; (while read -r line; do note=$line; done; [ -z "$note" ] || {}) <&3 &)",
      action);
  const int notes = pipe_.read_end.get();
  try {
    // Process 1 would adopt the shell, and takes every other process with it anyway.
    if (getpid() != 1) Reap(Spawn({"/bin/sh", "-c", script}, {}, {notes, STDERR_FILENO, notes}));
  } catch (const std::invalid_argument&) {
    // There is no shell, or no standard error.
  }
  pipe_.read_end.Reset();
}

Witness::~Witness() {
  Note("");
  shutdown(pipe_.write_end.get(), SHUT_WR);  // a fork of this program may have it open too
}

void Witness::Note(const std::string& line) const {
  const std::string text = line + "\n";
  while (send(pipe_.write_end.get(), text.data(), text.size(), MSG_NOSIGNAL) < 0 &&
         errno == EINTR) {
  }
}

}  // namespace hypermatch
