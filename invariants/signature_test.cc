#include "invariants/signature.h"

#include <gtest/gtest.h>

#include <fstream>
#include <string>

#include "invariants/failure.h"
#include "src/model/hypergraph.h"

namespace hypermatch {
namespace {

TEST(Signatures, EqualTheRecordedValues) {
  std::ifstream table("tests/cases/signatures.tsv");
  std::string header;
  std::getline(table, header);
  std::uint32_t r = 0;
  std::uint64_t i = 0, x_size = 0, y_size = 0;
  std::string epsilon, s_x, s_y;
  int rows = 0;
  for (; table >> r >> epsilon >> i >> x_size >> y_size >> s_x >> s_y; ++rows) {
    const Signature s = Signatures({r, Epsilon::Parse(epsilon)}).Of(i, x_size, y_size);
    EXPECT_EQ(s.first.str(), s_x);
    EXPECT_EQ(s.second.str(), s_y);
  }
  EXPECT_EQ(rows, 10);
}

TEST(Signatures, TellNeighbouringSizesApartAtTheLimits) {
  Signatures signatures({kMaxRank, Epsilon(1, Epsilon::kMaxDenominator)});
  const Signature s = signatures.Of(kMaxVertices, kMaxEdges, kMaxEdges);
  EXPECT_TRUE(signatures.Of(kMaxVertices, kMaxEdges, kMaxEdges - 1).second < s.second);
  EXPECT_TRUE(-s.first < s.second);
}

// The greatest k with base^k <= x, by forming the powers.
unsigned SlowFloor(const Ratio& base, const Ratio& x) {
  unsigned k = 0;
  for (Ratio power = base; power.numerator * x.denominator <= x.numerator * power.denominator;
       ++k) {
    power = {power.numerator * base.numerator, power.denominator * base.denominator};
  }
  return k;
}

// From one bit, nearly every value needs the precision raised.
TEST(FloorOfLog, AgreesWithExactPowersFromAnyPrecision) {
  const Ratio base{11, 10}, p{7, 2}, q{40, 39};
  for (const unsigned bits : {1U, 64U}) {
    for (unsigned n = 1; n <= 5000; n += 1 + n / 8) {
      const unsigned i = n % 5, j = n % 7;
      const Ratio x{pow(p.numerator, i) * pow(q.numerator, j) * n,
                    pow(p.denominator, i) * pow(q.denominator, j)};
      EXPECT_EQ(FloorOfLog(base, p, q, bits)(i, j, n).str(), std::to_string(SlowFloor(base, x)));
    }
  }
}

TEST(FloorOfLog, SettlesWhatADoubleRoundsAndRefusesATie) {
  FloorOfLog log_3({3, 1}, {1, 1}, {1, 1});
  const std::uint64_t power = 12157665459056928801ULL;  // 3^40
  EXPECT_EQ(log_3(0, 0, power - 1).str(), "39");
  EXPECT_EQ(log_3(0, 0, power + 1).str(), "40");
  EXPECT_THROW(log_3(0, 0, power), InvariantFailure);
}

TEST(MaxDepth, IsTheGreatestPowerWithinN) {
  // r = 2 and epsilon = 1 give 1 + (39/40)(1/20).
  for (const unsigned n : {1U, 2U, 100U, 100000U}) {
    EXPECT_EQ(MaxDepth({2, Epsilon(1, 1)}, n).str(), std::to_string(SlowFloor({839, 800}, {n, 1})));
  }
}

}  // namespace
}  // namespace hypermatch
