#pragma once

#include <optional>
#include <vector>

#include "src/model/answer.h"
#include "src/model/ids.h"
#include "src/model/proof.h"

namespace hypermatch {

// How a finder settled an instance. Nobody has checked it yet.
struct Finding {
  std::optional<std::vector<EdgeId>> matching = {};  // in any order
  Proof refutation = {};                             // if there is no matching
  std::optional<Certificate> certificate = {};       // with |T| < |S|; it makes a proof needless
};

}  // namespace hypermatch
