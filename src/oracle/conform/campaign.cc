#include "src/oracle/conform/campaign.h"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>

#include "src/formats/trace.h"

namespace hypermatch {
namespace {

// To decide an instance of the user's, we take as long as the solver may, and at least this.
constexpr double kLeastSearchSeconds = 10;

// Calls work(0), work(1), ... on up to `jobs` threads, until one returns false or throws. Calls
// start in order and all that start finish, so those that were made are a prefix.
void InParallel(std::size_t count, std::size_t jobs, const std::function<bool(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> go_on = true;
  std::vector<std::exception_ptr> errors(count);
  const auto loop = [&] {
    for (std::size_t i = 0; go_on && (i = next++) < count;) {
      try {
        if (!work(i)) go_on = false;
      } catch (...) {
        errors[i] = std::current_exception();
        go_on = false;
      }
    }
  };
  {
    std::vector<std::jthread> helpers;
    try {
      while (helpers.size() + 1 < std::min(jobs, count)) helpers.emplace_back(loop);
    } catch (const std::system_error&) {
      // The system allows no more threads. Those that we have will do all the work.
    }
    loop();
  }
  for (const std::exception_ptr& error : errors) {
    if (error) std::rethrow_exception(error);
  }
}

Reach ReachOfAttempt(const Case& c, const Attempt& passed) {
  if (!passed.trace) return ReachOf(c.graph, c.epsilon);
  ReachTracker tracker(c.graph, c.epsilon);
  TraceReader reader({"trace", *passed.trace});
  for (Step step; reader.Next(step);) tracker.Observe(step);
  return tracker.reach();
}

Attempt WithoutOutput(const Attempt& attempt) {
  return {.result = attempt.result, .reason = attempt.reason, .seconds = attempt.seconds};
}

}  // namespace

std::vector<CaseReport> RunCampaign(const Subject& subject, const std::vector<Case>& cases,
                                    const CampaignOptions& options) {
  const std::size_t max_failures = options.max_failures > 0 ? options.max_failures : cases.size();
  std::vector<CaseReport> reports(cases.size());
  std::mutex mutex;
  std::size_t done = 0;
  std::size_t failed = 0;
  InParallel(cases.size(), options.jobs, [&](std::size_t i) {
    Attempt attempt = RunCase(subject, cases[i], std::max(subject.timeout, kLeastSearchSeconds));
    const bool failure = IsFailure(attempt.result);
    if (attempt.result == Result::kPassed) reports[i].reach = ReachOfAttempt(cases[i], attempt);
    reports[i].attempt = failure ? std::move(attempt) : WithoutOutput(attempt);

    const std::lock_guard lock(mutex);
    failed += failure ? 1 : 0;
    options.progress(fmt::format("{} of {} cases run, {} failed", ++done, cases.size(), failed));
    return failed < max_failures;
  });

  std::vector<CaseReport*> failures;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (failures.size() == max_failures) reports[i] = {};  // another job may have got this far
    reports[i].c = &cases[i];
    if (IsFailure(reports[i].attempt.result)) failures.push_back(&reports[i]);
  }
  InParallel(failures.size(), options.jobs, [&](std::size_t i) {
    {
      const std::lock_guard lock(mutex);
      options.progress(fmt::format("shrinking failure {} of {}", i + 1, failures.size()));
    }
    CaseReport& report = *failures[i];
    report.reduced = Reduce(subject, *report.c, report.attempt, options.shrink);
    report.attempt = WithoutOutput(report.attempt);
    return true;
  });
  return reports;
}

}  // namespace hypermatch
