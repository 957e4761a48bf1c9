#include "src/oracle/judge/judge_covers.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

#include "invariants/cover_checker.h"
#include "invariants/failure.h"
#include "src/formats/covers_answer.h"
#include "src/formats/foreign/dlx.h"
#include "src/formats/foreign/dlx_problem.h"
#include "src/io/text_out.h"

namespace hypermatch {
namespace {

// The listing is limited by steps, so that a busy machine does not change a verdict.
constexpr double kStepsPerSecond = 1e8;
constexpr double kMostSteps = 1e18;

Attempt Wrong(const char* variant, std::string reason) {
  return {CaseResult::kWrongAnswer, variant, std::move(reason)};
}

std::string Show(const ExactCover& cover, const Terms& terms) {
  if (terms.from_zero) return fmt::format("[{}]", fmt::join(cover, ", "));
  return "`" + CoverLine(cover) + "`";
}

// An exact cover would be a perfect matching of the hypergraph that `solve` makes of the file.
Verdict ProveNoCover(const CoverProblem& problem, double seconds) {
  const Case c{"", "", ReadDlx({"the problem", WriteCoverProblem(problem)}).graph, Epsilon()};
  return CheckPatiently(c, {Status::kNoMatching}, seconds);
}

// `listed` holds only covers.
Attempt FindMissing(const CoverProblem& problem, const std::set<ExactCover>& listed,
                    const Terms& terms) {
  const auto steps =
      static_cast<std::uint64_t>(std::min(terms.search_seconds * kStepsPerSecond, kMostSteps));
  std::optional<ExactCover> missing;
  std::size_t found = 0;
  const bool finished = ListCovers(problem, steps, [&](const ExactCover& cover) {
    ++found;
    if (!listed.contains(cover)) missing = cover;
    return !missing;
  });
  if (missing) {
    const std::string cover = Show(*missing, terms);
    return Wrong("missing", listed.empty()
                                ? fmt::format("listed no cover, but {} is one", cover)
                                : fmt::format("the cover {} is missing from the {} listed", cover,
                                              listed.size()));
  }
  if (listed.empty()) {
    const Verdict verdict = ProveNoCover(problem, terms.search_seconds);
    if (verdict.verified()) return {CaseResult::kPassed};
    if (verdict.outcome == Outcome::kUnknown) return {CaseResult::kUndecided, "", verdict.reason};
    if (!finished) return Wrong("missing", "listed no cover, but `solve --exact` finds one");
  } else if (!finished) {
    return {CaseResult::kUndecided, "",
            "each line is a cover, but the search for others did not end in time (see --timeout)"};
  } else if (found == listed.size()) {
    return {CaseResult::kPassed};
  }
  throw InvariantFailure("the exhaustive search miscounted the covers");
}

}  // namespace

Attempt JudgeCovers(const CoverProblem& problem, const std::string& out, const Terms& terms) {
  const bool wants_all = terms.promise == Promise::kAllCovers;
  std::set<ExactCover> listed;
  std::optional<Attempt> wrong;
  const auto judge = [&](ExactCover cover) {
    const Verdict verdict = CheckCover(problem, cover, terms.from_zero ? 0 : 1);
    if (!verdict.verified()) {
      wrong = Wrong("no cover",
                    cover.empty()
                        ? "listed a cover with no options, but " + verdict.reason
                        : fmt::format("{} is no cover: {}", Show(cover, terms), verdict.reason));
      return false;
    }
    std::ranges::sort(cover);
    if (!listed.insert(cover).second && wants_all) {
      wrong = Wrong("repeated", fmt::format("the cover {} is listed twice", Show(cover, terms)));
    }
    return !wrong;
  };
  // A line with more options than the problem has is wrong by then.
  if (!ReadCovers({"standard output", out}, judge, problem.options.size() + 1)) {
    return {CaseResult::kGaveUp, "", "answered UNKNOWN, which keeps no promise"};
  }
  if (wrong) return *wrong;
  if (!wants_all && !listed.empty()) return {CaseResult::kPassed};
  return FindMissing(problem, listed, terms);
}

}  // namespace hypermatch
