#include "src/oracle/report/hints.h"

#include <fmt/format.h>

#include "src/oracle/suite/case_file.h"

namespace hypermatch {
namespace {

// Python's stack is the shallowest, with 1,000 frames.
constexpr std::uint32_t kDeepEnough = 900;

bool ReadsAConstant(Check check) {
  return check == Check::kDegreeBound || check == Check::kBuildMaximal ||
         check == Check::kCollapseThreshold || check == Check::kCommitThreshold ||
         check == Check::kStopThreshold;
}

}  // namespace

std::vector<std::string> Hints(const ShrunkFailure& failure, Promise promise, bool gets_epsilon) {
  const Case& c = failure.smallest;
  const Attempt& attempt = failure.attempt;
  const CaseSize size = SizeOf(c);
  std::vector<std::string> hints;
  if (!failure.earlier.empty()) return hints;
  if (attempt.result == CaseResult::kTimeOut && size.a + size.b > 0) {
    const bool is_sparse = size.edges * size.rank < size.a + size.b;
    hints.push_back(fmt::format("if it is only slow, give it smaller cases with {}",
                                is_sparse ? "--max-vertices" : "--max-edges"));
  }
  const bool crashed =
      attempt.result == CaseResult::kCrash || attempt.result == CaseResult::kException;
  if (crashed && size.a >= kDeepEnough) {
    hints.emplace_back(
        "it took a large instance: a recursion as deep as a long path may have run out of stack");
  }
  const bool needs_epsilon =
      promise == Promise::kCertifying || promise == Promise::kHaxell || attempt.check;
  // What fails with no edges has not come to use epsilon, unless it divided by it.
  if (!needs_epsilon || (size.edges == 0 && !crashed)) return hints;
  if (!gets_epsilon && c.epsilon != Epsilon()) {
    hints.push_back(
        fmt::format("the command has no {{epsilon}}, and this case has epsilon = {}: pass it on, "
                    "or read $HYPERMATCH_EPSILON, or fix it with --epsilon",
                    c.epsilon.ToString()));
  }
  if (c.epsilon.is_zero()) {
    hints.emplace_back(
        "this case has epsilon = 0, which the paper excludes: run it as 1/|A|, or fix another "
        "with --epsilon");
  }
  if (attempt.check && ReadsAConstant(*attempt.check)) {
    hints.emplace_back(
        "a solver with constants of its own should leave out {trace}; its answers are still "
        "judged");
  }
  return hints;
}

}  // namespace hypermatch
