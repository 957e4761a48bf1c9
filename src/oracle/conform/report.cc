#include "src/oracle/conform/report.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <string_view>

#include "src/formats/native.h"
#include "src/io/printable.h"

namespace hypermatch {
namespace {

constexpr std::size_t kExcerptLines = 10;
constexpr std::size_t kExcerptColumns = 160;
constexpr std::size_t kReasonColumns = 2000;

// `text` beside `label`, cut to a size that suits a terminal.
std::string Field(std::string_view label, std::string_view text,
                  std::size_t columns = kExcerptColumns) {
  std::string out;
  for (std::size_t lines = 0; !text.empty(); ++lines) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    const bool last = lines + 1 == kExcerptLines && !text.empty();
    out += fmt::format("  {:<11}{}{}\n", lines == 0 ? label : "",
                       Printable(line.substr(0, columns), /*keep_lines=*/true),
                       last || line.size() > columns ? " ..." : "");
    if (last) break;
  }
  return out;
}

// The cause of a crash is usually the last thing said.
std::string_view LastLines(std::string_view text) {
  std::size_t lines = 0;
  for (std::size_t i = text.size(); i > 1; --i) {
    if (text[i - 2] == '\n' && ++lines == kExcerptLines) return text.substr(i - 1);
  }
  return text;
}

std::string Count(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string FamilyTable(const std::vector<CaseReport>& reports) {
  struct Row {
    Tally tally;
    std::set<Result> problems;
  };
  std::map<std::string, Row> rows;
  for (const CaseReport& report : reports) {
    Row& row = rows[report.c->family];
    const Result result = report.attempt.result;
    row.tally.Add(result);
    if (IsFailure(result) || result == Result::kUndecided) row.problems.insert(result);
  }
  constexpr std::string_view kFormat = "{:<14}{:>7}{:>8}{:>8}{:>9}  {}\n";
  std::string out =
      fmt::format(kFormat, "family", "cases", "passed", "failed", "not run", "result");
  for (const auto& [family, row] : rows) {
    const Tally& tally = row.tally;
    std::string result;
    for (const Result problem : row.problems) {
      result += fmt::format("{}{}", result.empty() ? "" : ", ", Name(problem));
    }
    if (result.empty()) result = tally.not_run == 0 ? "ok" : "incomplete";
    out += fmt::format(kFormat, family, tally.total(), tally.passed, tally.failed, tally.not_run,
                       result);
  }
  return out;
}

std::string ReachTable(const Subject& subject, const std::vector<CaseReport>& reports) {
  std::string out = subject.traces()
                        ? "Rules reached by the solver's own traces, in the cases that it passed:\n"
                        : "Rules reached by hypermatch's own run on the cases that the solver "
                          "passed (its steps\nwere not seen, since the command has no {trace}):\n";
  const auto count = [&](Situation situation) {
    return std::ranges::count_if(reports,
                                 [&](const CaseReport& r) { return r.reach.Has(situation); });
  };
  std::string reached;
  std::string missed;
  for (const Situation situation : AllSituations()) {
    const auto cases = static_cast<std::size_t>(count(situation));
    if (situation < Situation::kDegreeBelow) {
      out += fmt::format("  {:<18}{:>11}  {}\n", Name(situation),
                         cases == 0 ? "not reached" : Count(cases, "case"), Describe(situation));
    } else {
      (cases > 0 ? reached : missed) += fmt::format(" {}", Name(situation));
    }
  }
  if (missed.empty()) return out + "  thresholds: each reached below, at and above equality\n";
  if (reached.empty()) return out + "  thresholds: none reached\n";
  return out +
         fmt::format("  thresholds reached:{}\n  thresholds not reached:{}\n", reached, missed);
}

std::string LastLine(Promise promise, const Tally& tally) {
  const std::string_view word = tally.failed > 0      ? "FAILED"
                                : tally.undecided > 0 ? "UNDECIDED"
                                                      : "PASSED";
  std::string out = fmt::format("{}: {} of {} passed under the promise {}", word, tally.passed,
                                Count(tally.total(), "case"), Name(promise));
  if (tally.failed > 0) out += fmt::format(", {} failed", tally.failed);
  if (tally.undecided > 0) out += fmt::format(", {} undecided", tally.undecided);
  if (tally.not_run > 0) out += fmt::format(", {} not run (see --max-failures)", tally.not_run);
  return out + "\n";
}

}  // namespace

void Tally::Add(Result result) {
  if (IsFailure(result)) ++failed;
  if (result == Result::kPassed) ++passed;
  if (result == Result::kUndecided) ++undecided;
  if (result == Result::kNotRun) ++not_run;
}

Tally TallyOf(const std::vector<CaseReport>& reports) {
  Tally tally;
  for (const CaseReport& report : reports) tally.Add(report.attempt.result);
  return tally;
}

std::string DescribeFailure(const CaseReport& report) {
  if (!report.reduced) return {};
  const auto& [smallest, attempt, runs, minimal] = *report.reduced;
  const Hypergraph& h = smallest.graph;
  std::string out = Field("why:", attempt.reason, kReasonColumns);
  out += Field("shrunk:", fmt::format("from {} to {} in {}{}", report.c->graph.num_edges(),
                                      Count(h.num_edges(), "edge"), Count(runs, "run"),
                                      minimal ? "" : " (see --shrink-runs, --shrink-time)"));
  out += Field("epsilon:", smallest.epsilon.ToString());
  if (h.num_edges() < kExcerptLines) out += Field("instance:", WriteNative(h));
  out += Field("stdout:", attempt.out);
  out += Field("stderr:", LastLines(attempt.err));
  // These are to be copied, so they stay exactly as they are.
  return out + fmt::format("  saved:     {}\n  reproduce: {}\n  by hand:   {}\n", report.saved_path,
                           report.reproduce, report.by_hand);
}

std::string Summary(const Subject& subject, const std::vector<CaseReport>& reports) {
  std::string out;
  for (const CaseReport& report : reports) {
    const Attempt& attempt = report.attempt;
    if (IsFailure(attempt.result)) {
      out += fmt::format("FAIL {}: {}\n{}\n", report.c->id, Name(attempt.result),
                         DescribeFailure(report));
    } else if (attempt.result == Result::kUndecided) {
      out += fmt::format("UNDECIDED {}\n{}\n", report.c->id,
                         Field("why:", attempt.reason, kReasonColumns));
    }
  }
  return fmt::format("{}{}\n{}\n{}", out, FamilyTable(reports), ReachTable(subject, reports),
                     LastLine(subject.promise, TallyOf(reports)));
}

}  // namespace hypermatch
