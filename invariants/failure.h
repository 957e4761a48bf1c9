// The names of the checks, and what one says when it fails.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "src/model/ids.h"

namespace hypermatch {

enum class Check {
  kStepOrder,
  kIdsExist,
  kWholeRun,
  kMatching,
  kMatchedSet,
  kXOutsideMatching,
  kXDisjoint,
  kYIsBlockers,
  kYMeetsOneEdge,
  kRootUnmatched,
  kParentsInLayerBelow,
  kLayersDisjoint,
  kDegreeBound,
  kBuildMaximal,
  kCollapseThreshold,
  kCollapseSwaps,
  kCommitThreshold,
  kStopThreshold,
  kNotCollapsible,
  kRememberedBuild,
  kGrowth,
  kDepth,
  kSignatureDecreases,
  kSignatureMonotone,
  kAnswer,
};

// Such as "degree-bound".
std::string_view Name(Check check);
// Where the paper states it, such as "Definition 2.3, clause 1".
std::string_view Rule(Check check);

struct Failure {
  Check check = Check::kStepOrder;
  std::uint64_t step = 0;     // counted from 1
  std::size_t layer = 0;      // the i of L_i
  std::vector<EdgeId> edges;  // those at fault, perhaps none
  std::string cause;
  std::string due;  // what the algorithm had to do at that step

  // All but `due`, on one line.
  std::string ToString() const;
};

// Hears each failure that a Monitor finds, in place of an exception.
using FailureHandler = std::function<void(const Failure&)>;

// A fault in hypermatch itself, or in steps given to a Monitor. Never a mistake in the instance.
class InvariantFailure : public std::logic_error {
 public:
  using std::logic_error::logic_error;
  explicit InvariantFailure(const Failure& failure) : std::logic_error(failure.ToString()) {}
};

// How a check reports: fail(check, layer, edges, cause).
using Fail = std::function<void(Check, std::size_t, std::vector<EdgeId>, std::string)>;

}  // namespace hypermatch
