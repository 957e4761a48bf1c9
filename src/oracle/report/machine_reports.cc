#include "src/oracle/report/machine_reports.h"

#include <fmt/format.h>

#include <string_view>

#include "src/io/printable.h"
#include "src/io/text_out.h"
#include "src/oracle/suite/case_file.h"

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
  if (report.passed()) return "";
  if (report.result == CaseResult::kNotRun) {
    return fmt::format("<skipped message=\"not run: {}\"/>", Xml(report.reason));
  }
  const std::string& reason = report.shrunk ? report.shrunk->attempt.reason : report.reason;
  const std::string_view element = IsFailure(report.result) ? "failure" : "error";
  return fmt::format("<{0} type=\"{1}\" message=\"{1}: {2}\">{3}</{0}>", element,
                     Name(report.result), Xml(reason.substr(0, kLongestMessage)),
                     Xml(report.ToString()));
}

std::string StringOrNull(const std::string& text) {
  return text.empty() ? "null" : JsonString(text);
}

template <class Item>
std::string JsonList(const std::vector<Item>& items, std::string (*json)(const Item&)) {
  std::string list;
  for (const Item& item : items) list += (list.empty() ? "\n" : ",\n") + json(item);
  return "[" + list + "]";
}

JsonFields InstanceFields(const Case& c) {
  return {{"epsilon", c.cover ? "null" : JsonString(c.epsilon.ToString())},
          {"edges", std::to_string(SizeOf(c).edges)},
          {"instance", JsonString(InstanceText(c))}};
}

std::string InstanceJson(const Case& c) { return JsonObject(InstanceFields(c)); }

std::string ShrunkJson(const ShrunkFailure& shrunk) {
  JsonFields fields = InstanceFields(shrunk.smallest);
  fields.insert(
      fields.end(),
      {{"reason", JsonString(shrunk.attempt.reason)},
       {"stdout", JsonString(shrunk.attempt.out)},
       {"stderr", JsonString(shrunk.attempt.err)},
       {"earlier", JsonList(shrunk.earlier, InstanceJson)},
       {"repeatable", fmt::format("{}", shrunk.repeatable)},
       {"runs", std::to_string(shrunk.runs)},
       {"minimal", fmt::format("{}", shrunk.minimal)},
       {"saved", StringOrNull(shrunk.saved_path)},
       {"reproduce", StringOrNull(shrunk.reproduce)},
       {"by_hand", StringOrNull(shrunk.by_hand)},
       {"check", shrunk.attempt.check ? JsonString(Name(*shrunk.attempt.check)) : "null"}});
  return JsonObject(fields);
}

std::string CaseJson(const CaseReport& report) {
  return JsonObject({{"id", JsonString(report.id)},
                     {"family", JsonString(report.family)},
                     {"edges", std::to_string(report.num_edges)},
                     {"stress", fmt::format("{}", report.stress)},
                     {"result", JsonString(Name(report.result))},
                     {"reason", StringOrNull(report.reason)},
                     {"seconds", fmt::format("{:.6f}", report.seconds)},
                     {"same_cause_as", StringOrNull(report.same_cause_as)},
                     {"shrunk", report.shrunk ? ShrunkJson(*report.shrunk) : "null"},
                     {"text", JsonString(report.ToString())}});
}

}  // namespace

std::string JunitXml(const ConformReport& report) {
  std::string cases;
  double seconds = 0;
  for (const CaseReport& one : report.cases) {
    const std::string inner = Inner(one);
    seconds += one.seconds;
    cases += fmt::format("    <testcase classname=\"{}.{}\" name=\"{}\" time=\"{:.3f}\"{}\n",
                         Name(report.promise), Xml(one.family), Xml(one.id), one.seconds,
                         inner.empty() ? "/>" : ">" + inner + "</testcase>");
  }
  const Tally tally = report.tally();
  const std::string counts = fmt::format(R"(tests="{}" failures="{}" errors="{}" time="{:.3f}")",
                                         tally.total(), tally.failed, tally.undecided, seconds);
  // Jenkins's schema allows `skipped` on a testsuite, but not on testsuites.
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<testsuites name=\"hypermatch conform\" {0}>\n"
      "  <testsuite name=\"{1}\" {0} skipped=\"{2}\">\n{3}"
      "  </testsuite>\n"
      "</testsuites>\n",
      counts, Name(report.promise), tally.not_run, cases);
}

std::string ReportJson(const ConformReport& report) {
  const Tally tally = report.tally();
  return JsonObject({{"version", "1"},
                     {"status", JsonString(tally.verdict())},
                     {"promise", JsonString(Name(report.promise))},
                     {"passed", std::to_string(tally.passed)},
                     {"failed", std::to_string(tally.failed)},
                     {"undecided", std::to_string(tally.undecided)},
                     {"not_run", std::to_string(tally.not_run)},
                     {"left_out", std::to_string(report.left_out)},
                     {"interrupted", fmt::format("{}", report.interrupted)},
                     {"text", JsonString(report.ToString())},
                     {"cases", JsonList(report.cases, CaseJson)}}) +
         "\n";
}

}  // namespace hypermatch
