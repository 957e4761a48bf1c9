// What differs between the versions of CaDiCaL.
#include <gtest/gtest.h>

#include <climits>
#include <cstdlib>

#include "invariants/proof_checker.h"
#include "src/exact/counting/counting.h"
#include "src/exact/exact.h"
#include "src/exact/sat/encoding.h"
#include "src/exact/sat/sat.h"
#include "tests/rows/rows.h"

namespace hypermatch {
namespace {

Proof Refutation(const Hypergraph& h, const Deductions& known = {}) {
  Deadline never;
  SatSearch search(Encode(h, known, never), known.weighings, never);
  return search.Continue(INT_MAX).value_or(Finding()).refutation;
}

// With its option `factor`, CaDiCaL 3 would bring variables of its own into these.
TEST(Cadical, RefutesLatinSquaresWithAProof) {
  Deadline never;
  for (const N n : {6U, 8U}) {
    for (const Hypergraph& h : {From(LatinSquare(n)), Shuffled(LatinSquare(n))}) {
      EXPECT_TRUE(CheckProof(h, Refutation(h)).verified()) << n;
      EXPECT_TRUE(CheckProof(h, Refutation(h, Count(h, {}, never))).verified()) << n;
    }
  }
}

TEST(Cadical, TakesNoOptionFromTheEnvironment) {
  const Hypergraph h = From(LatinSquare(6));
  const Proof usual = Refutation(h);
  setenv("CADICAL_REVERSE", "1", 1);  // it would search in another order
  EXPECT_EQ(Refutation(h), usual);
  unsetenv("CADICAL_REVERSE");
}

TEST(Cadical, GetsNoTurnsWhileItWouldWriteATrace) {
  for (const char* name :
       {"CADICAL_API_TRACE", "CADICALAPITRACE", "CADICAL_LIDRUP_TRACE", "CADICALLIDRUPTRACE"}) {
    setenv(name, "/dev/null/trace", 1);  // it would abort on this path
    EXPECT_FALSE(SatSearch::IsUsable()) << name;
    EXPECT_EQ(SolveExact(From(LatinSquare(30)), {.time_limit = 0.3}).answer, Answer());
    unsetenv(name);
  }
}

}  // namespace
}  // namespace hypermatch
