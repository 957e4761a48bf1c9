#pragma once

#include <optional>
#include <vector>

#include "src/exact/deadline.h"
#include "src/exact/encoding.h"

namespace hypermatch {

// Asks CaDiCaL for a model: the value of each variable, by its number. Nothing if there is none.
// Throws OutOfTime.
std::optional<std::vector<bool>> FindModel(const Cnf& cnf, Deadline& deadline);

}  // namespace hypermatch
