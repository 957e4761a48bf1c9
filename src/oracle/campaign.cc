#include "src/oracle/campaign.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>

#include "src/io/printable.h"
#include "src/oracle/judge/judge.h"
#include "src/oracle/judge/reach.h"
#include "src/oracle/report/causes.h"
#include "src/oracle/report/hints.h"
#include "src/oracle/runners/interrupt.h"
#include "src/oracle/shrink/shrink_failure.h"

namespace hypermatch {
namespace {

// To confirm a NO-MATCHING, we take as long as the solver may, and at least this.
constexpr double kLeastSearchSeconds = 10;

struct Job {
  std::unique_ptr<Runner> runner;
  std::vector<std::size_t> history = {};  // the cases that its process has had, if it is warm
};

class Campaign {
 public:
  Campaign(const RunnerFactory& make_runner, const CaseList& list, const ConformOptions& options,
           const SaveOptions& save, const ProgressSink& progress)
      : make_runner_(make_runner),
        list_(list),
        options_(options),
        progress_(progress),
        gets_epsilon_(save.command.words.empty() || save.command.persistent ||
                      Mentions(save.command.words, kEpsilonPlaceholder)),
        terms_{options.promise, options.timeout, std::max(options.timeout, kLeastSearchSeconds),
               options.from_zero},
        causes_(list.cases, /*generated=*/list.paths.empty(), options.max_failures),
        saves_(options, save) {}

  // Takes cases until there are none left. What it throws stops the other jobs, and is thrown by
  // Report.
  void Work() {
    std::optional<std::size_t> unjudged;
    try {
      Job job{make_runner_()};
      steps_judged_ = job.runner->traces();
      while ((unjudged = Take())) Record(job, *unjudged, Run(job, *unjudged));
      // A persistent solver has not passed its last case until it has exited.
      if (job.runner->is_warm() && !job.history.empty()) unjudged = job.history.back();
      Finish(job);
    } catch (const Interrupted&) {
      const std::lock_guard lock(mutex_);
      if (unjudged) causes_.Interrupt(*unjudged);
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (!error_) error_ = std::current_exception();
    }
  }

  ConformReport Report() && {
    if (error_) std::rethrow_exception(error_);
    ConformReport report{options_.promise, steps_judged_, std::move(causes_).Reports(),
                         list_.left_out, IsInterrupted()};
    saves_.RemoveRepeats(report);
    return report;
  }

 private:
  // A run, and for a persistent solver what a new process made of its failure.
  struct Observed {
    Attempt attempt;
    std::vector<Case> earlier = {};
    bool repeatable = true;
  };

  std::optional<std::size_t> Take() {
    const std::lock_guard lock(mutex_);
    return error_ ? std::nullopt : causes_.Next();
  }

  bool IsGoingOn() {
    const std::lock_guard lock(mutex_);
    return !error_ && !causes_.stopped() && !IsInterrupted();
  }

  Observed Run(Job& job, std::size_t i) {
    Runner& runner = *job.runner;
    const Case& c = list_.cases[i];
    if (!c.earlier.empty()) {
      // A runner of its own lets the job's process get to the end of its input.
      const std::unique_ptr<Runner> other = make_runner_();
      if (Attempt alone = RunAfresh(*other, {}, c, terms_); IsFailure(alone.result)) {
        return {std::move(alone)};
      }
      return {RunAfresh(*other, c.earlier, c, terms_), c.earlier};
    }
    if (!runner.is_warm()) job.history.clear();
    Attempt attempt = RunCase(runner, c, terms_);
    job.history.push_back(i);
    if (!IsFailure(attempt.result)) return {std::move(attempt)};
    runner.Restart();
    return Confirm(job, std::move(attempt));
  }

  // Of a failure on the last case of the job's history.
  Observed Confirm(Job& job, Attempt failure) {
    try {
      if (job.history.size() > 1) return Repeat(job, failure);
    } catch (const Interrupted&) {
      failure.reason += "\nthe run was interrupted before it tried this case in a new process";
    }
    return {std::move(failure)};
  }

