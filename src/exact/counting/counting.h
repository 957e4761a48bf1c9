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
  // A search need only cover `forced`, and a Reduction does the rest. For that, `ruled_out` also
  // has the edges that are the Reduction's to choose.
  bool ignores_a = false;
};

inline constexpr std::uint64_t kThoroughCount = 480'000'000;

// `suspects` are B vertices that may be scarce, such as the T of a violation. The search for
// weights tries a few flows, and then goes on for about `work` nanoseconds, by its own count.
// Throws OutOfTime.
Deductions Count(const Hypergraph& h, std::span<const BVertex> suspects, Deadline& deadline,
                 std::uint64_t work = kThoroughCount);

}  // namespace hypermatch
