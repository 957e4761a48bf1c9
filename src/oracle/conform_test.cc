// The engine, through a solver that is a function. tests/conform tests it through programs.
#include "src/oracle/conform.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdlib>
#include <ctime>
#include <future>
#include <set>
#include <sstream>
#include <stdexcept>
#include <thread>

#include "invariants/exhaustive.h"
#include "src/exact/exact.h"
#include "src/exact/maximum.h"
#include "src/formats/native.h"
#include "src/oracle/judge/judge.h"
#include "src/oracle/report/machine_reports.h"
#include "src/oracle/runners/solver_clock.h"

namespace hypermatch {
namespace {

using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;

Case TwoOnOneVertex() {
  return {"two", "files", ReadNative({"", "p hypermatch 2 1 2 2\ne 1 1\ne 2 1\n"}), Epsilon()};
}

Case Crossed() {
  return {"crossed", "files", ReadNative({"", "p hypermatch 2 2 3 2\ne 1 1\ne 1 2\ne 2 1\n"}),
          Epsilon()};
}

Answer Exact(const Hypergraph& h, Epsilon) { return SolveExact(h).answer; }
Answer Maximum(const Hypergraph& h, Epsilon) { return SolveMaximum(h); }
Answer SaysNo(const Hypergraph&, Epsilon) { return {.status = Status::kNoMatching}; }

Answer Paper(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  return Solve(h, {epsilon, Checks::kOff, observer});
}

Answer FirstFit(const Hypergraph& h, Epsilon) {
  Answer answer{.status = Status::kMaximum};
  std::set<AVertex> matched;
  std::set<BVertex> used;
  for (const Edge edge : h.edges()) {
    const auto is_used = [&](BVertex b) { return used.contains(b); };
    if (matched.contains(edge.a) || std::ranges::any_of(edge.bs, is_used)) continue;
    matched.insert(edge.a);
    used.insert(edge.bs.begin(), edge.bs.end());
    answer.matching.Add(edge);
  }
  if (answer.matching.size() == h.num_a()) answer.status = Status::kMatching;
  return answer;
}

ConformOptions Small(Promise promise) { return {.promise = promise, .suite = 1, .max_edges = 20}; }

std::vector<CaseReport> Shrunk(ConformReport report) {
  std::erase_if(report.cases, [](const CaseReport& one) { return !one.shrunk; });
  return report.cases;
}

TEST(ConformTest, RightSolversPassOnTheCallersThreadAndInSilence) {
  testing::internal::CaptureStderr();
  EXPECT_TRUE(Conform(Exact, Small(Promise::kExact)).passed());
  EXPECT_TRUE(Conform(Paper, Small(Promise::kHaxell)).passed());
  std::set<std::thread::id> threads;
  const auto maximum = [&](const Hypergraph& h, Epsilon) {
    threads.insert(std::this_thread::get_id());
    return SolveMaximum(h);
  };
  const ConformReport report = Conform(maximum, Small(Promise::kMaximum));
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
  EXPECT_TRUE(report.passed()) << report;
  EXPECT_EQ(report.cases.size(), ConformCases(Small(Promise::kMaximum)).size());
  EXPECT_THAT(threads, testing::ElementsAre(std::this_thread::get_id()));
  EXPECT_THAT(report.ToString(), Not(HasSubstr("Rules reached")));
}

TEST(ConformTest, OneBugIsShrunkAndCountedOnce) {
  const ConformReport report = Conform(FirstFit, Small(Promise::kMaximum));
  EXPECT_FALSE(report.passed());
  EXPECT_GT(report.tally().failed, 5U);
  EXPECT_EQ(report.tally().not_run, 0U);
  const std::vector<CaseReport> shrunk = Shrunk(report);
  ASSERT_EQ(shrunk.size(), 1U);
  std::ostringstream text;
  text << shrunk[0];
  EXPECT_THAT(text.str(), HasSubstr("instance:  p hypermatch 2 2 3 2\n"));
  EXPECT_THAT(text.str(), HasSubstr("size 1, but the maximum is 2. This is an augmenting path"));
  EXPECT_THAT(text.str(), HasSubstr("stdout:    s MAXIMUM\n"));
  for (const CaseReport& one : report.cases) {
    EXPECT_EQ(one.same_cause_as, one.passed() || one.shrunk ? "" : shrunk[0].id);
  }
}

TEST(ConformTest, AnExceptionFailsItsCaseAndHidesNoOtherBug) {
  const auto solver = [](const Hypergraph& h, Epsilon) {
    if (h.num_edges() == 0) throw std::out_of_range("no edges");
    if (h.num_edges() >= 15) throw 15;
    return SolveMaximum(h);
  };
  ConformOptions options = Small(Promise::kMaximum);
  options.max_failures = 2;
  const std::vector<CaseReport> shrunk = Shrunk(Conform(solver, options));
  ASSERT_EQ(shrunk.size(), 2U);
  EXPECT_EQ(shrunk[0].result, CaseResult::kException);
  EXPECT_EQ(shrunk[0].reason, "threw std::out_of_range: no edges");
  EXPECT_THAT(shrunk[1].ToString(), testing::ContainsRegex("threw int\n.* to 15 edges"));
}

TEST(ConformTest, AnAlgorithmIsJudgedByItsSteps) {
  const ConformReport right = Conform(Paper, Small(Promise::kCertifying));
  EXPECT_TRUE(right.passed()) << right;
  EXPECT_THAT(right.ToString(), HasSubstr("Rules reached"));

  const auto silent = [](const Hypergraph& h, Epsilon epsilon, const StepObserver&) {
    return Paper(h, epsilon, {});
  };
  EXPECT_EQ(ConformCase(silent, Crossed()).result, CaseResult::kIllegalTrace);
  const auto endless = [](const Hypergraph&, Epsilon, const StepObserver& observer) -> Answer {
    while (true) observer({.kind = StepKind::kCollapse});
  };
  EXPECT_EQ(ConformCase(endless, Crossed(), {.max_output_mib = 1}).result, CaseResult::kFlood);
}

TEST(ConformTest, UnderHaxellAllThatTheSolverGetsMeetsTheCondition) {
  ConformOptions options = {.promise = Promise::kHaxell, .max_edges = 30, .only = {"tight"}};
  options.max_failures = 0;
  std::size_t calls = 0;
  options.before_call = [&](const Case& c) {
    ++calls;
    EXPECT_TRUE(exhaustive::MeetsCondition(c.graph, c.epsilon)) << WriteNative(c.graph);
  };
  const ConformReport report = Conform(FirstFit, options);
  EXPECT_GT(report.tally().failed, 0U);
  EXPECT_GT(calls, report.cases.size() + report.tally().failed);
}

// Each takes ten times the time-out of ResultAfter.
void Sleep() { std::this_thread::sleep_for(std::chrono::milliseconds(300)); }
void Compute() {
  for (const std::clock_t start = std::clock(); std::clock() - start < CLOCKS_PER_SEC * 3 / 10;) {
  }
}

CaseResult ResultAfter(const std::function<void()>& prelude, double timeout = 0.03) {
  const auto solver = [&](const Hypergraph& h, Epsilon epsilon) {
    prelude();
    return Exact(h, epsilon);
  };
  return ConformCase(solver, Crossed(),
                     {.promise = Promise::kExact, .timeout = timeout, .shrink_runs = 0})
      .result;
}

TEST(ConformTest, AFunctionThatTakesTooLongFailsOnceItReturns) {
  EXPECT_EQ(ResultAfter(Compute), CaseResult::kTimeOut);
  EXPECT_EQ(ResultAfter(Sleep), CaseResult::kTimeOut);
  EXPECT_EQ(ResultAfter([] { std::async(std::launch::async, Compute).get(); }),
            CaseResult::kTimeOut);
}

TEST(ConformTest, AFunctionHasNoChildrenButItsOwn) {
  const auto look = [] { EXPECT_EQ(waitpid(-1, nullptr, WNOHANG), -1); };
  EXPECT_EQ(ResultAfter(look, /*timeout=*/100), CaseResult::kPassed);
}

TEST(ConformTest, AHangIsNamedWhileItLasts) {
  testing::internal::CaptureStderr();  // in a file
  const auto until_named = [] {
    for (int i = 0; i < 100 && lseek(STDERR_FILENO, 0, SEEK_CUR) == 0; ++i) Sleep();
  };
  ResultAfter(until_named);
  EXPECT_EQ(testing::internal::GetCapturedStderr(),
            "hypermatch: the solver is still running after 0.03 s, on case crossed\n");
}

TEST(ConformTest, RefusesWhatWouldTestNothing) {
  EXPECT_THROW(Conform(Exact, {.max_edges = 5, .only = {"none"}}), std::invalid_argument);
  EXPECT_THROW(Conform(Exact, {.shard = {1, 0}}), std::invalid_argument);
  EXPECT_THROW(ConformCase(SolverFunction(), Crossed()), std::invalid_argument);
  EXPECT_THROW(ConformCase(Exact, Crossed(), {.timeout = 0}), std::invalid_argument);
  EXPECT_THROW(ConformCase(Exact, TwoOnOneVertex(), {Promise::kHaxell}), std::invalid_argument);
}

TEST(ConformDeathTest, ACrashLeavesTheIdOfItsCase) {
  const auto crashes = [](const Hypergraph&, Epsilon) -> Answer { std::_Exit(9); };
  // The shell inherits the pipe that GoogleTest waits on, so its line is never late.
  EXPECT_EXIT(ConformCase(crashes, Crossed()), testing::ExitedWithCode(9), "on case crossed\n");
  const auto later = [&](const Hypergraph& h, Epsilon epsilon) {
    return h.num_edges() == 3 ? Answer() : crashes(h, epsilon);
  };
  EXPECT_EXIT(ConformCase(later, Crossed()), testing::ExitedWithCode(9),
              "shrunk from case crossed");
}

TEST(JudgeTest, NoMatchingNeverPassesOnTheWordOfTheCase) {
  struct Denier : Runner {
    Reply Run(const Case&, double) override { return {{.out = "s NO-MATCHING"}}; }
    bool traces() const override { return false; }
  } denier;
  Case c = TwoOnOneVertex();
  c.has_matching = false;
  EXPECT_EQ(RunCase(denier, c, {Promise::kExact}).result, CaseResult::kPassed);

  const CaseResult result = RunCase(denier, c, {Promise::kExact, 10, /*search_seconds=*/0}).result;
  EXPECT_EQ(result, CaseResult::kUndecided);
  const ConformReport report{Promise::kExact, false, {{.id = "a", .family = "", .result = result}}};
  EXPECT_FALSE(report.passed());
  EXPECT_THAT(report.ToString(),
              EndsWith("UNDECIDED: 0 of 1 case passed under the promise exact, 1 undecided\n"));
  EXPECT_THAT(JunitXml(report), HasSubstr("<error type=\"undecided\""));

  Case liar = Crossed();
  liar.has_matching = false;
  EXPECT_THROW(ConformCase(SaysNo, liar, {Promise::kExact}), InvariantFailure);
}

TEST(JudgeTest, AValidAnswerAgainstTheGroundTruthIsOurFault) {
  Case c = TwoOnOneVertex();
  c.meets_condition = true;
  EXPECT_THROW(ConformCase(Paper, c), InvariantFailure);
  c.has_matching = true;
  EXPECT_THROW(ConformCase(Exact, c, {Promise::kExact}), InvariantFailure);
  c = Crossed();
  c.has_matching = false;
  EXPECT_THROW(ConformCase(Exact, c, {Promise::kExact}), InvariantFailure);
  c = TwoOnOneVertex();
  c.maximum_size = 0;
  EXPECT_THROW(ConformCase(Maximum, c, {Promise::kMaximum}), InvariantFailure);
}

TEST(ReportTest, StressCasesShowHowTimeGrows) {
  const auto stress = [](std::uint32_t edges, double seconds) {
    return CaseReport{"id", "band", edges, true, CaseResult::kPassed, "", seconds};
  };
  const ConformReport report{.cases = {stress(10, 0.001), stress(100, 0.1), stress(200, 0.4)}};
  EXPECT_THAT(report.ToString(), HasSubstr("band                100     0.100  -\n"
                                           "band                200     0.400  edges^2.0\n"));
}

// What a solver is charged for 10 seconds, if this is its activity at each time.
double Charged(const std::function<Activity(double)>& activity, double step = 0.01) {
  double wall = 0;
  SolverClock clock([&] { return activity(wall); }, /*processors=*/4);
  double seconds = 0;
  while ((wall += step) <= 10) seconds = clock.At(wall);
  return seconds;
}

// Each has this share of a processor.
auto Threads(int count, double share, bool runnable = true) {
  return [=](double wall) {
    Activity activity;
    for (int i = 0; i < count; ++i) activity[i] = {runnable, share * wall, (1 - share) * wall};
    return activity;
  };
}

TEST(SolverClockTest, CountsWorkAndSleepButNoWaitForAProcessor) {
  EXPECT_NEAR(Charged(Threads(1, 1)), 10, 0.1);
  EXPECT_NEAR(Charged(Threads(1, 0, false)), 10, 0.1);
  EXPECT_NEAR(Charged(Threads(1, 0.5, false)), 10, 0.1);
  EXPECT_NEAR(Charged(Threads(1, 0.1)), 1, 0.1);
  EXPECT_NEAR(Charged(Threads(1, 0)), 0.1, 0.01);                  // it ends at last
  EXPECT_NEAR(Charged(Threads(1, 0, false), /*step=*/5), 0, 0.2);  // we were suspended
  EXPECT_NEAR(Charged(Threads(0, 0)), 10, 0.1);                    // there is no /proc
}

TEST(SolverClockTest, CountsThreadsOnceAsFarAsTheMachineCouldRunThemSideBySide) {
  EXPECT_NEAR(Charged(Threads(4, 1)), 10, 0.1);
  EXPECT_NEAR(Charged(Threads(2, 0.1)), 1, 0.1);
  EXPECT_NEAR(Charged(Threads(40, 0.1)), 10, 0.1);
}

TEST(SolverClockTest, ALongLookAtManyThreadsIsNoSuspension) {
  EXPECT_NEAR(Charged(Threads(1000, 0, false), /*step=*/0.25), 10, 0.5);
}

TEST(SolverClockTest, CountsProcessesThatAreSeenOnlyOnce) {
  pid_t id = 0;
  EXPECT_NEAR(Charged([&](double) { return Activity{{++id, {true, 0.004, 0}}}; }), 10, 0.1);
  EXPECT_NEAR(Charged([&](double) { return Activity{{++id, {true, 0.001, 0.009}}}; }), 1, 0.1);
}

}  // namespace
}  // namespace hypermatch
