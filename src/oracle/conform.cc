#include "src/oracle/conform.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "src/formats/covers_answer.h"
#include "src/formats/trace.h"
#include "src/oracle/campaign.h"
#include "src/oracle/report/save.h"
#include "src/oracle/runners/function_runner.h"

namespace hypermatch {
namespace {

struct Function {
  explicit Function(const SolverFunction& solver) {
    if (!solver) return;
    call = [&solver](const Case& c, const TextSink&) { return solver(c.graph, c.epsilon); };
  }

  explicit Function(const Algorithm& solver) : traces(true) {
    if (!solver) return;
    call = [solver](const Case& c, const TextSink& write) {
      return solver(c.graph, c.epsilon, [&](const Step& step) {
        std::string line;
        AppendStep(step, line);
        write(line);
      });
    };
  }

  explicit Function(const CoverSolver& solver) : covers(true) {
    call = [&solver](const Case& c, const TextSink& write) {
      write(kCoversLine);
      solver.Solve(c.cover.value(),
                   [&](const ExactCover& cover) { write(CoverLine(cover) + '\n'); });
      return std::nullopt;
    };
  }

  CaseFunction call;
  bool traces = false;
  bool covers = false;
};

ConformReport Test(const Function& solver, const CaseList& list, const ConformOptions& options) {
  if (!solver.call) throw std::invalid_argument("the solver is an empty function");
  if (solver.covers != IsAboutCovers(options.promise)) {
    throw std::invalid_argument(
        solver.covers
            ? "a solver that takes a CoverProblem needs the promise kCover or kAllCovers"
            : "the promises kCover and kAllCovers need a solver that takes a CoverProblem");
  }
  const auto is_miniature = [](const Case& c) { return c.epsilon.is_miniature(); };
  if (!solver.traces && (options.miniature || std::ranges::any_of(list.cases, is_miniature))) {
    throw std::invalid_argument("miniature cases need a solver that reports its steps");
  }
  if (!(options.timeout > 0)) throw std::invalid_argument("the timeout must be more than 0");
  const SaveOptions save{list.paths};
  ConformReport report = RunCampaign(
      [&] { return FunctionRunner(solver.call, solver.traces, options); }, list, options, save);
  if (!options.out.empty()) SaveFailures(options, save, report);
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

ConformReport Conform(const CoverSolver& solver, const ConformOptions& options) {
  return Test(Function(solver), ChooseCases(options), options);
}

std::vector<Case> ConformCases(const ConformOptions& options) { return ChooseCases(options).cases; }

CaseReport ConformCase(const SolverFunction& solver, const Case& c, const ConformOptions& options) {
  return TestOne(Function(solver), c, options);
}

CaseReport ConformCase(const Algorithm& solver, const Case& c, const ConformOptions& options) {
  return TestOne(Function(solver), c, options);
}

CaseReport ConformCase(const CoverSolver& solver, const Case& c, const ConformOptions& options) {
  return TestOne(Function(solver), c, options);
}

}  // namespace hypermatch
