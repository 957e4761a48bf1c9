// The pigeonhole arguments, on which a SAT solver takes exponential time.
//
// All are one argument. Give each B vertex a weight. Every A vertex needs at least the weight of
// its lightest edge, and a matching takes each B vertex at most once, so what is spare is at most
// the total weight less the total need. If that is negative there is no perfect matching. If not,
// a perfect matching covers each vertex that weighs more than is spare, and has no edge that wastes
// more. Heuristics only suggest the weights: the conclusions are drawn in integers.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "src/io/clock.h"
#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "src/model/proof.h"

namespace hypermatch {

struct Deductions {
  bool impossible = false;                      // there is no perfect matching
  std::optional<Certificate> certificate = {};  // of that, with |T| < |S|, if one was found
  std::vector<BVertex> forced = {};             // covered by every perfect matching
  std::vector<EdgeId> ruled_out = {};           // in no perfect matching
  Proof weighings = {};                         // the weights from which all this follows
};

// `suspects` are B vertices that may be scarce, such as the T of a violation. The search for
// weights goes on in proportion to `effort`. Throws OutOfTime.
Deductions Count(const Hypergraph& h, std::span<const BVertex> suspects, Deadline& deadline,
                 std::uint64_t effort = 1);

}  // namespace hypermatch
