// Which of the algorithm's rarely used rules a run comes to. Small random instances reach almost
// none, so a suite must show that it does.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "invariants/state.h"
#include "src/io/source.h"
#include "src/model/parameters.h"
#include "src/model/step.h"

namespace hypermatch {

enum class Situation {
  // The six lazy situations of docs/algorithm.md, in order.
  kHeldBack,
  kLazyLayer,
  kDroppedBuild,
  kStopOnEdges,
  kPrunedByDegree,
  kPrunedByBuild,

  kCommittedBuild,

  // A count of at least 1 that is within 1 of a threshold of at least 1: the addable edges of a
  // vertex against U, the immediately addable edges of a layer against mu|X|, the edges of a
  // superposed build against mu|X|, and those of a new layer against delta|Y|.
  kDegreeBelow,
  kDegreeEqual,
  kDegreeAbove,
  kCollapseBelow,
  kCollapseEqual,
  kCollapseAbove,
  kCommitBelow,
  kCommitEqual,
  kCommitAbove,
  kStopBelow,
  kStopEqual,
  kStopAbove,
};

inline constexpr std::size_t kNumSituations = static_cast<std::size_t>(Situation::kStopAbove) + 1;

std::vector<Situation> AllSituations();
// `held-back`, `collapse-equal` and so on.
std::string_view Name(Situation situation);
// A phrase for a report.
std::string_view Describe(Situation situation);

struct Reach {
  std::bitset<kNumSituations> situations;
  std::size_t depth = 0;  // the most layers that a tree had

  bool Has(Situation situation) const { return situations[static_cast<std::size_t>(situation)]; }
  void Add(Situation situation) { situations.set(static_cast<std::size_t>(situation)); }
  Reach& operator|=(const Reach& other);
};

// Follows the steps of a run. They must be legal: this judges nothing.
class ReachTracker {
 public:
  // `h` must outlive the tracker.
  ReachTracker(const Hypergraph& h, Epsilon epsilon) : p_(Parameters::For(h, epsilon)), state_(h) {}
  ReachTracker(Hypergraph&&, Epsilon) = delete;

  void Observe(const Step& step);
  const Reach& reach() const { return reach_; }

 private:
  void Grow(const Step& step);
  void NoteDegree(AVertex a);
  void NoteCollapseTest();
  void NoteStop();
  void NoteThreshold(Situation below, std::uint64_t count, Fraction::Multiple threshold);

  Parameters p_;
  State state_;
  Reach reach_;
};

// Of hypermatch's own run, in the canonical order.
Reach ReachOf(const Hypergraph& h, Epsilon epsilon);

// The names of the situations that a legal trace comes to, and those of its pairs: see pairs.h.
std::vector<std::string_view> RulesReached(const Hypergraph& h, Epsilon epsilon, Source trace);

}  // namespace hypermatch
