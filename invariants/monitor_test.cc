// Feeds the monitor corrupted runs. It carries on after a failure, so that the lemmas, which no
// run of legal steps can break, are seen to fire as well.
#include "invariants/monitor.h"
#include "invariants/state.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "invariants/definitions.h"
#include "invariants/lemmas.h"
#include "src/formats/native.h"
#include "src/formats/trace.h"

namespace hypermatch {
namespace {

// Instances and traces are written with `;` for a new line.
Source Lines(std::string text) {
  std::ranges::replace(text, ';', '\n');
  return {"test", text};
}

std::string Range(int first, int last) {
  std::string text;
  for (int k = first; k <= last; ++k) text += " " + std::to_string(k);
  return text;
}

const std::string kSwap = "p hypermatch 3 8 5 3; e 1 1 2; e 1 5 6; e 2 3 4; e 2 7 8; e 3 1 3";
const std::string kTwoMatched = "root 1; build 1 2; collapse 1; root 2; build 3 4; collapse 3;";
const std::string kBlocked = kTwoMatched + "root 3; build 5;";

// Both edges of vertex 2 meet edge 1, so edge 4 is addable only once edge 1 is swapped away.
const std::string kShared = "p hypermatch 2 6 4 3; e 1 1 2; e 1 5 6; e 2 1 3; e 2 2 4";
const std::string kOneMatched = "root 1; build 1 2; collapse 1; root 2;";
const std::string kFreed = kOneMatched + "build 3; build 2; collapse 2;";

const std::string kStuck = "p hypermatch 2 1 2 2; e 1 1; e 2 1";
const std::string kEmptyLayer = "root 1; build 1; collapse 1; root 2; build 2; build;";

// Vertex 1 has 41 disjoint edges, and U = 40.
std::string Star() {
  std::string text = "p hypermatch 1 41 41 2;";
  for (int b = 1; b <= 41; ++b) text += "e 1 " + std::to_string(b) + ";";
  return text;
}

// Vertex 31 has 30 blocked edges. Only vertex 1 has a second edge, 61, so X_2 is far too small.
std::string Fan() {
  std::string text = "p hypermatch 31 31 61 2;";
  for (int k = 1; k <= 30; ++k) text += "e" + Range(k, k) + Range(k, k) + ";";
  for (int k = 1; k <= 30; ++k) text += "e 31" + Range(k, k) + ";";
  return text + "e 1 31";
}

std::string FanRun() {
  std::string text = "root 1; build 1 61; collapse 1;";
  for (int k = 2; k <= 30; ++k) {
    text += "root" + Range(k, k) + "; build" + Range(k, k) + "; collapse" + Range(k, k) + ";";
  }
  return text + "root 31; build" + Range(31, 60) + "; build 61;";
}

struct Judged {
  std::vector<Failure> of_steps;
  std::vector<Failure> of_last_state;  // by the whole-state definitions alone
};

Judged Judge(const std::string& instance, const std::string& trace, Scope scope, bool finish) {
  const Hypergraph h = ReadNative(Lines(instance));
  Judged judged;
  Monitor monitor(h, Epsilon(1, 1), scope, [&](const Failure& f) { judged.of_steps.push_back(f); });
  TraceReader reader(Lines(trace));
  for (Step step; reader.Next(step);) monitor.Observe(step);
  if (finish) monitor.Finish();
  CheckDefinitions(h, monitor.constants(), monitor.state().snapshot(),
                   Fail([&](const Failure& f) { judged.of_last_state.push_back(f); }));
  return judged;
}

const Failure* Find(const std::vector<Failure>& failures, Check check, const std::string& cause) {
  for (const Failure& failure : failures) {
    if (failure.check == check && failure.cause.find(cause) != std::string::npos) return &failure;
  }
  return nullptr;
}

struct Corruption {
  Check check;
  std::string instance;
  std::string trace;  // the check fires at its last step
  std::string cause = "";
};

const std::vector<Corruption> kBreakADefinition = {
    {Check::kMatching, kSwap, kBlocked + "collapse 5"},
    {Check::kMatchedSet, kSwap, "root 1; build 1 2; collapse 3"},
    {Check::kXOutsideMatching, kSwap, kBlocked + "build 1"},
    {Check::kXDisjoint, kSwap, "root 1; build 1 2 1"},
    {Check::kYIsBlockers, kSwap, kBlocked + "build 2 4; collapse 5"},
    {Check::kYMeetsOneEdge, kShared, kOneMatched + "build 3 4"},
    {Check::kRootUnmatched, kSwap, kTwoMatched + "root 1"},
    {Check::kParentsInLayerBelow, kSwap, "root 1; build 1 2 3"},
    {Check::kLayersDisjoint, kSwap, kBlocked + "build 2 4 3"},
    {Check::kDegreeBound, Star(), "root 1; build" + Range(1, 41)},
};

const std::vector<Corruption> kBreakAStepOrLemma = {
    {Check::kStepOrder, kSwap, "build 1 2"},
    {Check::kStepOrder, kSwap, "root 1; collapse 1"},
    {Check::kStepOrder, kSwap, "root 1; build 1 2; drop"},
    {Check::kStepOrder, kShared, kFreed + "build"},
    {Check::kStepOrder, kStuck, kEmptyLayer + "stop; stop"},
    {Check::kIdsExist, kSwap, "root 4"},
    {Check::kIdsExist, kSwap, "root 1; build 6"},
    {Check::kBuildMaximal, kSwap, "root 1; build 1"},
    {Check::kBuildMaximal, Star(), "root 1; build" + Range(1, 39)},
    {Check::kBuildMaximal, kShared, kFreed + "drop"},
    {Check::kCollapseThreshold, kSwap, "root 1; build 1 2; build", "is not collapsed"},
    {Check::kCollapseThreshold, kSwap, kBlocked + "collapse", "not collapsible"},
    {Check::kCollapseSwaps, kSwap, kBlocked + "build 2 4; collapse 2", "is not swapped"},
    {Check::kCollapseSwaps, kSwap, "root 1; build 1 2; collapse 1 2", "twice"},
    {Check::kCollapseSwaps, kSwap, "root 1; build 1 2; collapse 1 3", "not an immediately"},
    {Check::kCommitThreshold, kShared, kFreed + "drop 4", "must be committed"},
    {Check::kCommitThreshold, kSwap, kBlocked + "build 2 4; collapse 2 4; extend", "be dropped"},
    {Check::kStopThreshold, kSwap, kBlocked + "stop", "stops only"},
    {Check::kStopThreshold, kStuck, kEmptyLayer + "build", "goes on"},
    {Check::kStopThreshold, Fan(), FanRun() + "collapse 61", "goes on"},
    {Check::kNotCollapsible, kSwap, "root 1; build 1 2; build", "immediately addable"},
    {Check::kNotCollapsible, kSwap, "root 1; build 1 2; build", "(1 - mu)|X|"},
    {Check::kRememberedBuild, kShared, kFreed + "drop 4; build", "not fewer than"},
    {Check::kGrowth, Fan(), FanRun() + "build"},
    {Check::kDepth, Star(), "root 1; build 1; build"},
    {Check::kSignatureDecreases, kSwap, kBlocked + "build 2 4; collapse; drop; build"},
    {Check::kSignatureMonotone, kSwap, "root 1; build 1 2; build"},  // within a layer
    {Check::kSignatureMonotone, Fan(), FanRun() + "build"},          // between two
};

TEST(Monitor, EachCheckFiresAtTheStepThatBreaksIt) {
  std::set<Check> fired = {Check::kWholeRun, Check::kAnswer};  // these two have their own tests
  for (const auto* table : {&kBreakADefinition, &kBreakAStepOrLemma}) {
    for (const Corruption& c : *table) {
      for (const Scope scope : {Scope::kTouched, Scope::kWhole}) {
        SCOPED_TRACE(std::string(Name(c.check)) + ": " + c.trace);
        const Judged judged = Judge(c.instance, c.trace, scope, false);
        const Failure* failure = Find(judged.of_steps, c.check, c.cause);
        ASSERT_NE(failure, nullptr);
        EXPECT_EQ(failure->step, std::ranges::count(c.trace, ';') + 1);
        EXPECT_FALSE(failure->due.empty());
        fired.insert(c.check);
      }
    }
  }
  EXPECT_EQ(fired.size(), kNumChecks);
}

TEST(Monitor, EachDefinitionIsAlsoRederivedFromTheWholeState) {
  for (const Corruption& c : kBreakADefinition) {
    const Judged touched = Judge(c.instance, c.trace, Scope::kTouched, false);
    EXPECT_NE(Find(touched.of_last_state, c.check, ""), nullptr) << Name(c.check);
    EXPECT_GE(Judge(c.instance, c.trace, Scope::kWhole, false).of_steps.size(),
              touched.of_steps.size() + touched.of_last_state.size());
  }
}

TEST(Monitor, WholeScopeSeesAnEdgeThatNoRememberedBuildCovers) {
  const Judged judged = Judge(kShared, kFreed + "drop; build", Scope::kWhole, false);
  const Failure* failure = Find(judged.of_steps, Check::kRememberedBuild, "meets neither");
  ASSERT_NE(failure, nullptr);
  EXPECT_EQ(failure->edges, std::vector{EdgeId{4}});
}

// At r = 2 and epsilon = 1, mu is 1/40 and delta is 1/20.
TEST(Lemmas, HoldUpToTheirThresholdsAndNoFurther) {
  const struct {
    std::size_t x, y, free, remembered, y_below;
    std::set<Check> fired;
  } table[] = {
      {80, 78, 2, 1, 1599, {}},
      {80, 78, 3, 1, 1599, {Check::kNotCollapsible}},
      {80, 77, 2, 1, 1599, {Check::kNotCollapsible}},
      {80, 78, 2, 2, 1599, {Check::kRememberedBuild}},
      {80, 78, 2, 1, 1600, {Check::kGrowth}},
  };
  const auto edges = [](std::size_t count) { return std::vector(count, EdgeId{1}); };
  for (const auto& row : table) {
    std::set<Check> fired;
    CheckLemmasOfLayer(Constants(2, Epsilon(1, 1)), 1,
                       {edges(row.x), edges(row.y), edges(row.remembered), {}}, edges(row.free),
                       row.y_below, Fail([&](const Failure& f) { fired.insert(f.check); }));
    EXPECT_EQ(fired, row.fired) << &row - table;
  }
}

TEST(Lemmas, AreAlsoRederivedForEachLowerLayer) {
  const Hypergraph h = ReadNative(Lines(Fan()));
  Monitor monitor(h, Epsilon(1, 1), Scope::kTouched, [](const Failure&) {});
  TraceReader reader(Lines(FanRun() + "build"));
  for (Step step; reader.Next(step);) monitor.Observe(step);
  std::set<std::pair<Check, std::size_t>> fired;
  CheckLemmas(h, monitor.constants(), monitor.state().snapshot(),
              Fail([&](const Failure& f) { fired.emplace(f.check, f.layer); }));
  EXPECT_EQ(fired, (decltype(fired){{Check::kNotCollapsible, 2}, {Check::kGrowth, 2}}));
}

TEST(Constants, AreExactAndAgreeWithTheSolvers) {
  EXPECT_EQ(ToString(Constants(3, Epsilon())),
            "r = 3, epsilon = 1/2, mu = 1/360, delta = 1/90, U = 360");
  EXPECT_EQ(ToString(Constants(3, Epsilon::ParseMiniature("6"))),
            "r = 3, epsilon = 6, mu = 2/5, delta = 2/15, U = 3");
  EXPECT_EQ(ToString(Constants(2, Epsilon(0, 1), 7)),
            "r = 2, epsilon = 1/7, mu = 1/1960, delta = 1/140, U = 1960");
  for (std::uint32_t r = 2; r <= 6; ++r) {
    for (std::uint64_t p = 1; p <= 21; ++p) {
      EXPECT_EQ(Constants(r, Epsilon(p, 21)).U, Parameters(r, Epsilon(p, 21)).U);
    }
  }
}

TEST(Monitor, RejectsACutOffRun) {
  for (const std::string& trace : {std::string(), kTwoMatched, kBlocked}) {
    const Judged judged = Judge(kSwap, trace, Scope::kTouched, true);
    ASSERT_EQ(judged.of_steps.size(), 1U);
    EXPECT_EQ(judged.of_steps[0].check, Check::kWholeRun);
  }
}

TEST(Monitor, AcceptsAnyTieBreakingAndOrderOfRoots) {
  const std::pair<std::string, std::string> runs[] = {
      {kSwap, kBlocked + "build 4 2; collapse 4 2; drop; collapse 5"},
      {kSwap,
       "root 3; build 5; collapse 5; root 2; build 4 3; collapse 4; root 1; build 2 1;"
       "collapse 2"},
      {kShared, kFreed + "extend 4; collapse 4"},
      {kStuck, kEmptyLayer + "stop"},
      {Fan(), FanRun() + "stop"},
      {Star(), "root 1; build" + Range(2, 41) + "; collapse 17"},
      {"p hypermatch 0 0 0 2", ""}};
  for (const auto& [instance, trace] : runs) {
    for (const Failure& failure : Judge(instance, trace, Scope::kWhole, true).of_steps) {
      ADD_FAILURE() << trace << "\n" << failure.ToString();
    }
  }
}

TEST(Monitor, AFailureNamesTheCheckStepLayerAndEdges) {
  const Judged judged = Judge(kShared, kOneMatched + "build 3 4", Scope::kTouched, false);
  EXPECT_EQ(judged.of_steps.at(0).ToString(),
            "check y-meets-one-edge (Definition 2.3, clause 4) failed at step 5, layer 1, "
            "edges 4 1: edge 4 shares B vertex 2 with edge 1 of Y_1");
  const Judged wide =
      Judge(Star(), "root 1; build" + Range(1, 40) + "; stop", Scope::kTouched, false);
  EXPECT_NE(wide.of_steps.at(0).ToString().find("11 12 and 28 more: "), std::string::npos);
}

TEST(Monitor, ThrowsWithoutAHandler) {
  const Hypergraph h = ReadNative(Lines(kSwap));
  EXPECT_THROW(Monitor(h, {}).Observe({StepKind::kStop}), InvariantFailure);
}

}  // namespace
}  // namespace hypermatch
