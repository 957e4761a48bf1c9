#include "src/oracle/shrink/shrink_failure.h"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "invariants/cover_checker.h"
#include "src/exact/exact.h"
#include "src/io/clock.h"
#include "src/model/parameters.h"
#include "src/oracle/judge/judge.h"
#include "src/oracle/runners/interrupt.h"
#include "src/oracle/shrink/shrink_cover.h"
#include "src/oracle/shrink/shrink_instance.h"
#include "src/oracle/suite/case_file.h"
#include "src/oracle/suite/truth.h"

namespace hypermatch {
namespace {

// A smaller instance that is harder than this to decide is no use as an example.
constexpr double kSearchSeconds = 2;
// A case shrunk to the very edge of the time-out would pass half of the time.
constexpr double kTimeOutMargin = 1.5;
// While we look for a smaller time-out, this share of the limit is taken for one.
constexpr double kProbeShare = 1.0 / 40;

// What carries over: both a perfect matching and the condition hold for each subset of A.
Case Derive(const Case& parent, const Hypergraph& graph, Cut cut) {
  Case c{.id = parent.id, .family = parent.family, .graph = graph, .epsilon = parent.epsilon};
  if (cut == Cut::kSubsetOfA) {
    c.meets_condition = parent.meets_condition;
    if (parent.has_matching == true) c.has_matching = true;
  }
  return c;
}

bool EstablishCondition(Case& c) {
  if (!c.meets_condition && !ProvablyMeetsCondition(c.graph, c.epsilon)) return false;
  c.meets_condition = true;
  c.has_matching = true;
  return true;
}

bool EstablishTruth(Case& c) {
  if (c.has_matching) return true;
  const Status truth = SolveExact(c.graph, {.time_limit = kSearchSeconds}).answer.status;
  if (truth != Status::kUnknown) c.has_matching = truth == Status::kMatching;
  return c.has_matching.has_value();
}

// With fewer items, a problem can have more covers than any solver could list.
bool IsQuickToList(const CoverProblem& problem) {
  constexpr std::uint64_t kMostSteps = 20'000'000;
  constexpr std::size_t kMostCovers = 20'000;
  std::size_t count = 0;
  return ListCovers(problem, kMostSteps, [&](const ExactCover&) { return ++count <= kMostCovers; });
}

bool IsBySignal(const Attempt& attempt) { return attempt.variant.starts_with(kKilledBySignal); }

// What one process gets. The last case is the one that fails.
using Sequence = std::vector<Case>;

// One search offers ever smaller sequences to one test, Fails. To be sure of a failure takes a new
// process and the whole time-out, which is slow. So the search first trusts a quick run, and
// confirms where that led. If it was misled, it goes again from the last sure failure, trusting
// none.
class Shrinker {
 public:
  Shrinker(Runner& runner, ShrunkFailure failure, const ConformOptions& options,
           const std::function<bool()>& go_on)
      : runner_(runner),
        options_(options),
        go_on_(go_on),
        best_(std::move(failure)),
        times_out_(best_.attempt.result == CaseResult::kTimeOut),
        damages_memory_(!best_.earlier.empty() && IsBySignal(best_.attempt)),
        shows_quickly_(best_.earlier.empty() && !best_.attempt.at_exit),
        terms_{options.promise, options.timeout * (times_out_ ? kTimeOutMargin : 1), kSearchSeconds,
               options.from_zero} {}

  ShrunkFailure Run() && {
    try {
      Search(options_.shrink_time / (times_out_ && shows_quickly_ ? 2 : 1));
      trusting_ = false;
      if (!ConfirmLeads()) Search(options_.shrink_time);
    } catch (const Interrupted&) {
      best_.minimal = false;
    }
    runner_.Restart();
    return std::move(best_);
  }

 private:
  void Search(double seconds) {
    until_ = clock_.seconds() + seconds;
    cases_ = best_.earlier;
    cases_.push_back(best_.smallest);
    DropEarlierCases();
    // The case that did the damage may show it alone, when the solver exits.
    for (std::size_t i = 0; damages_memory_ && i + 1 < cases_.size() && !Spent(); ++i) {
      Try({cases_[i]});
    }
    best_.minimal = true;
    for (std::size_t i = cases_.size(); i > 0 && best_.minimal; --i) {
      best_.minimal = ShrinkCase(i - 1);
    }
    // A smaller case may fail by itself.
    if (cases_.size() > 1 && !Spent()) Try({cases_.back()});
  }

  // In ever smaller chunks.
  void DropEarlierCases() {
    const auto earlier = [&] { return std::ssize(cases_) - 1; };
    for (std::ptrdiff_t chunk = earlier(); chunk > 1;) {
      chunk = (std::min(chunk, earlier()) + 1) / 2;
      for (std::ptrdiff_t first = 0; first < earlier() && !Spent();) {
        Sequence rest = cases_;
        rest.erase(rest.begin() + first, rest.begin() + std::min(first + chunk, earlier()));
        if (!Try(std::move(rest))) first += chunk;
      }
    }
  }

