// A running program and all that it starts. None of it outlives this object, or us.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string_view>

#include "src/oracle/runners/witness.h"

namespace hypermatch {

struct ExitStatus {
  bool signalled = false;
  int code = 0;  // the exit code, or the signal
};

// The leader is reaped only after the group is killed, so its id cannot have passed to another
// process by then.
class ProcessGroup {
 public:
  // The action of its witness, which serves one group at a time.
  static constexpr std::string_view kKill = R"(kill -9 "-$note" "$note")";

  // `leader` comes from Spawn.
  ProcessGroup(pid_t leader, const Witness& witness);
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;
  ~ProcessGroup();

  pid_t leader() const { return leader_; }
  // How the leader ended, if it has.
  std::optional<ExitStatus> Ended() const;

 private:
  const pid_t leader_;
  const Witness& witness_;
};

}  // namespace hypermatch
