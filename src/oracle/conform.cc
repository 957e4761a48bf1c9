#include "src/oracle/conform.h"

#include <stdexcept>
#include <utility>

#include "src/oracle/campaign.h"
#include "src/oracle/report/save.h"
#include "src/oracle/runners/function_runner.h"

namespace hypermatch {
namespace {

struct Function {
  explicit Function(Algorithm solver) : algorithm(std::move(solver)), traces(true) {}
  explicit Function(const SolverFunction& solver) {
    if (!solver) return;
    algorithm = [&solver](const Hypergraph& h, Epsilon epsilon, const StepObserver&) {
      return solver(h, epsilon);
    };
  }

  Algorithm algorithm;
  bool traces = false;
};

ConformReport Test(const Function& solver, const CaseList& list, const ConformOptions& options) {
  if (!solver.algorithm) throw std::invalid_argument("the solver is an empty function");
  if (!(options.timeout > 0)) throw std::invalid_argument("the timeout must be more than 0");
  ConformReport report = RunCampaign(
      [&] { return FunctionRunner(solver.algorithm, solver.traces, options); }, list, options);
  if (!options.out.empty()) SaveFailures(options, {list.paths}, report);
  return report;
}

CaseReport TestOne(const Function& solver, const Case& c, const ConformOptions& options) {
  CaseList list{{c}};
  RequireWithin(options.promise, list.cases[0], c.id);
  return std::move(Test(solver, list, options).cases[0]);
}

}  // namespace

ConformReport Conform(const SolverFunction& solver, const ConformOptions& options) {
  return Test(Function(solver), ChooseCases(options), options);
}

ConformReport Conform(const Algorithm& solver, const ConformOptions& options) {
  return Test(Function(solver), ChooseCases(options), options);
}

std::vector<Case> ConformCases(const ConformOptions& options) { return ChooseCases(options).cases; }

CaseReport ConformCase(const SolverFunction& solver, const Case& c, const ConformOptions& options) {
  return TestOne(Function(solver), c, options);
}

CaseReport ConformCase(const Algorithm& solver, const Case& c, const ConformOptions& options) {
  return TestOne(Function(solver), c, options);
}

}  // namespace hypermatch
