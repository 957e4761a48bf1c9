#include "src/oracle/judge/replay.h"

#include <fmt/format.h>

#include <utility>

#include "invariants/constants.h"
#include "src/formats/trace.h"
#include "src/io/errors.h"

namespace hypermatch {

Replay::Replay(const Hypergraph& h, Epsilon epsilon, bool from_zero)
    : monitor_(
          h, epsilon, Scope::kTouched,
          [this](const Failure& failure) {
            failure_ = failure;
            throw InvariantFailure(fmt::format("{}\ndue: {}\nwith: {}", failure.ToString(),
                                               failure.due, ToString(monitor_.constants())));
          },
          from_zero) {}

Verdict Replay::Judge(Source trace, const StepObserver& observer) {
  const std::string name = trace.name;
  try {
    TraceReader reader(std::move(trace));
    for (Step step; reader.Next(step);) {
      line_ = reader.line();
      monitor_.Observe(step);
      if (observer) observer(step);
    }
    monitor_.Finish();
  } catch (const ParseError& error) {
    return {Outcome::kRejected, error.what()};
  } catch (const InvariantFailure& error) {
    if (!failure_) throw;
    return {Outcome::kRejected, ParseError(name, line_, error.what()).what()};
  }
  const Epsilon epsilon = monitor_.constants().epsilon;
  const char* const stop = epsilon.is_miniature()
                               ? "a stop, which above epsilon = 1 shows no violation"
                               : "a violation; a perfect matching may still exist";
  return {
      Outcome::kVerified,
      fmt::format("a legal run of {} steps at epsilon = {}, which ends with {}", monitor_.steps(),
                  epsilon.ToString(), monitor_.stopped() ? stop : "a perfect matching")};
}

}  // namespace hypermatch
