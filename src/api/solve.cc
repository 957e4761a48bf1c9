#include "src/api/solve.h"

#include <fmt/core.h>

#include "invariants/answer_checker.h"
#include "invariants/monitor.h"
#include "src/solver/solver.h"

namespace hypermatch {
namespace {

Answer RunMonitored(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options) {
  Monitor monitor(h, options.epsilon,
                  options.checks == Checks::kFull ? Scope::kWhole : Scope::kTouched);
  Answer answer = algorithm(h, options.epsilon, [&](const Step& step) {
    monitor.Observe(step);
    if (options.observer) options.observer(step);
  });
  monitor.Finish();
  return answer;
}

}  // namespace

Answer SolveWith(const Algorithm& algorithm, const Hypergraph& h, const SolveOptions& options) {
  Answer answer = options.checks == Checks::kOff ? algorithm(h, options.epsilon, options.observer)
                                                 : RunMonitored(algorithm, h, options);
  if (const Verdict verdict = CheckAnswer(h, answer, options.epsilon); !verdict.verified()) {
    throw InvariantFailure(fmt::format("check {} ({}) failed after the last step: {}",
                                       Name(Check::kAnswer), Rule(Check::kAnswer), verdict.reason));
  }
  return answer;
}

Answer Solve(const Hypergraph& h, const SolveOptions& options) {
  return SolveWith(RunAlgorithm, h, options);
}

}  // namespace hypermatch
