// The cases of the promises `cover` and `all-covers`.
#pragma once

#include <cstdint>
#include <vector>

#include "src/oracle/suite/suite.h"

namespace hypermatch {

inline constexpr std::uint32_t kFirstCoverSuite = 3;

// Round 0 is the plan as it stands, and later rounds are its random cases with new seeds. Those
// past the limits are added to `left_out`, unless that is null.
std::vector<Case> CoverRound(const ConformOptions& options, std::uint64_t round,
                             std::vector<CaseName>* left_out);

}  // namespace hypermatch
