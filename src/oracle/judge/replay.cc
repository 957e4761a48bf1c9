#include "src/oracle/judge/replay.h"

#include <fmt/format.h>

#include <utility>

#include "invariants/monitor.h"
#include "src/formats/trace.h"
#include "src/io/errors.h"

namespace hypermatch {

Verdict Replay(const Hypergraph& h, Epsilon epsilon, Source trace) {
  const std::string name = trace.name;
  std::size_t line = 1;
  Monitor monitor(h, epsilon, Scope::kTouched, [&](const Failure& failure) {
    throw ParseError(name, line, fmt::format("{}\ndue: {}", failure.ToString(), failure.due));
  });
  try {
    TraceReader reader(std::move(trace));
    for (Step step; reader.Next(step);) {
      line = reader.line();
      monitor.Observe(step);
    }
    monitor.Finish();
  } catch (const ParseError& error) {
    return {Outcome::kRejected, error.what()};
  }
  return {Outcome::kVerified,
          fmt::format("a legal run of {} steps at epsilon = {}, which ends with {}",
                      monitor.steps(), monitor.parameters().epsilon.ToString(),
                      monitor.stopped() ? "a violation; a perfect matching may still exist"
                                        : "a perfect matching")};
}

}  // namespace hypermatch
