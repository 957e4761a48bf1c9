// Runs a suite, and shrinks what fails.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "src/oracle/conform/judge.h"
#include "src/oracle/conform/reduce.h"
#include "src/oracle/families/reach.h"

namespace hypermatch {

struct CampaignOptions {
  std::size_t jobs = 1;
  std::size_t max_failures = 5;  // 0 for no limit
  ShrinkBudget shrink = {};
  // Hears what is going on, from one thread at a time.
  std::function<void(const std::string&)> progress = [](const std::string&) {};
};

struct CaseReport {
  const Case* c = nullptr;
  Attempt attempt = {};  // without the solver's output
  // Of a case that passed: what the solver's trace reached, or without one, our own run.
  Reach reach = {};
  std::optional<Reduced> reduced = {};  // of a failure
  // Filled in when a failure is saved.
  std::string saved_path = {};
  std::string reproduce = {};  // through conform
  std::string by_hand = {};    // the solver alone
};

// A report for each case, in order. All after the last failure allowed are not run, so the reports
// are the same for any number of jobs. `cases` must outlive them.
std::vector<CaseReport> RunCampaign(const Subject& subject, const std::vector<Case>& cases,
                                    const CampaignOptions& options);

}  // namespace hypermatch
