// A report for programs to read. Each is well-formed whatever the solver printed.
#pragma once

#include <string>

#include "src/oracle/report/results.h"

namespace hypermatch {

// One testsuite, with a testcase for each case.
std::string JunitXml(const ConformReport& report);

// One object: see docs/conform-files.md.
std::string ReportJson(const ConformReport& report);

}  // namespace hypermatch
