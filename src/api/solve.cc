#include "src/api/solve.h"

#include <fmt/format.h>

#include <string_view>

#include "invariants/answer_checker.h"
#include "invariants/answer_of.h"
#include "invariants/monitor.h"
#include "src/api/run_checked.h"
#include "src/solver/solver.h"

namespace hypermatch {
namespace {

[[noreturn]] void FailAnswer(std::string_view cause) {
  throw InvariantFailure(fmt::format("check {} ({}) failed after the last step: {}",
                                     Name(Check::kAnswer), Rule(Check::kAnswer), cause));
}

Answer RunUnder(Monitor& monitor, const Algorithm& algorithm, const Hypergraph& h,
                const SolveOptions& options, bool is_reference) {
  Answer answer = algorithm(h, options.epsilon, [&](const Step& step) {
    monitor.Observe(step);
    if (options.observer) options.observer(step);
  });
  monitor.Finish();
  RequireValid(h, answer, options.epsilon);
  if (is_reference && answer != AnswerOf(monitor.state(), monitor.constants())) {
    FailAnswer("the answer is valid, but is not the one that the steps lead to");
  }
  return answer;
}

}  // namespace

void RequireValid(const Hypergraph& h, const Answer& answer, Epsilon epsilon) {
  const Verdict verdict = CheckAnswer(h, answer, epsilon);
  if (IsMiniatureViolation(answer, epsilon) && verdict.outcome != Outcome::kRejected) return;
  if (!verdict.verified()) FailAnswer(verdict.reason);
}

Answer RunChecked(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options,
                  bool is_reference) {
  if (options.checks == Checks::kOff) {
    Answer answer = algorithm(h, options.epsilon, options.observer);
    RequireValid(h, answer, options.epsilon);
    return answer;
  }
  Monitor monitor(h, options.epsilon,
                  options.checks == Checks::kFull ? Scope::kWhole : Scope::kTouched);
  return RunUnder(monitor, algorithm, h, options, is_reference);
}

Answer SolveUnder(Monitor& monitor, const Hypergraph& h, const SolveOptions& options) {
  return RunUnder(monitor, RunAlgorithm, h, options, /*is_reference=*/true);
}

Answer SolveWith(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options) {
  return RunChecked(algorithm, h, options, /*is_reference=*/false);
}

Answer Solve(const Hypergraph& h, const SolveOptions& options) {
  return RunChecked(RunAlgorithm, h, options, /*is_reference=*/true);
}

}  // namespace hypermatch
