#include "src/oracle/report/test_message.h"

#include <fmt/format.h>

#include <cstdlib>
#include <utility>

#include "src/io/directory.h"
#include "src/io/errors.h"
#include "src/oracle/report/save.h"
#include "src/oracle/suite/choose.h"

namespace hypermatch::detail {
namespace {

// Returns a line that says why not, if it fails.
std::string Save(ConformReport& report, ConformOptions options, const std::string& test) {
  if (!options.out.empty() || report.tally().failed == 0) return "";
  options.out = JoinPath("hypermatch-failures", test);
  if (const char* const outputs = std::getenv("TEST_UNDECLARED_OUTPUTS_DIR"); outputs && *outputs) {
    options.out = JoinPath(outputs, options.out);
  }
  try {
    SaveOptions save;
    if (!options.regress.empty()) save.inputs = ChooseCases(options).paths;
    SaveFailures(options, save, report);
  } catch (const IoError& error) {
    return fmt::format("Not saved: {}\n", error.what());
  }
  return "";
}

}  // namespace

std::string TestMessage(ConformReport report, const ConformOptions& options,
                        const std::string& test) {
  const std::string trouble = Save(report, options, test);
  return report.ToString() + trouble;
}

std::string TestMessage(CaseReport report, const ConformOptions& options, const std::string& test) {
  ConformReport whole{.promise = options.promise, .cases = {std::move(report)}};
  const std::string trouble = Save(whole, options, test);
  return whole.cases[0].ToString() + trouble;
}

}  // namespace hypermatch::detail
