#include "invariants/answer_checker.h"

#include <gtest/gtest.h>

#include <string>

#include "invariants/cover_checker.h"
#include "src/formats/answer.h"
#include "src/formats/native.h"

namespace hypermatch {
namespace {

constexpr Outcome kVerified = Outcome::kVerified;
constexpr Outcome kRejected = Outcome::kRejected;

void Expect(const char* instance, const char* answer, Outcome outcome, const char* reason,
            Epsilon epsilon = {}) {
  const Verdict verdict =
      CheckAnswer(ReadNative({"instance", instance}), ReadAnswer({"answer", answer}), epsilon);
  EXPECT_EQ(verdict.outcome, outcome) << answer << "\n" << verdict.reason;
  EXPECT_NE(verdict.reason.find(reason), std::string::npos) << answer << "\n" << verdict.reason;
}

TEST(CheckAnswer, Matching) {
  const char* h = "p hypermatch 2 4 3 3\ne 1 1 2\ne 2 2 3\ne 2 3 4\n";
  Expect(h, "s MATCHING\nm 2 4 3\nm 1 1 2", kVerified, "perfect matching");
  Expect(h, "s MATCHING\nm 1 1 2\nm 2 3", kRejected, "(2; 3) is not an edge");
  Expect(h, "s MATCHING\nm 1 1 2\nm 2 3 4\nm 3 1", kRejected, "not an edge");
  Expect(h, "s MATCHING\nm 1 1 2\nm 2 2 3", kRejected, "B vertex 2 is used twice");
  Expect(h, "s MATCHING\nm 2 3 4\nm 2 3 4", kRejected, "A vertex 2 is matched twice");
  Expect(h, "s MATCHING\nm 1 1 2", kRejected, "A vertex 2 is not matched");
  Expect("p hypermatch 0 0 0 2", "s MATCHING", kVerified, "|A| = 0");
}

constexpr char kCrowded[] = "p hypermatch 3 5 3 2\ne 1 1\ne 2 1\ne 3 2\n";

TEST(CheckAnswer, Maximum) {
  Expect(kCrowded, "s MAXIMUM\nm 1 1\nm 3 2\na 1 2 2\nb 1 1", kVerified, "3 - 2 + 1 = 2");
  Expect(kCrowded, "s MAXIMUM\nm 1 1\na 1 2\nb 1", kRejected, "the matching has size 1");
  Expect(kCrowded, "s MAXIMUM\nm 1 1\nm 3 2\na", kRejected, "3 - 0 + 0 = 3");
  Expect(kCrowded, "s MAXIMUM\nm 1 1\nm 3 2\na 1 3\nb 1", kRejected, "neither end of edge 3");
  Expect(kCrowded, "s MAXIMUM\nm 1 1\nm 2 1", kRejected, "used twice");
  Expect(kCrowded, "s MAXIMUM\nm 1 1", Outcome::kUnknown, "no cover");
  Expect("p hypermatch 1 1 1 3\ne 1 1", "s MAXIMUM\nm 1 1\na", kVerified, "no matching is larger");
  Expect("p hypermatch 1 2 1 3\ne 1 1 2", "s MAXIMUM\nm 1 1 2\na", kRejected, "for graphs");
}

TEST(CheckAnswer, HittingSet) {
  Expect(kCrowded, "s VIOLATION\na\nb", kRejected, "S is empty");
  Expect(kCrowded, "s VIOLATION\na 1 2 4\nb 1", kRejected, "not a vertex of A");
  Expect(kCrowded, "s VIOLATION\na 1 2 3\nb 1 2 6", kRejected, "not a vertex of B");
  Expect(kCrowded, "s VIOLATION\na 1 2 3\nb 1", kRejected, "T misses edge 3");
  EXPECT_EQ(CheckAnswer({}, {Status::kViolation}, {}).outcome, kRejected);
}

TEST(CheckAnswer, ViolationBoundIsExact) {
  const char* three = "s VIOLATION\na 1 2 3\nb 1 2 3";
  Expect(kCrowded, three, kVerified, "may still exist", {1, 2});
  Expect(kCrowded, three, kRejected, "more than", Epsilon::Parse("0.499999999999999999"));
  Expect(kCrowded, three, kRejected, "more than", {0, 1});
  Expect(kCrowded, "s VIOLATION\na 1 2\nb 1", kVerified, "at most", {0, 1});
}

TEST(CheckAnswer, AVertexListedTwiceCountsOnce) {
  Expect(kCrowded, "s VIOLATION\na 1 1 1\nb 1", kRejected, "* 0");
  Expect(kCrowded, "s VIOLATION\na 1 2\nb 1 1 1", kVerified, "|T| = 1");
  Expect(kCrowded, "s NO-MATCHING\na 1 1\nb 1", kRejected, "|S| = 1");
}

TEST(CheckAnswer, NoMatching) {
  Expect(kCrowded, "s NO-MATCHING\na 1 2\nb 1", kVerified, "no perfect matching");
  Expect(kCrowded, "s NO-MATCHING\na 1 2\nb 1 2", kRejected, "not less than");
  Expect(kCrowded, "s NO-MATCHING", Outcome::kUnknown, "no certificate");
  Expect(kCrowded, "s UNKNOWN", Outcome::kUnknown, "claims nothing");
}

// tests/cover holds the listing against known counts.
TEST(CoverCheckerTest, ChecksACoverAndListsThemAll) {
  const CoverProblem problem{3, 1, {{0, 3}, {1, 3}, {0, 1}, {2}, {1, 2}}};
  EXPECT_TRUE(CheckCover(problem, {4, 0}).verified());
  EXPECT_EQ(CheckCover(problem, {0, 1, 3}).reason, "options 1 and 2 share item 4");
  EXPECT_EQ(CheckCover(problem, {2, 3, 3}).reason, "it has option 4 twice");
  EXPECT_EQ(CheckCover(problem, {2, 5}).reason, "there is no option 6");
  EXPECT_EQ(CheckCover(problem, {2}).reason, "it leaves item 3 uncovered");

  std::vector<ExactCover> covers;
  const auto keep = [&](const ExactCover& cover) {
    covers.push_back(cover);
    return true;
  };
  EXPECT_TRUE(ListCovers(problem, 1000, keep));
  EXPECT_EQ(covers, (std::vector<ExactCover>{{2, 3}, {0, 4}}));
  EXPECT_FALSE(ListCovers(problem, 1, keep));
  EXPECT_FALSE(ListCovers(problem, 1000, [](const ExactCover&) { return false; }));
}

}  // namespace
}  // namespace hypermatch
