// What conform tells people. It holds no timings, so equal runs give equal text.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "src/oracle/conform/campaign.h"

namespace hypermatch {

struct Tally {
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t undecided = 0;
  std::size_t not_run = 0;

  void Add(Result result);
  std::size_t total() const { return passed + failed + undecided + not_run; }
};

Tally TallyOf(const std::vector<CaseReport>& reports);

// What went wrong, on what, and how to see it again. `report` must be of a saved failure.
std::string DescribeFailure(const CaseReport& report);

// Each failure, each family's result, the rules reached, and last the verdict.
std::string Summary(const Subject& subject, const std::vector<CaseReport>& reports);

}  // namespace hypermatch
