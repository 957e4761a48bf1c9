#include "src/oracle/conform/reduce.h"

#include <utility>

#include "src/exact/exact.h"
#include "src/oracle/conform/shrink.h"
#include "src/oracle/families/truth.h"
#include "src/oracle/process/interrupt.h"
#include "src/oracle/process/stopwatch.h"

namespace hypermatch {
namespace {

// A smaller instance that is harder than this to decide is no use as an example.
constexpr double kSearchSeconds = 2;
// A case shrunk to the very edge of the time-out would pass half of the time.
constexpr double kTimeOutMargin = 1.5;

// What carries over: both a perfect matching and the condition hold for each subset of A.
Case Derive(const Case& parent, const Hypergraph& graph, Reduction reduction) {
  Case c{.id = parent.id, .family = parent.family, .graph = graph, .epsilon = parent.epsilon};
  if (reduction == Reduction::kSubsetOfA) {
    c.meets_condition = parent.meets_condition;
    if (parent.has_matching == true) c.has_matching = true;
  }
  return c;
}

bool EstablishTruth(Case& c) {
  if (c.has_matching) return true;
  const Status truth = SolveExact(c.graph, {.time_limit = kSearchSeconds}).answer.status;
  if (truth != Status::kUnknown) c.has_matching = truth == Status::kMatching;
  return c.has_matching.has_value();
}

}  // namespace

Reduced Reduce(const Subject& subject, const Case& failing, const Attempt& failure,
               const ShrinkBudget& budget) {
  Subject patient = subject;
  if (failure.result == Result::kTimeOut) patient.timeout *= kTimeOutMargin;
  Reduced best{failing, failure};
  const Stopwatch clock;
  const auto trial = [&](const Hypergraph& graph, Reduction reduction) {
    ThrowIfInterrupted();
    if (best.runs >= budget.runs || clock.seconds() >= budget.seconds) return Trial::kOutOfBudget;
    Case c = Derive(best.smallest, graph, reduction);
    if (subject.promise == Promise::kHaxell) {
      if (!c.meets_condition && !ProvablyMeetsCondition(graph, c.epsilon)) return Trial::kDiscard;
      c.meets_condition = true;
      c.has_matching = true;
    }
    ++best.runs;
    Attempt attempt = RunCase(patient, c, kSearchSeconds);
    if (attempt.result != failure.result || attempt.variant != failure.variant) {
      return Trial::kDiscard;
    }
    if (subject.promise == Promise::kExact && !EstablishTruth(c)) return Trial::kDiscard;
    best.smallest = std::move(c);
    if (failure.result == Result::kTimeOut)
      attempt.reason = failure.reason;  // names the real limit
    best.attempt = std::move(attempt);
    return Trial::kKeep;
  };
  best.minimal = Shrink(failing.graph, trial).minimal;
  return best;
}

}  // namespace hypermatch
