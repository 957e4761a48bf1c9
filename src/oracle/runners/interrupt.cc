#include "src/oracle/runners/interrupt.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <utility>
#include <vector>

namespace hypermatch {
namespace {

std::atomic<int> received = 0;
static_assert(std::atomic<int>::is_always_lock_free);

// Solvers are killed within milliseconds. What takes longer than this is a search of our own, which
// leaves nothing behind.
constexpr unsigned kSecondsToUnwind = 3;

void Note(int signal) {
  if (received.exchange(signal) == 0) alarm(kSecondsToUnwind);
}

void EndBySignal(int fallback) {
  const int signal = received != 0 ? received.load() : fallback;
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

class Handlers {
 public:
  Handlers() {
    for (const int signal : {SIGINT, SIGTERM, SIGQUIT}) Set(signal, Note);
    // Whoever ignores this one, as nohup does, wants the run to go on.
    struct sigaction current = {};
    sigaction(SIGHUP, nullptr, &current);
    if (current.sa_handler != SIG_IGN) Set(SIGHUP, Note);
    // If it were inherited as ignored, the solvers' exit codes would be thrown away.
    Set(SIGCHLD, SIG_DFL);
    Set(SIGALRM, EndBySignal);
  }
  Handlers(const Handlers&) = delete;
  Handlers& operator=(const Handlers&) = delete;

  ~Handlers() {
    for (const auto& [signal, action] : before_) sigaction(signal, &action, nullptr);
    if (received != 0) EndBySignal(received);
  }

 private:
  void Set(int signal, void (*handler)(int)) {
    struct sigaction action = {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    sigaction(signal, &action, &before_.emplace_back(signal, action).second);
  }

  std::vector<std::pair<int, struct sigaction>> before_;
};

}  // namespace

bool IsInterrupted() { return received != 0; }

void ThrowIfInterrupted() {
  if (IsInterrupted()) throw Interrupted();
}

void WithOrderlyInterrupts(const std::function<void()>& work) {
  const Handlers handlers;
  work();
}

}  // namespace hypermatch
