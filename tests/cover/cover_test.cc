// Exact-cover solvers that are functions. command_test.sh tests those that are programs.
#include <gmock/gmock.h>
#include <hypermatch/gtest.h>

#include <functional>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "invariants/cover_checker.h"
#include "src/formats/covers_answer.h"
#include "src/oracle/judge/judge_covers.h"
#include "src/oracle/shrink/shrink_cover.h"
#include "src/oracle/suite/case_file.h"
#include "tests/solvers/dancing_links.h"

namespace hypermatch {
namespace {

using testing::HasSubstr;
using variants::Misstep;

// Its covers are the options 1 and 5, and 3 and 4.
CoverProblem Example() { return {3, 1, {{0, 3}, {1, 3}, {0, 1}, {2}, {1, 2}}}; }

CoverSolver Links(Misstep misstep) {
  return [misstep](const CoverProblem& problem, const CoverSink& sink) {
    variants::DanceLinks(misstep, problem, sink);
  };
}

ConformOptions All() { return {.promise = Promise::kAllCovers, .secondary = true}; }

std::string Judge(const CoverProblem& problem, const std::string& lines,
                  Promise promise = Promise::kAllCovers, double seconds = 100) {
  const Attempt attempt = JudgeCovers(problem, "s COVERS\n" + lines, {promise, 10, seconds});
  return std::string(Name(attempt.result)) + ": " + attempt.reason;
}

TEST(ListCoversTest, AgreesWithTheKnownCounts) {
  std::map<std::string, int> known = {{"partitions_items-4", 15},  // the Bell numbers
                                      {"partitions_items-5", 52},
                                      {"partitions_items-6", 203},
                                      {"partitions_items-7", 877},
                                      {"partitions_items-8", 4140},
                                      {"tiling_piece-domino_width-2_height-10", 89},
                                      {"tiling_piece-domino_width-3_height-8", 153},
                                      {"tiling_piece-domino_width-4_height-4", 36},
                                      {"tiling_piece-domino_width-5_height-5", 0},
                                      {"tiling_piece-domino_width-6_height-6", 6728},
                                      {"tiling_piece-tee_width-8_height-8", 84},
                                      {"queens_n-1", 1},
                                      {"queens_n-3", 0},
                                      {"queens_n-5", 10},
                                      {"queens_n-6", 4},
                                      {"queens_n-7", 40},
                                      {"queens_n-8", 92},
                                      {"langford_pairs-7", 52},  // each with its mirror image
                                      {"langford_pairs-8", 300},
                                      {"sudoku_box-2_clues-0", 288},
                                      {"wide_bits-16", 1}};
  for (const Case& c : ConformCases(All())) {
    if (!known.contains(c.id)) continue;
    std::set<ExactCover> covers;
    EXPECT_TRUE(ListCovers(c.cover.value(), UINT64_MAX, [&](const ExactCover& cover) {
      return CheckCover(c.cover.value(), cover).verified() && covers.insert(cover).second;
    })) << c.id;
    EXPECT_EQ(covers.size(), known.extract(c.id).mapped()) << c.id;
  }
  EXPECT_THAT(known, testing::IsEmpty());
}

TEST(JudgeCoversTest, SaysWhatIsWrong) {
  const std::string wrong = "wrong answer: ";
  EXPECT_EQ(Judge(Example(), "o 4 3\nc hello\no 1 5\n"), "passed: ");
  EXPECT_EQ(Judge(Example(), "o 1 5\n"), wrong + "the cover `o 3 4` is missing from the 1 listed");
  EXPECT_EQ(Judge(Example(), "o 1 5\no 3 4\no 5 1"), wrong + "the cover `o 1 5` is listed twice");
  EXPECT_EQ(Judge(Example(), "o 1 2 4"),
            wrong + "`o 1 2 4` is no cover: options 1 and 2 share item 4");
  EXPECT_EQ(Judge({}, "o"),
            wrong + "listed a cover with no options, but it leaves item 1 uncovered");
  EXPECT_EQ(Judge({}, ""), "passed: ");
  EXPECT_THAT(Judge({1, 0, {{0}, {0}}}, "o 1"), HasSubstr("`o 2` is missing"));
}

TEST(JudgeCoversTest, OneCoverIsEnoughIfNoLineIsWrong) {
  EXPECT_EQ(Judge(Example(), "o 1 5\no 1 5", Promise::kCover), "passed: ");
  EXPECT_THAT(Judge(Example(), "o 1 5\no 3", Promise::kCover), HasSubstr("is no cover"));
  EXPECT_THAT(Judge(Example(), "", Promise::kCover),
              HasSubstr("listed no cover, but `o 3 4` is one"));
}

TEST(JudgeCoversTest, NothingPassesOnASearchThatDidNotEnd) {
  EXPECT_THAT(Judge(Example(), "o 1 5\no 3 4", Promise::kAllCovers, 0), HasSubstr("undecided: "));
  const CoverProblem triangle{3, 0, {{0, 1}, {1, 2}, {0, 2}}};
  EXPECT_THAT(Judge(triangle, "", Promise::kCover, 0), HasSubstr("undecided: "));
  EXPECT_EQ(Judge(triangle, "", Promise::kCover), "passed: ");
}

TEST(JudgeCoversTest, ACoverThatTheListingDoesNotReachStillCounts) {
  CoverProblem diagonal{8000};
  for (std::size_t item = 0; item < diagonal.num_primary; ++item)
    diagonal.options.push_back({item});
  EXPECT_THAT(Judge(diagonal, "", Promise::kCover, 0.5), HasSubstr("`solve --exact` finds one"));
}

TEST(JudgeCoversTest, AValidCoverThatOurSearchLacksIsOurFault) {
  // The search never takes an option with no primary item, which no real case has.
  EXPECT_THROW(Judge({1, 1, {{0}, {1}}}, "o 1\no 1 2"), InvariantFailure);
}

std::optional<std::vector<ExactCover>> ReadAll(Source source) {
  std::vector<ExactCover> covers;
  const auto take = [&](ExactCover cover) {
    covers.push_back(std::move(cover));
    return true;
  };
  return ReadCovers(std::move(source), take) ? std::optional(covers) : std::nullopt;
}

TEST(ReadCoversTest, TakesAnyLayoutAndNamesTheLineAtFault) {
  EXPECT_EQ(ReadAll({"f",
                     "\xEF\xBB\xBF"
                     "c hi\r\nS covers\r\n\r\n O\t2  1 \r\no 3"}),
            (std::vector<ExactCover>{{1, 0}, {2}}));
  EXPECT_EQ(ReadAll({"f", "s UNKNOWN"}), std::nullopt);
  for (const auto& [text, error] : std::map<std::string, std::string>{
           {"", "f:1: the answer is empty"},
           {"o 1", "f:1: expected the line `s COVERS` first"},
           {"s NO-MATCHING", "f:1: expected COVERS, even if there are none"},
           {"s COVERS 2", "f:1: "},
           {"s COVERS\no 0", "f:2: an option is 0"},
           {"s COVERS\no 1,2", "f:2: "},
           {"s COVERS\no 1\ns COVERS", "f:3: only `o` lines"}}) {
    const Source source{"f", text};
    EXPECT_THAT([&] { ReadAll(source); }, testing::ThrowsMessage<ParseError>(HasSubstr(error)));
  }
}

TEST(ShrinkCoverTest, EndsAtTheLeastProblemAndNeverLeavesTheContract) {
  const auto shrink = [](const std::function<bool(const CoverProblem&)>& fails) {
    CoverProblem least = Example();
    EXPECT_TRUE(ShrinkCover(least, [&](const CoverProblem& problem) {
      EXPECT_NO_THROW(RequireWellFormed(problem));
      if (!fails(problem)) return Trial::kDiscard;
      least = problem;
      return Trial::kKeep;
    }));
    return InstanceText(CoverCase("", "", least));
  };
  EXPECT_EQ(shrink([](const CoverProblem&) { return true; }), "1\n");
  EXPECT_EQ(
      shrink([](const CoverProblem& p) { return p.num_secondary > 0 && p.options.size() > 1; }),
      "1 | 2\n1\n1\n");
  EXPECT_FALSE(ShrinkCover(Example(), [](const CoverProblem&) { return Trial::kOutOfBudget; }));
}

TEST(ShrinkCoverTest, TheSolverNeverGetsFarMoreCoversThanItsCaseHad) {
  // Without its last item, which no option has, this has 2^16 covers.
  CoverProblem problem{17};
  for (std::size_t i = 0; i < 32; ++i) problem.options.push_back({i / 2});
  std::size_t most = 0;
  const auto solver = [&](const CoverProblem& smaller, const CoverSink& sink) {
    std::size_t count = 0;
    variants::DanceLinks(Misstep::kNone, smaller, [&](const ExactCover&) { ++count; });
    most = std::max(most, count);
    if (smaller.options.size() == 32) sink({});
  };
  EXPECT_FALSE(ConformCase(solver, CoverCase("a", "", problem), All()).passed());
  EXPECT_LT(most, 1U << 16);
}

TEST(ConformCoversTest, TheRightSolverPasses) {
  EXPECT_TRUE(Conforms(Links(Misstep::kNone), All()));
}

TEST(ConformCoversTest, EachWrongSolverIsCaughtAndShrunkToACaseThatTheRightOnePasses) {
  // No smaller problem shows these.
  const std::map<Misstep, std::size_t> limits = {{Misstep::kLevelLimit, 100},
                                                 {Misstep::kSizesInAByte, 256},
                                                 {Misstep::kOptionsInTwoBytes, 65537}};
  ConformOptions saved = All();
  for (int number = 1; number < static_cast<int>(Misstep::kOnlyInMatching); ++number) {
    SCOPED_TRACE("misstep " + std::to_string(number));
    const auto misstep = static_cast<Misstep>(number);
    ConformOptions options = All();
    options.max_failures = 1;
    options.shrink_time = 1000;
    options.out = testing::TempDir() + "/misstep-" + std::to_string(number);
    if (misstep == Misstep::kOptionsInTwoBytes) {
      options.shrink_runs = 2;
    } else {
      options.max_edges = 1000;
    }
    const ConformReport report = Conform(Links(misstep), options);
    EXPECT_EQ(report.tally().failed, 1U);
    for (const CaseReport& one : report.cases) {
      if (!one.shrunk) continue;
      EXPECT_EQ(one.shrunk->minimal, misstep != Misstep::kOptionsInTwoBytes) << one;
      EXPECT_LE(SizeOf(one.shrunk->smallest).edges,
                limits.contains(misstep) ? limits.at(misstep) : 10)
          << one;
      saved.regress.push_back(one.shrunk->saved_path);
      const ConformOptions again = {.promise = Promise::kAllCovers,
                                    .regress = {saved.regress.back()},
                                    .shrink_runs = 0,
                                    .secondary = true};
      EXPECT_EQ(Conform(Links(misstep), again).cases.at(0).result, one.result);
    }
  }
  EXPECT_TRUE(Conforms(Links(Misstep::kNone), saved));
}

TEST(ConformCoversTest, ThePromiseSaysHowMuchIsAsked) {
  ConformOptions options = {.promise = Promise::kCover, .max_edges = 30, .secondary = true};
  EXPECT_TRUE(Conforms(Links(Misstep::kStopsAtFirst), options));
  EXPECT_FALSE(Conform(Links(Misstep::kAllPrimary), options).passed());
  options.secondary = false;
  EXPECT_TRUE(Conforms(Links(Misstep::kAllPrimary), options));
}

// Tries each set of rows.
std::vector<std::vector<int>> FromMatrix(const CoverProblem& problem) {
  const std::vector<std::vector<int>> matrix = problem.Matrix();
  std::vector<std::vector<int>> covers;
  for (int set = 0; set < 1 << matrix.size(); ++set) {
    std::vector<int> rows;
    std::vector<int> sums(problem.num_items());
    for (std::size_t row = 0; row < matrix.size(); ++row) {
      if ((set >> row) % 2 == 0) continue;
      rows.push_back(static_cast<int>(row));
      for (std::size_t item = 0; item < sums.size(); ++item) sums[item] += matrix[row][item];
    }
    if (sums == std::vector<int>(sums.size(), 1)) covers.push_back(rows);
  }
  return covers;
}

HYPERMATCH_CONFORM_TESTS(Matrix, FromMatrix,
                         {.promise = Promise::kAllCovers, .cases = 8, .max_edges = 6});

TEST(ConformCoversTest, AGenericLambdaForHypergraphsIsStillOne) {
  const auto generic = [](const auto& h, auto) { return SolveExact(h).answer; };
  EXPECT_TRUE(Conforms(generic, {.promise = Promise::kExact, .suite = 1, .max_edges = 2}));
}

TEST(ConformCoversTest, AnEndlessListIsAFlood) {
  const auto endless = [](const CoverProblem&, const CoverSink& sink) {
    for (const ExactCover cover(1000);;) sink(cover);
  };
  const ConformOptions options = {.promise = Promise::kCover, .max_output_mib = 1};
  EXPECT_EQ(ConformCase(endless, CoverCase("a", "", Example()), options).result,
            CaseResult::kFlood);
}

TEST(ConformCoversTest, RefusesWhatIsOutsideThePromise) {
  const auto refuses = [](const std::function<void()>& call, const char* why) {
    EXPECT_THAT(call, testing::ThrowsMessage<std::invalid_argument>(HasSubstr(why)));
  };
  refuses([] { Conform(FromMatrix, {.max_edges = 1}); }, "needs the promise kCover");
  refuses([] { Conform([](const Hypergraph&, Epsilon) { return Answer(); }, All()); },
          "need a solver that takes a CoverProblem");
  const auto ill_formed = [&](const CoverProblem& problem, const char* why) {
    refuses([&] { ConformCase(FromMatrix, CoverCase("a", "", problem), All()); }, why);
  };
  ill_formed({0, 1}, "there is no primary item");
  ill_formed({1, SIZE_MAX}, "the items are past the limit");
  ill_formed({1, 1, {{0}, {1}}}, "option 2 has no primary item");
  ill_formed({1, 1, {{0, 2}}}, "does not exist");
  ill_formed({1, 1, {{0, 1, 0}}}, "an item twice");
  std::vector<std::size_t> all(kMaxRank);
  std::iota(all.begin(), all.end(), 0);
  ill_formed({kMaxRank, 0, {all}}, "past the limit of 1023 items");
}

}  // namespace
}  // namespace hypermatch
