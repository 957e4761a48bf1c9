// Assertions for GoogleTest 1.11 or later, which you link yourself: see docs/library.md.
#pragma once

#include <gtest/gtest.h>
#include <hypermatch/hypermatch.h>

// RC_GTEST_PROP, if hypermatch/rapidcheck.h came first.
#ifdef HYPERMATCH_HAS_RAPIDCHECK
#include <rapidcheck/gtest.h>
#endif

#include <functional>
#include <memory>
#include <ostream>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "src/oracle/frameworks/printing.h"
#include "src/oracle/report/test_message.h"

namespace hypermatch {
namespace detail {

template <class Report>
::testing::AssertionResult AsAssertion(const Report& report, const ConformOptions& options) {
  std::string test;
  if (const ::testing::TestInfo* info = ::testing::UnitTest::GetInstance()->current_test_info()) {
    const std::string name = info->name();  // with a parameter after its slash
    test = info->test_suite_name() + ("." + name.substr(0, name.find('/')));
  }
  return ::testing::AssertionResult(report.passed()) << "\n" << TestMessage(report, options, test);
}

class ValidAnswerMatcher {
 public:
  using is_gtest_matcher = void;

  ValidAnswerMatcher(Hypergraph h, Epsilon epsilon)
      : h_(std::make_shared<const Hypergraph>(std::move(h))), epsilon_(epsilon) {}

  bool MatchAndExplain(const Answer& answer, std::ostream* out) const {
    const Verdict verdict = CheckWithSearch(*h_, answer, epsilon_);
    if (out != nullptr) *out << "which is " << verdict;
    return verdict.verified();
  }
  void DescribeTo(std::ostream* out) const { Describe("is", *out); }
  void DescribeNegationTo(std::ostream* out) const { Describe("is not", *out); }

 private:
  void Describe(const char* verb, std::ostream& out) const {
    out << verb << " a valid answer, with epsilon " << epsilon_ << ", for\n" << *h_;
  }

  std::shared_ptr<const Hypergraph> h_;
  Epsilon epsilon_;
};

struct CaseTest {
  std::string name;
  std::function<::testing::AssertionResult()> run;

  friend std::ostream& operator<<(std::ostream& out, const CaseTest& test) {
    return out << test.name;
  }
};

template <class Solver>
std::vector<CaseTest> CaseTests(Solver solver, const ConformOptions& options = {}) {
  std::vector<CaseTest> tests;
  std::set<std::string> names;
  for (Case& c : ConformCases(options)) {
    // A test's name has only letters, digits and underscores, and no two may be equal.
    std::string name = c.id;
    for (char& x : name) {
      if (!(x >= 'a' && x <= 'z') && !(x >= 'A' && x <= 'Z') && !(x >= '0' && x <= '9')) x = '_';
    }
    while (!names.insert(name).second) name += '_';
    // GoogleTest copies a parameter several times, and a case can be large.
    const auto shared = std::make_shared<const Case>(std::move(c));
    tests.push_back(
        {name, [=] { return AsAssertion(ConformCase(solver, *shared, options), options); }});
  }
  return tests;
}

}  // namespace detail

// EXPECT_TRUE(Conforms(Mine)): whether Conform passes every case. The message has each failure's
// reason and its shrunk instance, which is saved in `options.out`, or else in
// hypermatch-failures/SUITE.TEST. Throws as Conform does.
inline ::testing::AssertionResult Conforms(const SolverFunction& solver,
                                           const ConformOptions& options = {}) {
  return detail::AsAssertion(Conform(solver, options), options);
}

inline ::testing::AssertionResult Conforms(const Algorithm& solver,
                                           const ConformOptions& options = {}) {
  return detail::AsAssertion(Conform(solver, options), options);
}

inline ::testing::AssertionResult Conforms(const CoverSolver& solver,
                                           const ConformOptions& options) {
  return detail::AsAssertion(Conform(solver, options), options);
}

// EXPECT_THAT(answer, IsValidAnswer(h)): whether CheckWithSearch verifies the answer. Any true
// claim is valid, so test `answer.status` too if a VIOLATION will not do.
inline detail::ValidAnswerMatcher IsValidAnswer(Hypergraph h, Epsilon epsilon = {}) {
  return {std::move(h), epsilon};
}

}  // namespace hypermatch

// HYPERMATCH_CONFORM_TESTS(Name, solver) or HYPERMATCH_CONFORM_TESTS(Name, solver, options);
// defines one test for each case, called NameConforms.On/ID.
#define HYPERMATCH_CONFORM_TESTS(Name, ...)                                                   \
  class Name##Conforms : public ::testing::TestWithParam<::hypermatch::detail::CaseTest> {};  \
  TEST_P(Name##Conforms, On) { EXPECT_TRUE(GetParam().run()); }                               \
  INSTANTIATE_TEST_SUITE_P(, Name##Conforms,                                                  \
                           ::testing::ValuesIn(::hypermatch::detail::CaseTests(__VA_ARGS__)), \
                           ::testing::PrintToStringParamName())
