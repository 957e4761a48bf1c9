// Tests a solver that is a function, as `hypermatch conform` tests a program: see docs/library.md.
#pragma once

#include <functional>
#include <vector>

#include "src/api/solve.h"
#include "src/oracle/cover_solver.h"
#include "src/oracle/options.h"
#include "src/oracle/report/results.h"

namespace hypermatch {

using SolverFunction = std::function<Answer(const Hypergraph&, Epsilon)>;

// Calls the solver on each case, on the caller's thread, and shrinks what fails. An exception fails
// that case. An Algorithm is also judged by its steps.
//
// A crash or a hang takes the caller with it, so a line on standard error names the case. A thread
// prints it once the time-out has passed, and a waiting `/bin/sh` if the program dies. Both end
// when Conform returns. No signal handler is installed.
//
// Throws std::invalid_argument for bad options or if they choose no case, and IoError or ParseError
// for a file.
ConformReport Conform(const SolverFunction& solver, const ConformOptions& options = {});
ConformReport Conform(const Algorithm& solver, const ConformOptions& options = {});
// Under the promise kCover or kAllCovers.
ConformReport Conform(const CoverSolver& solver, const ConformOptions& options);

// The cases that Conform would run, small first.
std::vector<Case> ConformCases(const ConformOptions& options = {});

// Conform on this one case, which may be the caller's own. The options that choose cases are
// ignored. Throws std::invalid_argument if the case is outside the promise.
CaseReport ConformCase(const SolverFunction& solver, const Case& c,
                       const ConformOptions& options = {});
CaseReport ConformCase(const Algorithm& solver, const Case& c, const ConformOptions& options = {});
CaseReport ConformCase(const CoverSolver& solver, const Case& c, const ConformOptions& options);

}  // namespace hypermatch
