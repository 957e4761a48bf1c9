// Runs a suite, and shrinks what fails.
#pragma once

#include <functional>
#include <string>

#include "src/oracle/options.h"
#include "src/oracle/runners/runner.h"
#include "src/oracle/suite/choose.h"

namespace hypermatch {

// Hears what is going on, from one thread at a time.
using ProgressSink = std::function<void(const std::string&)>;

// Makes a runner for each job. The report is that of one job that takes the cases in order, so for
// a solver with no memory it is the same for any number of jobs.
ConformReport RunCampaign(const RunnerFactory& make_runner, const CaseList& list,
                          const ConformOptions& options, const ProgressSink& progress = {});

}  // namespace hypermatch
