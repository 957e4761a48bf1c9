// The solver under test, as the engine sees it. There are three kinds: a program that starts for
// each case, a persistent program (both in command_runner.cc), and a function (function_runner.cc).
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "src/model/answer.h"
#include "src/oracle/report/results.h"

namespace hypermatch {

// How the variant of such a crash starts.
inline constexpr std::string_view kKilledBySignal = "killed by signal";

// What came back, not yet judged.
struct Reply {
  Attempt attempt;                    // a failure if the solver did not end as it should
  std::optional<Answer> answer = {};  // if it is not to be read from `attempt.out`
};

// For one thread at a time.
class Runner {
 public:
  virtual ~Runner() = default;

  virtual Reply Run(const Case& c, double timeout) = 0;
  // Whether it reports its steps, which are then judged.
  virtual bool traces() const = 0;

  // Whether the next Run goes to a process that has seen earlier cases.
  virtual bool is_warm() const { return false; }
  // Kills that process.
  virtual void Restart() {}
  // Ends that process's input. A failure, unless it then says no more and exits as it should.
  virtual std::optional<Attempt> Finish(double /*timeout*/) { return std::nullopt; }
};

using RunnerFactory = std::function<std::unique_ptr<Runner>()>;

}  // namespace hypermatch