  Observed Repeat(Job& job, const Attempt& failure) {
    const Case& c = list_.cases[job.history.back()];
    Attempt alone = RunAfresh(*job.runner, {}, c, terms_);
    if (IsFailure(alone.result)) return {std::move(alone)};
    if (BlameStrayOutput(job, job.history[job.history.size() - 2])) return {std::move(alone)};

    std::vector<Case> earlier;
    for (std::size_t k = 0; k + 1 < job.history.size(); ++k) {
      earlier.push_back(list_.cases[job.history[k]]);
    }
    Attempt again = RunAfresh(*job.runner, earlier, c, terms_);
    if (IsFailure(again.result)) return {std::move(again), std::move(earlier)};
    return {failure, std::move(earlier), /*repeatable=*/false};
  }

  // What a persistent solver prints after a case's `end` spoils the answer to the next. True if
  // case `i` has such output, and then it fails.
  bool BlameStrayOutput(Job& job, std::size_t i) {
    Attempt attempt = RunAfresh(*job.runner, {}, list_.cases[i], terms_);
    if (!attempt.at_exit || attempt.result != CaseResult::kMalformedOutput) return false;
    Record(job, i, {std::move(attempt)});
    return true;
  }

  // A persistent solver that fails at the end of its input fails its last case.
  void Finish(Job& job) {
    std::optional<Attempt> failure = job.runner->Finish(terms_.timeout);
    if (!failure) return;
    const std::size_t last = job.history.back();
    Record(job, last, Confirm(job, std::move(*failure)));
  }

  void Record(Job& job, std::size_t i, Observed observed) {
    const Case& c = list_.cases[i];
    const Attempt& attempt = observed.attempt;
    CaseReport report = BlankReport(c);
    report.result = attempt.result;
    report.reason = attempt.reason;
    report.seconds = attempt.seconds;
    if (report.passed() && attempt.trace) {
      report.rules_reached = RulesReached(c.graph, c.epsilon, {"trace", *attempt.trace});
    }

    if (IsFailure(attempt.result)) {
      report.shrunk = {c, std::move(observed.attempt), std::move(observed.earlier),
                       observed.repeatable};
      report.shrunk->smallest.earlier.clear();
      Pursue(job, i, report, *report.shrunk);
    }
    std::unique_lock lock(mutex_);
    tally_.Add(report.result);
    causes_.Done(i, std::move(report));
    const Tally so_far = tally_;
    lock.unlock();
    Say(fmt::format("{} of {} cases run, {} failed", std::min(so_far.total(), list_.cases.size()),
                    list_.cases.size(), so_far.failed));
  }

  // Shows, saves and shrinks the failure of `report`, unless its cause is known.
  void Pursue(Job& job, std::size_t i, const CaseReport& report, ShrunkFailure& failure) {
    std::unique_lock lock(mutex_);
    if (causes_.stopped() || !causes_.NoteFailure(i, failure)) return;
    saves_.Save(report);
    lock.unlock();
    const std::string id = Printable(report.id, /*keep_lines=*/false);
    Say(fmt::format("case {} failed: {}", id, Name(report.result)), /*lasts=*/true);
    const auto go_on = [&] {
      Say("shrinking " + id);
      return IsGoingOn();
    };
    if (failure.repeatable)
      failure = ShrinkFailure(*job.runner, std::move(failure), options_, go_on);
    failure.hints = Hints(failure, options_.promise, gets_epsilon_);
    lock.lock();
    saves_.Save(report);
  }

  void Say(const std::string& text, bool lasts = false) {
    const std::lock_guard lock(mutex_);
    if (progress_) progress_(text, lasts);
  }

  const RunnerFactory& make_runner_;
  const CaseList& list_;
  const ConformOptions& options_;
  const ProgressSink& progress_;
  const bool gets_epsilon_;
  const Terms terms_;
  std::atomic<bool> steps_judged_ = false;

  std::mutex mutex_;  // for all below
  Causes causes_;
  EarlySaves saves_;
  Tally tally_;
  std::exception_ptr error_;
};

}  // namespace

ConformReport RunCampaign(const RunnerFactory& make_runner, const CaseList& list,
                          const ConformOptions& options, const SaveOptions& save,
                          const ProgressSink& progress) {
  Campaign campaign(make_runner, list, options, save, progress);
  std::vector<std::thread> helpers;
  try {
    while (helpers.size() + 1 < std::min(options.jobs, list.cases.size())) {
      helpers.emplace_back([&] { campaign.Work(); });
    }
  } catch (const std::exception&) {
    // The system allows no more threads. Those that we have will do all the work.
  }
  campaign.Work();
  for (std::thread& helper : helpers) helper.join();
  return std::move(campaign).Report();
}

}  // namespace hypermatch
