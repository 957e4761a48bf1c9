// Runs a suite, and shrinks what fails.
#pragma once

#include <functional>
#include <string>

#include "src/oracle/options.h"
#include "src/oracle/report/save.h"
#include "src/oracle/runners/runner.h"
#include "src/oracle/suite/choose.h"

namespace hypermatch {

// Hears what is going on, from one thread at a time. What `lasts`, a failure, is worth keeping.
using ProgressSink = std::function<void(const std::string& text, bool lasts)>;

// Makes a runner for each job. The report is that of one job that takes the cases in order, so for
// a solver with no memory it is the same for any number of jobs. Each new failure is saved as it
// is found, and again once it is shrunk; SaveFailures must still follow. After an interrupt, the
// report has what was found so far.
ConformReport RunCampaign(const RunnerFactory& make_runner, const CaseList& list,
                          const ConformOptions& options, const SaveOptions& save,
                          const ProgressSink& progress = {});

}  // namespace hypermatch
