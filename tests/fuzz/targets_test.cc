#include "tests/fuzz/targets.h"

#include <glob.h>
#include <gtest/gtest.h>

#include <span>

#include "src/io/source.h"

namespace hypermatch {
namespace {

TEST(FuzzTargets, PassOnEverySeedAndAcceptSome) {
  glob_t seeds{};
  ASSERT_EQ(
      glob("{tests/fuzz/seeds,tests/formats/{awkward,v1,v1.1}}/*", GLOB_BRACE, nullptr, &seeds), 0);
  for (const FuzzTarget& target : FuzzTargets()) {
    int accepted = 0;
    for (const char* path : std::span(seeds.gl_pathv, seeds.gl_pathc)) {
      EXPECT_NO_THROW(accepted += target.run(ReadSource(path).bytes)) << target.name << ' ' << path;
    }
    EXPECT_GT(accepted, 0) << target.name;
  }
  globfree(&seeds);
}

}  // namespace
}  // namespace hypermatch
