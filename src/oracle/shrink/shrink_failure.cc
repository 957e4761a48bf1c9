#include "src/oracle/shrink/shrink_failure.h"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "src/exact/exact.h"
#include "src/io/clock.h"
#include "src/oracle/judge/judge.h"
#include "src/oracle/runners/interrupt.h"
#include "src/oracle/shrink/shrink_instance.h"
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
Case Derive(const Case& parent, const Hypergraph& graph, Reduction reduction) {
  Case c{.id = parent.id, .family = parent.family, .graph = graph, .epsilon = parent.epsilon};
  if (reduction == Reduction::kSubsetOfA) {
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

bool IsBySignal(const Attempt& attempt) { return attempt.variant.starts_with(kKilledBySignal); }

// The strict test of a candidate takes a new process and the whole time-out. That is slow, so the
// search first goes by a quick one, and then makes sure of what it found.
class Reducer {
 public:
  Reducer(Runner& runner, ShrunkFailure failure, const ConformOptions& options,
          const std::function<bool()>& go_on)
      : runner_(runner),
        options_(options),
        go_on_(go_on),
        best_(std::move(failure)),
        times_out_(best_.attempt.result == CaseResult::kTimeOut),
        damages_memory_(!best_.earlier.empty() && IsBySignal(best_.attempt)),
        terms_{options.promise, options.timeout * (times_out_ ? kTimeOutMargin : 1),
               kSearchSeconds},
        until_(options.shrink_time) {}

  ShrunkFailure Run() && {
    if (!best_.earlier.empty()) {
      ShrinkSequence();
    } else if (best_.attempt.at_exit) {
      ShrinkStrictly();
    } else if (!ShrinkQuickly()) {
      until_ = clock_.seconds() + options_.shrink_time;
      ShrinkCarefully();
    }
    runner_.Restart();
    return std::move(best_);
  }

 private:
  bool Spent() const {
    ThrowIfInterrupted();
    return best_.runs >= options_.shrink_runs || clock_.seconds() >= until_ || !go_on_();
  }

  bool IsSameFailure(const Attempt& attempt) const {
    if (damages_memory_) return IsBySignal(attempt);
    return attempt.result == best_.attempt.result && attempt.variant == best_.attempt.variant &&
           attempt.at_exit == best_.attempt.at_exit;
  }

  bool IsDecidable(Case& c) const {
    return options_.promise != Promise::kExact || EstablishTruth(c);
  }

  void Keep(Attempt attempt) {
    if (times_out_) attempt.reason = best_.attempt.reason;  // which names the real limit
    best_.attempt = std::move(attempt);
  }

  // The strict test.
  Attempt Afresh(std::span<const Case> earlier, const Case& c) {
    ++best_.runs;
    return RunAfresh(runner_, earlier, c, terms_);
  }

  // Makes `c` smaller while `run`, which gets only instances within the promise, fails in the same
  // way. True if it ends as small as it can be.
  bool ShrinkCase(Case& c, const std::function<Attempt(const Case&)>& run) {
    const auto trial = [&](const Hypergraph& graph, Reduction reduction) {
      if (Spent()) return Trial::kOutOfBudget;
      Case candidate = Derive(c, graph, reduction);
      if (options_.promise == Promise::kHaxell && !EstablishCondition(candidate)) {
        return Trial::kDiscard;
      }
      Attempt attempt = run(candidate);
      if (!IsSameFailure(attempt)) return Trial::kDiscard;
      if (!IsDecidable(candidate)) return Trial::kDiscard;
      Keep(std::move(attempt));
      c = std::move(candidate);
      return Trial::kKeep;
    };
    return ShrinkInstance(c.graph, trial).minimal;
  }

  // If so, the caller must make these cases the best.
  bool FailsAfresh(std::span<const Case> earlier, const Case& c) {
    Attempt attempt = Afresh(earlier, c);
    if (!IsSameFailure(attempt)) return false;
    Keep(std::move(attempt));
    return true;
  }

  void ShrinkStrictly() {
    best_.minimal =
        ShrinkCase(best_.smallest, [&](const Case& c) { return Afresh(best_.earlier, c); });
  }

  // The quick test lets a persistent solver run on, and takes a short silence for a time-out.
  struct Quick {
    Attempt attempt;
    bool was_strict;
  };
  Quick Quickly(const Case& c) {
    const bool warm = runner_.is_warm();
    Terms terms = terms_;
    if (times_out_ && start_up_) {
      terms.timeout =
          std::min(terms.timeout, kProbeShare * options_.timeout + (warm ? 0 : 2 * *start_up_));
    }
    ++best_.runs;
    Attempt attempt = RunCase(runner_, c, terms);
    if (!start_up_) start_up_ = attempt.seconds;  // the first candidate is the empty instance
    return {std::move(attempt), !warm && terms.timeout == terms_.timeout};
  }

  // Each candidate that fails the quick test must then fail the strict one.
  void ShrinkCarefully() {
    best_.minimal = ShrinkCase(best_.smallest, [&](const Case& c) {
      auto [attempt, was_strict] = Quickly(c);
      return was_strict || !IsSameFailure(attempt) ? std::move(attempt) : Afresh({}, c);
    });
  }

  // By the quick test alone. False if the smallest instance so found passes the strict one.
  bool ShrinkQuickly() {
    if (times_out_) until_ /= 2;
    std::size_t failures = 0;
    std::vector<Case> trail;  // the 1st, 2nd, 4th, 8th... that failed, to fall back on
    Case last = best_.smallest;
    Attempt confirmed = best_.attempt;
    bool was_strict = true;
    const bool minimal = ShrinkCase(last, [&](const Case& c) {
      Quick quick = Quickly(c);
      if (IsSameFailure(quick.attempt)) {
        was_strict = was_strict && quick.was_strict;
        if (std::has_single_bit(++failures)) trail.push_back(c);
      }
      return std::move(quick.attempt);
    });

    if (was_strict || FailsAfresh({}, last)) {
      best_.smallest = std::move(last);
      best_.minimal = minimal;
      return true;
    }
    best_.attempt = std::move(confirmed);
    for (; !trail.empty() && go_on_(); trail.pop_back()) {
      Case& c = trail.back();
      if (c.graph == last.graph || !IsDecidable(c) || !FailsAfresh({}, c)) continue;
      best_.smallest = std::move(c);
      break;
    }
    return false;
  }

  // Drops earlier cases, in ever smaller chunks, and then shrinks each case that is left.
  void ShrinkSequence() {
    std::vector<Case>& earlier = best_.earlier;
    for (std::size_t chunk = earlier.size(); chunk > 1;) {
      chunk = (std::min(chunk, earlier.size()) + 1) / 2;
      for (std::size_t first = 0; first < earlier.size() && !Spent();) {
        const auto size = static_cast<std::ptrdiff_t>(std::min(chunk, earlier.size() - first));
        std::vector<Case> rest = earlier;
        const auto start = rest.begin() + static_cast<std::ptrdiff_t>(first);
        rest.erase(start, start + size);
        if (FailsAfresh(rest, best_.smallest)) {
          earlier = std::move(rest);
        } else {
          first += chunk;
        }
      }
    }
    // The case that did the damage may show it alone, when the solver exits.
    for (std::size_t i = 0; damages_memory_ && i < earlier.size() && !Spent(); ++i) {
      if (!FailsAfresh({}, earlier[i])) continue;
      best_.smallest = std::move(earlier[i]);
      earlier.clear();
    }
    ShrinkStrictly();
    for (std::size_t i = 0; i < earlier.size() && best_.minimal; ++i) {
      best_.minimal = ShrinkCase(earlier[i], [&](const Case& c) {
        std::vector<Case> changed = earlier;
        changed[i] = c;
        return Afresh(changed, best_.smallest);
      });
    }
    // A smaller case may fail by itself.
    if (!earlier.empty() && !Spent() && FailsAfresh({}, best_.smallest)) earlier.clear();
  }

  Runner& runner_;
  const ConformOptions& options_;
  const std::function<bool()>& go_on_;
  ShrunkFailure best_;
  const bool times_out_;
  // So it seems, if an earlier case leads to a signal. Which signal, and when, is then chance.
  const bool damages_memory_;
  const Terms terms_;
  std::optional<double> start_up_;
  const Stopwatch clock_;
  double until_;  // on that clock, no run starts later, unless it makes sure of a result
};

}  // namespace

ShrunkFailure ShrinkFailure(Runner& runner, ShrunkFailure failure, const ConformOptions& options,
                            const std::function<bool()>& go_on) {
  return Reducer(runner, std::move(failure), options, go_on).Run();
}

}  // namespace hypermatch
