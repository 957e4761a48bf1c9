#pragma once

#include <string>
#include <vector>

#include "src/oracle/conform/campaign.h"

namespace hypermatch {

// One testsuite, with a testcase for each report. It is well-formed whatever the solver printed.
std::string JunitXml(Promise promise, const std::vector<CaseReport>& reports);

}  // namespace hypermatch
