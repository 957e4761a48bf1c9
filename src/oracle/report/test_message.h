// A report as the message of a unit test.
#pragma once

#include <string>

#include "src/oracle/options.h"
#include "src/oracle/report/results.h"

namespace hypermatch::detail {

// The report's text. If `options.out` is empty, its failures are first saved in
// hypermatch-failures/TEST, among Bazel's outputs or else in the current directory. If that cannot
// be done, the text says so.
std::string TestMessage(ConformReport report, const ConformOptions& options,
                        const std::string& test);
std::string TestMessage(CaseReport report, const ConformOptions& options, const std::string& test);

}  // namespace hypermatch::detail
