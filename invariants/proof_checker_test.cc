// Each rule of docs/proofs.md, where it holds and where it fails, from the text of a proof.
#include "invariants/proof_checker.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string>

#include "src/formats/native.h"
#include "src/formats/proof.h"

namespace hypermatch {
namespace {

using testing::HasSubstr;

// Here a semicolon ends a line.
Source Lines(std::string text) {
  std::ranges::replace(text, ';', '\n');
  return {"f", text};
}

Proof Steps(const std::string& text) { return ReadProof(Lines("p hypermatch-proof 1;" + text)); }

std::string Judged(const std::string& instance, const std::string& steps) {
  const Verdict verdict = CheckProof(ReadNative(Lines("p hypermatch " + instance)), Steps(steps));
  EXPECT_NE(verdict.outcome, Outcome::kUnknown);
  return verdict.verified() ? "verified" : verdict.reason;
}

// The Latin square of order 2, and a heavy edge.
constexpr char kSquare[] = "2 4 5 4;e 1 1 3;e 1 2 4;e 2 1 4;e 2 2 3;e 2 1 2 3";
constexpr char kEveryLine[] =
    "w 1 1 2 1 3 1 4 1;v 6 3 4;a 1 2 6;i 2 6 3 4;b 3 1 1 3;x 4 b 3 1 4;x 5 a 1 1 2;a 6 1 1 2;"
    "l 7 3 0 0 6;d 6;l 8 0 0 2 4 3;";
constexpr char kValid[] = "the proof ends before a contradiction";

TEST(CheckProof, JudgesEachStepByItsRule) {
  const struct {
    const char* steps;
    const char* verdict;
  } cases[] = {
      {kEveryLine, "verified"},
      {"", kValid},
      {"w", kValid},
      {"w 5 1", "line 2 of the proof: there is no B vertex 5"},
      {"w 2 1 1 1", "B vertex 1 is out of ascending order"},
      {"w 1 1 1 1", "B vertex 1 is out of ascending order"},
      // Nothing is spare, and then exactly as much as vertex 2 weighs and edge 5 wastes.
      {"w 1 1 2 1 3 1 4 1;b 1 2 2 4;a 2 2 3 4", kValid},
      {"w 1 1 2 1 3 1 4 2;b 1 4 2 3", kValid},
      {"w 1 1 2 1 3 1 4 2;b 1 2 2 4 5", "B vertex 2 is not forced"},
      {"w 1 1 2 1 3 1 4 2;a 1 2 3 4", "leaves out edge 5"},
      {"b 1 1 1 3 5", "B vertex 1 is not forced"},
      {"b 1 99 1", "B vertex 99 is not forced"},
      {"w 1 1 2 1 3 1 4 1;b 1 1 1", "line 3 of the proof: the clause leaves out edge 3"},
      {"v 7 1", "the next variable is 6, not 7"},
      {"v 5 1", "the next variable is 6, not 5"},
      {"v 6 1;v 7 6", "there is no edge 6"},
      {"a 2 1 1 2", "the next clause is 1, not 2"},
      {"a 1 1 1 2;d 1;a 1 1 1 2", "the next clause is 2, not 1"},
      {"a 1 3", "there is no A vertex 3"},
      {"a 1 1 1 2 6", "there is no variable 6"},
      {"l 1 6 0 6 0", "there is no variable 6"},
      {"a 1 1 1 3", "leaves out edge 2"},
      {"v 6 2 1 2;a 1 1 6;i 2 6 1 2;i 3 1 6", kValid},
      {"v 6 1 2;i 1 6 1", "leaves out edge 2"},
      {"v 6 1 2;i 1 3 6", "leaves out edge 3"},
      {"v 6 3 4 3;x 1 a 2 5 6", kValid},
      {"v 6 3 4;x 1 a 2 4 6", "variables 4 and 6 have an edge in common"},
      {"x 1 b 1 1 1", "variables 1 and 1 have an edge in common"},
      {"x 1 a 1 1 3", "edge 3 does not contain A vertex 1"},
      {"v 6 3 4;x 1 b 1 1 6", "edge 4 does not contain B vertex 1"},
      // Edges that meet need no hint, nor does a clause that always holds.
      {"l 1 1 2 0 0;l 2 1 3 0 0;l 3 1 0 1 0;l 4 1 2 0 0 99", kValid},
      {"l 1 1 1 0 0", "the hints end before a conflict"},
      {"l 1 0 0", "the hints end before a conflict"},
      {"v 6 2;l 1 1 6 0 0", "the hints end before a conflict"},
      {"l 1 1 0 0 1", "there is no clause 1 yet"},
      {"a 1 2 3 4 5;d 1 1 7;l 2 1 0 0 1", "clause 1 has been deleted"},
      {"a 1 1 1 2;l 2 0 0 1", "hint 1 has more than one literal that is not false"},
      {"a 1 1 1 2 2;l 2 0 1 2 0 1;l 3 0 1 0 1", "line 4 of the proof: hint 1 has more than one"},
      // What a lemma assumed is forgotten, and what it proved is not.
      {"l 1 1 2 0 0;a 2 2", "leaves out edge 3"},
      {"a 1 2 3 4 5;l 2 1 0 0 1;d 2;a 3 1 2;w", "verified"},
      {"a 1 2 3 4 5;l 2 1 0 0 1;l 3 2 0 0 1;a 4 1", "verified"},
      {"a 1 2 3 4 5;l 2 1 0 0 1;l 3 2 0 0 1;a 4 1 1;v 99 99", "verified"},
      {"a 1 2 3 4 5;l 2 1 1 0 0 1;a 3 1 2", "leaves out edge 1"},
  };
  for (const auto& [steps, verdict] : cases) {
    EXPECT_THAT(Judged(kSquare, steps), HasSubstr(verdict)) << steps;
  }
}

TEST(CheckProof, TakesADeficientSetAsWeights) {
  EXPECT_EQ(Judged("3 2 4 2;e 1 1;e 2 1;e 2 2;e 3 2", "w 1 1 2 1"), "verified");
  EXPECT_EQ(Judged("3 3 5 2;e 1 1;e 2 1;e 2 2;e 3 2;e 3 3", "w 1 1 2 1"), kValid);
  EXPECT_EQ(Judged("0 0 0 2", "w"), kValid);
}

TEST(CheckProof, FollowsTheEdgesAndNotTheHeader) {
  EXPECT_EQ(Judged("100000000 100000000 1 2;e 1 1", "w 100000000 1"), "verified");
  EXPECT_EQ(Judged("100000000 100000000 1 2;e 1 1", "a 1 100000000"), "verified");
}

TEST(CheckProof, AddsTheLargestWeightsWithoutOverflow) {
  const std::string heavy = "w 1 2147483647 2 2147483647 3 2147483647";
  EXPECT_EQ(Judged("1 3 1 4;e 1 1 2 3", heavy), kValid);
  EXPECT_EQ(Judged("2 3 2 4;e 1 1 2 3;e 2 1", heavy), "verified");
}

TEST(CheckProof, CanBeInterruptedAndNamesStepsThatHaveNoLine) {
  Proof proof;
  proof.Add({.rule = ProofRule::kCoverA, .number = 1, .vertex = 1});
  EXPECT_EQ(CheckProof({}, proof).reason, "step 1 of the proof: there is no A vertex 1");
  EXPECT_THROW(CheckProof({}, proof, [] { throw std::runtime_error("stop"); }), std::runtime_error);
}

TEST(CheckProof, CanBeInterruptedInsideALemma) {
  const Hypergraph h = ReadNative(Lines(std::string("p hypermatch ") + kSquare));
  int pauses = 0;
  CheckProof(h, Steps("a 1 1 1 2;l 2 0 1 0 1 1 1 1 1"), [&] { ++pauses; });
  EXPECT_EQ(pauses, 2 + 5);
}

TEST(Proof, RefusesAStepThatNoLineCouldSay) {
  using enum ProofRule;
  const std::uint32_t one[] = {1};
  const std::uint32_t zero[] = {0};
  const std::uint32_t huge[] = {kMaxEdges + 1, 1};
  for (const ProofStep& step : std::initializer_list<ProofStep>{
           {.rule = kWeights, .list = one},
           {.rule = kWeights, .list = huge},
           {.rule = kVariable, .number = 1},
           {.rule = kVariable, .number = 1, .list = huge},
           {.rule = kCoverA, .number = 1},
           {.rule = kCoverB, .number = 1, .vertex = 1, .negative = one},
           {.rule = kImplication, .number = 1},
           {.rule = kExclusionA, .number = 1, .vertex = 1, .negative = one},
           {.rule = kLemma},
           {.rule = kLemma, .number = kMaxProofNumber + 1},
           {.rule = kLemma, .number = 1, .negative = zero},
           {.rule = kLemma, .number = 1, .positive = zero},
           {.rule = kLemma, .number = 1, .list = zero},
           {.rule = kDeletion, .number = 1},
       }) {
    EXPECT_THROW(Proof().Add(step), std::invalid_argument) << static_cast<int>(step.rule);
  }
}

TEST(ReadProof, ReadsWhatIsWrittenAndWhatIsTyped) {
  EXPECT_EQ(WriteProof(Steps(kEveryLine)),
            Lines(std::string("p hypermatch-proof 1;") + kEveryLine).bytes);
  EXPECT_EQ(ReadProof({"f", "\xEF\xBB\xBF c hi\r\nP Hypermatch-PROOF 01\r\n\r\n X\t1 B 3 1 04 "}),
            Steps("x 1 b 3 1 4"));
  EXPECT_NE(Steps("x 1 a 3 1 4"), Steps("x 1 b 3 1 4"));
}

TEST(ReadProof, NamesTheLineAndTheCause) {
  const std::string p = "p hypermatch-proof 1;";
  const struct {
    std::string text;
    const char* error;
  } cases[] = {
      {"c nothing", "the proof is empty"},
      {"s NO-MATCHING", "f:1: expected `p hypermatch-proof 1` first"},
      {"p hypermatch 1 1 0 2", "f:1: expected `p hypermatch-proof 1` first"},
      {"p hypermatch-proof", "the line ends before the version"},
      {"p hypermatch-proof 2", "has version 2"},
      {"p hypermatch-proof 1 1", "after the version"},
      {p + p, "f:2: expected w, v, a, b, i, x, l or d"},
      {p + "w 1", "f:2: the line ends before a weight"},
      {p + "w 1 0", "a weight is 0"},
      {p + "w 1 2147483648", "past the limit of 2147483647"},
      {p + "w 100000001 1", "past the limit of 100000000"},
      {p + "v 6", "the line ends before an edge"},
      {p + "v 6 100000001", "past the limit of 100000000"},
      {p + "a 1 1 1 0", "a variable is 0"},
      {p + "i 1", "the line ends before a variable"},
      {p + "x 1", "the line ends before the side"},
      {p + "x 1 1 1 2", "expected the side"},
      {p + "x 1 a 1 1 2 3", "after the second variable"},
      {p + "w;;l 1 1 0 2", "f:4: the line ends before a variable or 0"},
      {p + "l 1 -1 0 0", "in decimal digits"},
      {p + "l 1 0 0 1 0", "a hint is 0"},
      {p + "d 0", "a clause's number is 0"},
  };
  for (const auto& c : cases) {
    EXPECT_THAT([&] { ReadProof(Lines(c.text)); },
                testing::ThrowsMessage<ParseError>(HasSubstr(c.error)))
        << c.text;
  }
}

}  // namespace
}  // namespace hypermatch
