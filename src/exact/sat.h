#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "src/exact/deadline.h"
#include "src/exact/encoding.h"

namespace hypermatch {

// Tries by other means to show that there is no model, with an effort of 2, 4, 8 and so on.
using Refuter = std::function<bool(std::uint64_t effort)>;

// Asks CaDiCaL for a model: the value of each variable, by its number. Nothing if there is none.
// Each time its work has doubled, `refute` gets a turn. Throws OutOfTime.
std::optional<std::vector<bool>> FindModel(Cnf cnf, const Deadline& deadline,
                                           const Refuter& refute = {});

}  // namespace hypermatch
