// Lets a signal end a run in good order: solvers killed, temporary files removed.
#pragma once

#include <exception>
#include <functional>

namespace hypermatch {

class Interrupted : public std::exception {
 public:
  const char* what() const noexcept override { return "interrupted"; }
};

// Whether a signal has come during WithOrderlyInterrupts.
bool IsInterrupted();
// Then throws Interrupted, in any thread.
void ThrowIfInterrupted();

// Runs `work`. SIGINT, SIGTERM, SIGQUIT or SIGHUP gives it a few seconds to finish, and
// then ends the program by that signal.
void WithOrderlyInterrupts(const std::function<void()>& work);

}  // namespace hypermatch
