// A user's tests, which tools/test-install builds outside the checkout. Hasty's must fail.
#include <hypermatch/gtest.h>
#include <hypermatch/rapidcheck.h>

hypermatch::Answer Mine(const hypermatch::Hypergraph& h, hypermatch::Epsilon epsilon);

TEST(Mine, Conforms) {
  EXPECT_TRUE(hypermatch::Conforms(Mine, {.promise = hypermatch::Promise::kExact}));
}

RC_GTEST_PROP(Mine, IsRight, (const hypermatch::Hypergraph& h)) {
  RC_ASSERT(hypermatch::CheckWithSearch(h, Mine(h, {}), {}).verified());
}

hypermatch::Answer Mine(const hypermatch::Hypergraph& h, hypermatch::Epsilon) {
  return hypermatch::SolveExact(h).answer;
}

// It takes a violation to mean that there is no matching.
hypermatch::Answer Hasty(const hypermatch::Hypergraph& h, hypermatch::Epsilon epsilon) {
  hypermatch::Answer answer = hypermatch::Solve(h, {.epsilon = epsilon});
  if (answer.status == hypermatch::Status::kViolation) return {hypermatch::Status::kNoMatching};
  return answer;
}

TEST(Hasty, Conforms) {
  EXPECT_TRUE(hypermatch::Conforms(Hasty, {.promise = hypermatch::Promise::kExact}));
}
