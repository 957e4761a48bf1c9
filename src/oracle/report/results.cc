#include "src/oracle/report/results.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <ostream>
#include <set>
#include <utility>

#include "src/io/printable.h"
#include "src/io/text_out.h"
#include "src/oracle/report/excerpt.h"
#include "src/oracle/report/reach_table.h"
#include "src/oracle/suite/case_file.h"

namespace hypermatch {
namespace {

constexpr std::size_t kMostLines = 20;
constexpr std::size_t kMostEdgesShown = 100;
constexpr std::size_t kExcerptColumns = 400;
constexpr std::size_t kReasonColumns = 2000;
constexpr std::size_t kStepsShown = 5;
constexpr std::size_t kRepeatsNamed = 3;
// Below this, starting the solver and reading the instance hide how its time grows.
constexpr double kLeastTellingSeconds = 0.02;

// `text` beside `label`, cut to a size that suits a terminal. A long line keeps both its ends.
std::string Field(std::string_view label, std::string_view text,
                  std::size_t columns = kExcerptColumns, std::size_t most_lines = kMostLines) {
  const std::vector<std::string_view> lines = Lines(text, most_lines + 1);
  std::string out;
  for (std::size_t i = 0; i < std::min(lines.size(), most_lines); ++i) {
    std::string line(lines[i]);
    if (line.size() > columns) line.replace(columns / 2, line.size() - columns, " ... ");
    out += fmt::format("  {:<11}{}{}\n", i == 0 ? label : "", Printable(line, /*keep_lines=*/true),
                       i + 1 == most_lines && lines.size() > most_lines ? " ..." : "");
  }
  return out;
}

std::string Count(std::size_t count, std::string_view noun) {
  return Counted(count, noun, std::string(noun) + "s");
}

// All of a small instance, and the first line of a large one.
std::string InstanceField(const Case& c) {
  const std::string text = InstanceText(c);
  if (SizeOf(c).edges <= kMostEdgesShown) {
    return Field("instance:", text, kExcerptColumns, kMostEdgesShown + 1);
  }
  return Field("instance:", text.substr(0, text.find('\n')) + " ...");
}

std::string EarlierFields(const ShrunkFailure& shrunk) {
  if (!shrunk.repeatable) {
    return Field("note:", fmt::format("it did not fail again in a new process, alone or after the "
                                      "same {}",
                                      Count(shrunk.earlier.size(), "earlier case")));
  }
  if (shrunk.earlier.empty()) return {};
  std::string sent;
  for (std::size_t i = 0; i < std::min(shrunk.earlier.size(), kMostLines); ++i) {
    sent += PersistentRequest(shrunk.earlier[i]);
  }
  return Field("note:", fmt::format("depends on earlier cases: it passed in a new process, and "
                                    "fails after {}",
                                    Count(shrunk.earlier.size(), "other"))) +
         Field("earlier:", sent);
}

// The last lines of the trace, up to its illegal step if it has one.
std::string TraceField(const Attempt& attempt) {
  if (!attempt.check || !attempt.trace) return {};
  const std::vector<std::string_view> lines =
      Lines(*attempt.trace, attempt.illegal_line > 0 ? attempt.illegal_line : SIZE_MAX);
  std::string last;
  for (std::size_t i = lines.size() - std::min(lines.size(), kStepsShown); i < lines.size(); ++i) {
    last += fmt::format("{}: {}\n", i + 1, lines[i]);
  }
  return Field("trace:", last);
}

std::string ShrunkFields(const ShrunkFailure& shrunk, const CaseReport& report) {
  const Case& c = shrunk.smallest;
  const bool cut_short = !shrunk.minimal && shrunk.repeatable;
  std::string out = Field("why:", shrunk.attempt.reason, kReasonColumns);
  out += TraceField(shrunk.attempt);
  for (const std::string& hint : shrunk.hints) out += Field("note:", hint);
  out += EarlierFields(shrunk);
  std::string from = std::to_string(report.num_edges);
  if (c.id != report.id) {
    from = c.id;
    out += Field("note:",
                 "depends on earlier cases: it passed in a new process, but one of those "
                 "crashes the solver by itself");
  }
  out += Field("shrunk:", fmt::format("from {} to {} in {}{}", from,
                                      Count(SizeOf(c).edges, c.cover ? "option" : "edge"),
                                      Count(shrunk.runs, "run"),
                                      cut_short ? " (see --shrink-runs, --shrink-time)" : ""));
  if (!c.cover) out += Field("epsilon:", c.epsilon.ToString());
  out += InstanceField(c);
  out += Field("stdout:", shrunk.attempt.out) + Field("stderr:", ErrorExcerpt(shrunk.attempt.err));
  // These are to be copied, so they are never cut.
  if (shrunk.saved_path.empty()) return out;
  out += fmt::format("  saved:     {}\n", Printable(shrunk.saved_path, /*keep_lines=*/false));
  for (const auto& [label, command] : {std::pair("reproduce:", &shrunk.reproduce),
                                       {"by hand:", &shrunk.by_hand},
                                       {"explain:", &shrunk.explain},
                                       {"draw:", &shrunk.draw}}) {
    if (!command->empty()) out += fmt::format("  {:<11}{}\n", label, *command);
  }
  return out;
}

std::string Problems(const std::vector<CaseReport>& cases) {
  std::map<std::string, std::vector<std::string>> repeats;
  for (const CaseReport& one : cases) {
    if (!one.same_cause_as.empty()) repeats[one.same_cause_as].push_back(one.id);
  }
  std::string out;
  for (const CaseReport& one : cases) {
    if (!one.shrunk && one.result != CaseResult::kUndecided) continue;
    const std::vector<std::string>& ids = repeats[one.id];
    std::string named;
    for (std::size_t i = 0; i < std::min(ids.size(), kRepeatsNamed); ++i) named += ids[i] + "\n";
    if (ids.size() > kRepeatsNamed) named += fmt::format("and {} more", ids.size() - kRepeatsNamed);
    out += one.ToString() + Field("likewise:", named) + "\n";
  }
  return out;
}

std::string FamilyTable(const std::vector<CaseReport>& cases) {
  struct Row {
    Tally tally;
    std::set<CaseResult> problems;
  };
  std::map<std::string, Row> rows;
  for (const CaseReport& one : cases) {
    Row& row = rows[one.family];
    row.tally.Add(one.result);
    if (!one.passed() && one.result != CaseResult::kNotRun) row.problems.insert(one.result);
  }
  constexpr std::string_view kFormat = "{:<14}{:>7}{:>8}{:>8}{:>9}  {}\n";
  std::string out =
      fmt::format(kFormat, "family", "cases", "passed", "failed", "not run", "result");
  for (const auto& [family, row] : rows) {
    const Tally& tally = row.tally;
    std::string result;
    for (const CaseResult problem : row.problems) {
      result += fmt::format("{}{}", result.empty() ? "" : ", ", Name(problem));
    }
    if (result.empty()) result = tally.not_run == 0 ? "ok" : "incomplete";
    out += fmt::format(kFormat, family, tally.total(), tally.passed, tally.failed, tally.not_run,
                       result);
  }
  return out + "\n";
}

// The power of the size that the time grew with, from one case to the next.
std::string Growth(const CaseReport& smaller, const CaseReport& larger) {
  if (!smaller.passed() || std::min(smaller.seconds, larger.seconds) < kLeastTellingSeconds ||
      smaller.num_edges == 0 || larger.num_edges <= smaller.num_edges) {
    return "-";
  }
  return fmt::format("edges^{:.1f}", std::log(larger.seconds / smaller.seconds) /
                                         std::log(1.0 * larger.num_edges / smaller.num_edges));
}

std::string StressTable(const std::vector<CaseReport>& cases) {
  std::map<std::string, std::vector<const CaseReport*>> series;
  for (const CaseReport& one : cases) {
    if (one.stress) series[one.family].push_back(&one);
  }
  if (series.empty()) return {};
  constexpr std::string_view kFormat = "{:<14}{:>9}{:>10}  {}\n";
  std::string out = fmt::format(kFormat, "stress", "edges", "seconds", "growth");
  for (const auto& [family, sizes] : series) {
    for (std::size_t i = 0; i < sizes.size(); ++i) {
      const CaseReport& one = *sizes[i];
      const bool ran = one.result != CaseResult::kNotRun;
      out += fmt::format(kFormat, family, one.num_edges,
                         ran ? fmt::format("{:.3f}", one.seconds) : "-",
                         !one.passed() ? std::string(Name(one.result))
                         : i == 0      ? "-"
                                       : Growth(*sizes[i - 1], one));
    }
  }
  return out + "\n";
}

std::string LastLine(const ConformReport& report) {
  const Tally tally = report.tally();
  std::string out = fmt::format("{}: {} of {} passed under the promise {}", tally.verdict(),
                                tally.passed, Count(tally.total(), "case"), Name(report.promise));
  if (tally.failed > 0) out += fmt::format(", {} failed", tally.failed);
  if (tally.undecided > 0) out += fmt::format(", {} undecided", tally.undecided);
  if (tally.not_run > 0) {
    out += fmt::format(", {} not run{}", tally.not_run,
                       report.interrupted ? "" : " (see --max-failures)");
  }
  if (report.left_out > 0) out += fmt::format("; the limits left out {} more", report.left_out);
  if (report.interrupted) out += "; the run was interrupted, and is incomplete";
  return out + "\n";
}

}  // namespace

void Tally::Add(CaseResult result) {
  if (IsFailure(result)) ++failed;
  if (result == CaseResult::kPassed) ++passed;
  if (result == CaseResult::kUndecided) ++undecided;
  if (result == CaseResult::kNotRun) ++not_run;
}

std::string_view Tally::verdict() const {
  if (failed > 0) return "FAILED";
  return passed == total() ? "PASSED" : "UNDECIDED";
}

std::string CaseReport::ToString() const {
  if (passed()) return fmt::format("PASSED {}\n", id);
  const std::string why = Field("why:", reason, kReasonColumns);
  if (!IsFailure(result)) {
    return fmt::format("{} {}\n{}", result == CaseResult::kNotRun ? "NOT RUN" : "UNDECIDED", id,
                       why);
  }
  return fmt::format("FAIL {}: {}\n{}", id, Name(result),
                     shrunk ? ShrunkFields(*shrunk, *this) : why + Field("see:", same_cause_as));
}

Tally ConformReport::tally() const {
  Tally tally;
  for (const CaseReport& one : cases) tally.Add(one.result);
  return tally;
}

std::string ConformReport::ToString() const {
  if (cases.empty()) return "This shard has no cases; the others cover the suite.\n";
  return Problems(cases) + FamilyTable(cases) + StressTable(cases) +
         (steps_judged ? ReachTable(cases) : "") + LastLine(*this);
}

std::ostream& operator<<(std::ostream& out, const CaseReport& report) {
  return out << report.ToString();
}

std::ostream& operator<<(std::ostream& out, const ConformReport& report) {
  return out << report.ToString();
}

}  // namespace hypermatch
