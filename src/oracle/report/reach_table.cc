#include "src/oracle/report/reach_table.h"

#include <fmt/format.h>

#include <map>

#include "src/io/text_out.h"
#include "src/oracle/judge/pairs.h"
#include "src/oracle/judge/reach.h"

namespace hypermatch {

std::string ReachTable(const std::vector<CaseReport>& cases) {
  std::map<std::string_view, std::size_t> counts;
  for (const CaseReport& one : cases) {
    for (const std::string_view rule : one.rules_reached) ++counts[rule];
  }
  std::string out = "Rules reached by the solver's own traces, in the cases that it passed:\n";
  std::string reached;
  std::string missed;
  for (const Situation situation : AllSituations()) {
    const std::size_t count = counts[Name(situation)];
    if (situation < Situation::kDegreeBelow) {
      out += fmt::format("  {:<18}{:>11}  {}\n", Name(situation),
                         count == 0 ? "not reached" : Counted(count, "case", "cases"),
                         Describe(situation));
    } else {
      (count > 0 ? reached : missed) += fmt::format(" {}", Name(situation));
    }
  }
  if (missed.empty()) {
    out += "  thresholds: each reached below, at and above equality\n";
  } else if (reached.empty()) {
    out += "  thresholds: none reached\n";
  } else {
    out += fmt::format("  thresholds reached:{}\n  thresholds not reached:{}\n", reached, missed);
  }
  std::string pairs;
  for (const std::string_view pair : kPairs) {
    if (counts[pair] == 0) pairs += fmt::format(" {}", pair);
  }
  if (pairs.empty()) return out + "  pairs of an event and a decision: each reached\n\n";
  return out + "  pairs of an event and a decision not reached:" + pairs + "\n\n";
}

}  // namespace hypermatch
