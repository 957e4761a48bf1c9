#include "src/oracle/conform/junit.h"

#include <fmt/core.h>

#include <string_view>

#include "src/io/printable.h"
#include "src/oracle/conform/report.h"

namespace hypermatch {
namespace {

constexpr std::size_t kLongestMessage = 1000;

// Fit for both an attribute and an element's text.
std::string Xml(std::string_view bytes) {
  std::string out;
  for (const char c : Printable(bytes, /*keep_lines=*/true)) {
    switch (c) {
      case '&':
        out += "&amp;";
        break;
      case '<':
        out += "&lt;";
        break;
      case '>':
        out += "&gt;";
        break;
      case '"':
        out += "&quot;";
        break;
      default:
        out += c;
    }
  }
  return out;
}

std::string Inner(const CaseReport& report) {
  const Result result = report.attempt.result;
  const Attempt& attempt = report.reduced ? report.reduced->attempt : report.attempt;
  if (result == Result::kPassed) return "";
  if (result == Result::kNotRun) return "<skipped message=\"not run: too many failures\"/>";
  const std::string_view element = IsFailure(result) ? "failure" : "error";
  return fmt::format("<{0} type=\"{1}\" message=\"{1}: {2}\">{3}</{0}>", element, Name(result),
                     Xml(attempt.reason.substr(0, kLongestMessage)), Xml(DescribeFailure(report)));
}

}  // namespace

std::string JunitXml(Promise promise, const std::vector<CaseReport>& reports) {
  std::string cases;
  double seconds = 0;
  for (const CaseReport& report : reports) {
    const std::string inner = Inner(report);
    seconds += report.attempt.seconds;
    cases +=
        fmt::format("    <testcase classname=\"{}.{}\" name=\"{}\" time=\"{:.3f}\"{}\n",
                    Name(promise), Xml(report.c->family), Xml(report.c->id), report.attempt.seconds,
                    inner.empty() ? "/>" : ">" + inner + "</testcase>");
  }
  const Tally tally = TallyOf(reports);
  const std::string counts =
      fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}")",
                  tally.total(), tally.failed, tally.undecided, tally.not_run, seconds);
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<testsuites name=\"hypermatch conform\" {0}>\n"
      "  <testsuite name=\"{1}\" {0}>\n{2}"
      "  </testsuite>\n"
      "</testsuites>\n",
      counts, Name(promise), cases);
}

}  // namespace hypermatch
