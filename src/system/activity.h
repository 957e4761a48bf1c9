// What a solver's threads are doing, from Linux's /proc. Where that is missing, or
// has no `schedstat`, no thread is seen, and the SolverClock is then the wall clock.
#pragma once

#include <sys/types.h>

#include <map>

namespace hypermatch {

struct ThreadActivity {
  bool runnable = false;  // it is running, or waits only for a processor or the disk
  // In seconds, since it started.
  double ran = 0;
  double queued = 0;  // for a processor
};

using Activity = std::map<pid_t, ThreadActivity>;

Activity ActivityOfGroup(pid_t leader);

// Of this program and its descendants in its process group, but not of the thread that asks.
Activity ActivityOfThisProgram();

}  // namespace hypermatch
