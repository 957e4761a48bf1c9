#include "src/api/solve.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "invariants/monitor.h"
#include "invariants/state.h"
#include "src/api/run_checked.h"
#include "src/formats/answer.h"
#include "src/formats/native.h"
#include "src/formats/trace.h"

namespace hypermatch {
namespace {

Source Case(const std::string& file) { return ReadSource("tests/cases/" + file); }

TEST(Solve, ReproducesTheRecordedAnswersAndTraces) {
  for (const std::string name : {"swap", "tight-k4", "stale-build"}) {
    for (const Checks checks : {Checks::kOff, Checks::kOn, Checks::kFull}) {
      std::string trace;
      const Answer answer = Solve(ReadNative(Case(name + ".hm")),
                                  {{}, checks, [&](const Step& step) { AppendStep(step, trace); }});
      EXPECT_EQ(WriteAnswer(answer), Case(name + ".answer").bytes) << name;
      EXPECT_EQ(trace, Case(name + ".trace").bytes) << name;
    }
  }
}

// How many edges a superposed build on L_i would gain now, ignoring the layers above it.
std::size_t GainOfFreshBuild(const State& state, const Parameters& p, std::size_t i) {
  const Hypergraph& h = state.graph();
  std::set<BVertex> taken;
  std::map<AVertex, std::uint64_t> degree;
  const auto take = [&](EdgeId e) { taken.insert(h.bs(e).begin(), h.bs(e).end()); };
  for (std::size_t j = 1; j <= i; ++j) {
    std::ranges::for_each(state.layer(j).x, take);
    std::ranges::for_each(state.layer(j).y, take);
  }
  for (const AVertex a : state.parents(i)) degree[a] = state.degree(a);
  std::size_t gain = 0;
  for (auto& [a, edges] : degree) {
    for (const EdgeId e : h.edges_of(a)) {
      if (edges >= p.U) break;
      if (std::ranges::any_of(h.bs(e), [&](BVertex b) { return taken.contains(b); })) continue;
      ++edges;
      ++gain;
      take(e);
      for (const BVertex b : h.bs(e)) {
        if (state.matched_by(b) != kNoEdge) take(state.matched_by(b));
      }
    }
  }
  return gain;
}

TEST(Proposition42, FailsAsPrintedWhileTheRepairedOneHolds) {
  const Hypergraph h = ReadNative(Case("stale-build.hm"));
  Monitor monitor(h, {}, Scope::kWhole);  // throws if the repaired one fails
  const State& state = monitor.state();
  std::set<std::vector<std::size_t>> failures;
  TraceReader reader(Case("stale-build.trace"));
  for (Step step; reader.Next(step); monitor.Observe(step)) {
    if (step.kind != StepKind::kBuild) continue;
    for (std::size_t i = 1; i <= state.depth(); ++i) {
      const State::Layer& layer = state.layer(i);
      const std::size_t gain = GainOfFreshBuild(state, monitor.parameters(), i);
      if (gain >= monitor.parameters().mu * layer.x.size()) {
        failures.insert({i, layer.x.size(), gain, layer.remembered_x.size()});
      }
    }
  }
  monitor.Finish();
  // L_2 has 400 edges and remembers a build of 1, but a fresh one gains 2 >= 400/360.
  EXPECT_EQ(failures, (std::set<std::vector<std::size_t>>{{2, 400, 2, 1}}));
}

std::string FailureOf(const Algorithm& algorithm, Checks checks) {
  try {
    SolveWith(algorithm, ReadNative(Case("swap.hm")), {.checks = checks});
  } catch (const InvariantFailure& failure) {
    return failure.what();
  }
  return "";
}

TEST(Solve, ChecksTheAnswerEvenWithChecksOff) {
  const Algorithm short_of_edges = [](const Hypergraph& h, Epsilon e,
                                      const StepObserver& observer) {
    return Answer{Solve(h, {e, Checks::kOff, observer}).status};
  };
  for (const Checks checks : {Checks::kOff, Checks::kOn, Checks::kFull}) {
    EXPECT_TRUE(FailureOf(short_of_edges, checks).starts_with("check answer"));
  }
}

TEST(Solve, MonitorsTheStepsUnlessChecksAreOff) {
  const Algorithm silent = [](const Hypergraph& h, Epsilon, const StepObserver&) {
    return Solve(h);
  };
  EXPECT_TRUE(FailureOf(silent, Checks::kOn).starts_with("check whole-run"));
  EXPECT_EQ(FailureOf(silent, Checks::kOff), "");
}

TEST(Solve, HoldsOnlyTheReferenceToTheAnswerOfItsSteps) {
  const Algorithm reordered = [](const Hypergraph& h, Epsilon e, const StepObserver& observer) {
    const Answer answer = Solve(h, {e, Checks::kOff, observer});
    Answer other{Status::kMatching};
    for (std::size_t i = answer.matching.size(); i-- > 0;) other.matching.Add(answer.matching[i]);
    return other;
  };
  EXPECT_EQ(FailureOf(reordered, Checks::kOn), "");
  EXPECT_THROW(RunChecked(reordered, ReadNative(Case("swap.hm")), {}, true), InvariantFailure);
}

TEST(Solve, HandlesAHeaderFarLargerThanItsEdges) {
  HypergraphBuilder builder(kMaxVertices, kMaxVertices, 3);
  builder.AddEdge(1, {kMaxVertices, 5});
  const Answer answer = Solve(builder.Build(), {.checks = Checks::kFull});
  EXPECT_EQ(WriteAnswer(answer), "s VIOLATION\na 2\nb\n");
}

}  // namespace
}  // namespace hypermatch
