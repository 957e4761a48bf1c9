// A second implementation of the paper's algorithm, for tests. It shares only src/model with the
// solver, and can break ties at random or make one deliberate mistake.
#pragma once

#include <cstdint>
#include <optional>

#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/step.h"

namespace hypermatch::variants {

// variants.cc says what each one is.
enum class Mistake {
  kNone,
  kFreshBuilds,  // no mistake: the certificate of the paper

  kDegreeLow,
  kDegreeHigh,
  kDegreeFloor,
  kDegreeCountsBlocker,
  kNoDegreeBound,
  kCollapseLow,
  kCollapseHigh,
  kCollapseInclusive,
  kEagerCollapse,
  kCommitLow,
  kCommitHigh,
  kCommitStrict,
  kAlwaysCommit,
  kStopLow,
  kStopHigh,
  kStopStrict,
  kStopOnEmpty,
  kCollapseBeforeStop,
  kDoubles,
  kDeltaDouble,
  kCountMissesExtend,

  kNoSuperposedBuild,
  kWrongParents,
  kNotMaximal,
  kPartialSwap,
  kTrustsProposition42,

  kOmitRoot,
  kKeepSaturated,
  kKeepSaturatedInLast,
  kKeepRemembered,
  kOmitBlockers,
  kOmitLastLayer,
  kOmitLastBlockers,
  kOmitRememberedEdges,
  kOmitRememberedBlockers,
  kForgetRemembered,
  kBlockersOfNow,
};

// Breaks ties in the canonical order, or at random if there is a seed.
Answer RunPlain(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer,
                Mistake mistake = Mistake::kNone, std::optional<std::uint64_t> seed = {});

}  // namespace hypermatch::variants
