// Lets a signal end a run in good order: solvers killed, temporary files removed.
#pragma once

#include <exception>
#include <functional>

namespace hypermatch {

class Interrupted : public std::exception {
 public:
  const char* what() const noexcept override { return "interrupted"; }
};

// Throws Interrupted, in any thread, once a signal has come during WithOrderlyInterrupts.
void ThrowIfInterrupted();

// Runs `work`. SIGINT, SIGTERM, SIGQUIT or SIGHUP unwinds it at its next
// ThrowIfInterrupted, and then ends the program by that signal.
void WithOrderlyInterrupts(const std::function<void()>& work);

}  // namespace hypermatch
