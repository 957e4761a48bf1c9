#pragma once

#include <optional>
#include <vector>

#include "src/model/ids.h"
#include "src/model/proof.h"

namespace hypermatch {

// How a search ended. Nobody has checked it yet.
struct Finding {
  std::optional<std::vector<EdgeId>> matching = {};  // in any order
  Proof refutation = {};                             // if there is no matching
};

}  // namespace hypermatch
