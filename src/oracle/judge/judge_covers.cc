#include "src/oracle/judge/judge_covers.h"

#include <fmt/format.h>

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
    return Wrong("missing", fmt::format("the cover `{}` is missing from the {} listed",
                                        CoverLine(*missing), listed.size()));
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
  std::optional<std::vector<ExactCover>> covers = ReadCovers({"standard output", out});
  if (!covers) return {CaseResult::kGaveUp, "", "answered UNKNOWN, which keeps no promise"};

  const bool wants_all = terms.promise == Promise::kAllCovers;
  std::set<ExactCover> listed;
  for (ExactCover& cover : *covers) {
    if (const Verdict verdict = CheckCover(problem, cover); !verdict.verified()) {
      return Wrong("no cover",
                   fmt::format("`{}` is no cover: {}", CoverLine(cover), verdict.reason));
    }
    std::ranges::sort(cover);
    if (!listed.insert(cover).second && wants_all) {
      return Wrong("repeated", fmt::format("the cover `{}` is listed twice", CoverLine(cover)));
    }
  }
  if (!wants_all && !listed.empty()) return {CaseResult::kPassed};
  return FindMissing(problem, listed, terms);
}

}  // namespace hypermatch
