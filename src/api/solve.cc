#include "src/api/solve.h"

#include <fmt/format.h>

#include <optional>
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

}  // namespace

void RequireValid(const Hypergraph& h, const Answer& answer, Epsilon epsilon) {
  const Verdict verdict = CheckAnswer(h, answer, epsilon);
  if (IsMiniatureViolation(answer, epsilon) && verdict.outcome != Outcome::kRejected) return;
  if (!verdict.verified()) FailAnswer(verdict.reason);
}

Answer RunChecked(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options,
                  bool is_reference) {
  std::optional<Monitor> monitor;
  if (options.checks != Checks::kOff) {
    monitor.emplace(h, options.epsilon,
                    options.checks == Checks::kFull ? Scope::kWhole : Scope::kTouched);
  }
  const StepObserver monitored = [&](const Step& step) {
    monitor->Observe(step);
    if (options.observer) options.observer(step);
  };
  Answer answer = algorithm(h, options.epsilon, monitor ? monitored : options.observer);
  if (monitor) monitor->Finish();

  RequireValid(h, answer, options.epsilon);
  if (monitor && is_reference && answer != AnswerOf(monitor->state(), monitor->parameters())) {
    FailAnswer("the answer is valid, but is not the one that the steps lead to");
  }
  return answer;
}

Answer SolveWith(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options) {
  return RunChecked(algorithm, h, options, /*is_reference=*/false);
}

Answer Solve(const Hypergraph& h, const SolveOptions& options) {
  return RunChecked(RunAlgorithm, h, options, /*is_reference=*/true);
}

}  // namespace hypermatch
