// The verdicts that the command line cannot bring about quickly. tests/conform has the others.
#include "src/oracle/conform/judge.h"

#include <gtest/gtest.h>

#include "invariants/failure.h"
#include "src/formats/native.h"
#include "src/oracle/conform/junit.h"
#include "src/oracle/conform/report.h"

namespace hypermatch {
namespace {

Case TwoOnOneVertex() {
  return {"two", "files", ReadNative({"", "p hypermatch 2 1 2 2\ne 1 1\ne 2 1\n"}), Epsilon()};
}

TEST(JudgeTest, NoMatchingThatWeCannotDecideIsNoPass) {
  const Subject subject{{"echo", "s NO-MATCHING"}, Promise::kExact};
  const Case c = TwoOnOneVertex();
  EXPECT_EQ(RunCase(subject, c, 60).result, Result::kPassed);

  const std::vector<CaseReport> reports = {{&c, RunCase(subject, c, 0)}};
  EXPECT_EQ(reports[0].attempt.result, Result::kUndecided);
  EXPECT_TRUE(
      Summary(subject, reports)
          .ends_with("UNDECIDED: 0 of 1 case passed under the promise exact, 1 undecided\n"));
  EXPECT_NE(JunitXml(subject.promise, reports).find("<error type=\"undecided\""),
            std::string::npos);
}

TEST(JudgeTest, AValidAnswerAgainstTheGroundTruthIsOurFault) {
  Case c = TwoOnOneVertex();
  c.meets_condition = true;
  EXPECT_THROW(RunCase({{"echo", "s VIOLATION\na 1 2\nb 1"}}, c, 0), InvariantFailure);
  c.has_matching = true;
  EXPECT_THROW(RunCase({{"echo", "s NO-MATCHING\na 1 2\nb 1"}}, c, 0), InvariantFailure);
  const Case empty{"empty", "files", Hypergraph(), Epsilon(), /*has_matching=*/false};
  EXPECT_THROW(RunCase({{"echo", "s MATCHING"}}, empty, 0), InvariantFailure);
}

}  // namespace
}  // namespace hypermatch
