// Makes the allocations of a search fail, one at a time. A limit on memory seldom hits the few that
// leave CaDiCaL unable to be destroyed.
#include <gtest/gtest.h>

#include <climits>
#include <cstddef>
#include <cstdlib>
#include <new>

#include "src/exact/sat/encoding.h"
#include "src/exact/sat/sat.h"
#include "src/oracle/families/family.h"

namespace {

std::size_t least_size = 0;  // of an allocation that counts
int until_failure = 0;       // at 0 none fails

}  // namespace

void* operator new(std::size_t size) {
  const bool fails = size >= least_size && until_failure > 0 && --until_failure == 0;
  void* const memory = fails ? nullptr : std::malloc(size == 0 ? 1 : size);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

namespace hypermatch {
namespace {

// Fails the first allocation of at least `size` bytes, in the next search the second, and so on.
// Returns how many searches gave up.
int Refusals(std::size_t size, int most_searches) {
  const Cnf cnf = Encode(Generate({"latin", {{"a", "8"}}}).graph);
  least_size = size;
  int refusals = 0;
  for (int victim = 1; victim <= most_searches && until_failure == 0; ++victim) {
    until_failure = victim;
    try {
      EXPECT_TRUE(SatSearch(cnf, {}, Deadline()).Continue(INT_MAX));
    } catch (const std::bad_alloc&) {
      ++refusals;
    }
  }
  until_failure = 0;
  return refusals;
}

TEST(SatSearch, SurvivesAFailureWhileItStarts) { EXPECT_GE(Refusals(0, 300), 250); }
TEST(SatSearch, SurvivesTheFailureOfAnyLargeAllocation) { EXPECT_GE(Refusals(2048, INT_MAX), 30); }

}  // namespace
}  // namespace hypermatch
