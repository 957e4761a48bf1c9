#include "src/oracle/runners/group.h"

#include <sys/wait.h>

#include <csignal>
#include <string>

namespace hypermatch {

ProcessGroup::ProcessGroup(pid_t leader, const Witness& witness)
    : leader_(leader), witness_(witness) {
  witness_.Note(std::to_string(leader_));
}

ProcessGroup::~ProcessGroup() {
  kill(-leader_, SIGKILL);
  kill(leader_, SIGKILL);  // in case it has left its group
  witness_.Note("");
  Reap(leader_);
}

std::optional<ExitStatus> ProcessGroup::Ended() const {
  siginfo_t info = {};
  if (waitid(P_PID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG | WNOWAIT) != 0) {
    SystemFailed("wait for the solver");
  }
  if (info.si_pid == 0) return std::nullopt;
  return ExitStatus{.signalled = info.si_code != CLD_EXITED, .code = info.si_status};
}

}  // namespace hypermatch
