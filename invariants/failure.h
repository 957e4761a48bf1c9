// The names of the checks, and what one says when it fails.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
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

inline constexpr std::size_t kNumChecks = static_cast<std::size_t>(Check::kAnswer) + 1;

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
  std::string due;         // what the algorithm had to do at that step
  bool from_zero = false;  // whether the text counts vertices and edges from 0

  // All but `due`, on one line, with at most this many edges.
  static constexpr std::size_t kEdgesShown = 12;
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

// How a check reports: fail.Ran(check) as it starts, and fail(check, layer, edges, cause).
class Fail {
 public:
  explicit Fail(std::function<void(Failure)> handler, bool from_zero = false)
      : handler_(std::move(handler)), from_zero_(from_zero) {}

  void operator()(Check check, std::size_t layer, std::vector<EdgeId> edges,
                  std::string cause) const {
    handler_({check, 0, layer, std::move(edges), std::move(cause), "", from_zero_});
  }
  template <class... Checks>
  void Ran(Checks... checks) const {
    (++runs_[static_cast<std::size_t>(checks)], ...);
  }
  std::uint64_t runs(Check check) const { return runs_[static_cast<std::size_t>(check)]; }
  // The number by which a cause calls a vertex or an edge.
  std::int64_t Of(Id auto id) const { return Shown(id, from_zero_); }

 private:
  std::function<void(Failure)> handler_;
  bool from_zero_;
  mutable std::array<std::uint64_t, kNumChecks> runs_ = {};
};

}  // namespace hypermatch