  // True if the case ends as small as it can be.
  bool ShrinkCase(std::size_t i) {
    const auto replace = [&](Case c) {
      Sequence changed = cases_;
      changed[i] = std::move(c);
      return Try(std::move(changed)) ? Trial::kKeep : Trial::kDiscard;
    };
    if (const std::optional<CoverProblem>& problem = cases_[i].cover) {
      const bool was_quick = IsQuickToList(*problem);
      return ShrinkCover(*problem, [&](const CoverProblem& smaller) {
        if (Spent()) return Trial::kOutOfBudget;
        if (was_quick && !IsQuickToList(smaller)) return Trial::kDiscard;
        return replace(CoverCase(cases_[i].id, cases_[i].family, smaller));
      });
    }
    const auto trial = [&](const Hypergraph& graph, Cut cut) {
      if (Spent()) return Trial::kOutOfBudget;
      if (!FitsRank(cases_[i].epsilon, graph.rank())) return Trial::kDiscard;
      Case c = Derive(cases_[i], graph, cut);
      if (options_.promise == Promise::kHaxell && !EstablishCondition(c)) return Trial::kDiscard;
      return replace(std::move(c));
    };
    return ShrinkInstance(cases_[i].graph, trial).minimal;
  }

  bool Try(Sequence cases) {
    if (!Fails(cases)) return false;
    cases_ = std::move(cases);
    return true;
  }

  // A quick run lets a persistent solver run on, and takes a short silence for a time-out.
  bool Fails(Sequence& cases) {
    if (!shows_quickly_) return FailsAfresh(cases);
    const bool warm = runner_.is_warm();
    Terms terms = terms_;
    if (times_out_ && start_up_) {
      terms.timeout =
          std::min(terms.timeout, kProbeShare * options_.timeout + (warm ? 0 : 2 * *start_up_));
    }
    ++best_.runs;
    Attempt attempt = RunCase(runner_, cases.back(), terms);
    if (!start_up_) start_up_ = attempt.seconds;  // the first candidate is the least there is
    if (!warm && terms.timeout == terms_.timeout) return KeepIfSame(cases, std::move(attempt));
    if (!IsSameFailure(cases.back(), attempt)) return false;
    if (!trusting_) return FailsAfresh(cases);

    if (!leads_.empty() && !std::has_single_bit(num_leads_)) leads_.pop_back();
    leads_.push_back(cases);
    ++num_leads_;
    return true;
  }

  bool FailsAfresh(Sequence& cases) {
    ++best_.runs;
    const auto earlier = std::span(cases).first(cases.size() - 1);
    return KeepIfSame(cases, RunAfresh(runner_, earlier, cases.back(), terms_));
  }

  // Keeps the smallest lead that fails in a new process. False unless the search ended there.
  bool ConfirmLeads() {
    const std::size_t all = leads_.size();
    for (std::size_t i = all; i > 0 && go_on_(); --i) {
      Sequence lead = std::move(leads_[i - 1]);
      if (FailsAfresh(lead)) return i == all;
    }
    return all == 0;
  }

  // `attempt` must come from a new process with the whole time-out.
  bool KeepIfSame(Sequence& cases, Attempt attempt) {
    if (!IsSameFailure(cases.back(), attempt)) return false;
    if (times_out_) attempt.reason = best_.attempt.reason;  // which names the real limit
    best_.attempt = std::move(attempt);
    best_.smallest = cases.back();
    best_.earlier.assign(cases.begin(), cases.end() - 1);
    leads_.clear();
    return true;
  }

  bool IsSameFailure(Case& c, const Attempt& attempt) const {
    const Attempt& first = best_.attempt;
    const bool alike = attempt.result == first.result && attempt.variant == first.variant &&
                       attempt.at_exit == first.at_exit && attempt.check == first.check;
    if (!(damages_memory_ ? IsBySignal(attempt) : alike)) return false;
    return options_.promise != Promise::kExact || EstablishTruth(c);
  }

  bool Spent() const {
    ThrowIfInterrupted();
    return best_.runs >= options_.shrink_runs || clock_.seconds() >= until_ || !go_on_();
  }

  Runner& runner_;
  const ConformOptions& options_;
  const std::function<bool()>& go_on_;
  ShrunkFailure best_;  // the smallest sure failure
  const bool times_out_;
  // So it seems, if an earlier case leads to a signal. Which signal, and when, is then chance.
  const bool damages_memory_;
  const bool shows_quickly_;  // it needs no earlier case, nor the end of the input
  const Terms terms_;

  Sequence cases_;  // where the search is
  bool trusting_ = true;
  // The failures that it trusted since `best_`: the 1st, 2nd, 4th, 8th... and the latest.
  std::vector<Sequence> leads_;
  std::size_t num_leads_ = 0;
  std::optional<double> start_up_;
  const Stopwatch clock_;
  double until_ = 0;  // on that clock, no run starts later, unless it confirms a lead
};

}  // namespace

ShrunkFailure ShrinkFailure(Runner& runner, ShrunkFailure failure, const ConformOptions& options,
                            const std::function<bool()>& go_on) {
  return Shrinker(runner, std::move(failure), options, go_on).Run();
}

}  // namespace hypermatch
