#include "src/oracle/judge/reach.h"

#include <algorithm>
#include <array>
#include <utility>

#include "src/api/solve.h"
#include "src/formats/trace.h"
#include "src/oracle/judge/pairs.h"

namespace hypermatch {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, kNumSituations> kWords = {{
    {"held-back", "a vertex held back by the degree bound"},
    {"lazy-layer", "a layer with an immediately addable edge that is not collapsible"},
    {"dropped-build", "a dropped superposed build that is not empty"},
    {"stop-on-edges", "a stop on a layer that is not empty"},
    {"pruned-by-degree", "S pruned by the degree bound"},
    {"pruned-by-build", "S pruned by a remembered build"},
    {"committed-build", "a committed superposed build"},
    {"degree-below", "a vertex with U-1 addable edges"},
    {"degree-equal", "a vertex with U addable edges"},
    {"degree-above", "a vertex with U+1 addable edges"},
    {"collapse-below", "just under mu|X| immediately addable edges"},
    {"collapse-equal", "exactly mu|X| immediately addable edges"},
    {"collapse-above", "just over mu|X| immediately addable edges"},
    {"commit-below", "a superposed build of just under mu|X| edges"},
    {"commit-equal", "a superposed build of exactly mu|X| edges"},
    {"commit-above", "a superposed build of just over mu|X| edges"},
    {"stop-below", "a new layer of just under delta|Y| edges"},
    {"stop-equal", "a new layer of exactly delta|Y| edges"},
    {"stop-above", "a new layer of just over delta|Y| edges"},
}};

}  // namespace

std::vector<Situation> AllSituations() {
  std::vector<Situation> all(kNumSituations);
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = static_cast<Situation>(i);
  return all;
}

std::string_view Name(Situation situation) {
  return kWords.at(static_cast<std::size_t>(situation)).first;
}

std::string_view Describe(Situation situation) {
  return kWords.at(static_cast<std::size_t>(situation)).second;
}

Reach& Reach::operator|=(const Reach& other) {
  situations |= other.situations;
  depth = std::max(depth, other.depth);
  return *this;
}

void ReachTracker::Observe(const Step& step) {
  switch (step.kind) {
    case StepKind::kRoot:
      state_.StartTree(step.root);
      break;
    case StepKind::kBuild: {
      state_.PushLayer();
      Grow(step);
      reach_.depth = std::max(reach_.depth, state_.depth());
      const Fraction::Multiple too_small = p_.delta * state_.y_below_top();
      NoteThreshold(Situation::kStopBelow, step.edges.size(), too_small);
      if (step.edges.size() > too_small) NoteCollapseTest();
      break;
    }
    case StepKind::kCollapse:
      state_.MakeRoomFor(step.edges);
      for (const EdgeId e : step.edges) state_.Match(e);
      break;
    case StepKind::kExtend:
    case StepKind::kDrop: {
      const std::size_t x_size = state_.top().x.size();
      Grow(step);
      NoteThreshold(Situation::kCommitBelow, step.edges.size(), p_.mu * x_size);
      if (step.kind == StepKind::kExtend) {
        reach_.Add(Situation::kCommittedBuild);
        state_.Commit();
      } else {
        if (!step.edges.empty()) reach_.Add(Situation::kDroppedBuild);
        state_.Remember(step.edges);
      }
      NoteCollapseTest();
      break;
    }
    case StepKind::kStop:
      NoteStop();
      break;
  }
}

void ReachTracker::Grow(const Step& step) {
  for (const EdgeId e : step.edges) state_.Add(e);
  for (const AVertex a : state_.parents(state_.depth())) NoteDegree(a);
}

void ReachTracker::NoteDegree(AVertex a) {
  if (state_.degree(a) == p_.U - 1) reach_.Add(Situation::kDegreeBelow);
  if (state_.degree(a) != p_.U) return;
  const auto left_out = std::ranges::count_if(state_.graph().edges_of(a),
                                              [&](EdgeId e) { return state_.tree_b().Avoids(e); });
  reach_.Add(left_out == 0 ? Situation::kDegreeEqual : Situation::kHeldBack);
  if (left_out == 1) reach_.Add(Situation::kDegreeAbove);
}

void ReachTracker::NoteCollapseTest() {
  const std::vector<EdgeId>& x = state_.top().x;
  const std::size_t addable = state_.ImmediatelyAddableInTop().size();
  NoteThreshold(Situation::kCollapseBelow, addable, p_.mu * x.size());
  if (addable > 0 && addable <= p_.mu * x.size()) reach_.Add(Situation::kLazyLayer);
}

void ReachTracker::NoteStop() {
  if (!state_.top().x.empty()) reach_.Add(Situation::kStopOnEdges);
  for (std::size_t i = 1; i <= state_.depth(); ++i) {
    for (const AVertex a : state_.parents(i)) {
      if (state_.degree(a) == p_.U) reach_.Add(Situation::kPrunedByDegree);
    }
    // Its vertices are still in A(Y_{i-1}): that changes only when L_i is discarded.
    if (!state_.layer(i).remembered_x.empty()) reach_.Add(Situation::kPrunedByBuild);
  }
}

// `below` is followed in the enumeration by its `equal` and its `above`.
void ReachTracker::NoteThreshold(Situation below, std::uint64_t count,
                                 Fraction::Multiple threshold) {
  if (count == 0 || std::uint64_t{1} > threshold) return;
  if (count + 1 < threshold || count - 1 > threshold) return;
  const int side = count < threshold ? 0 : count == threshold ? 1 : 2;
  reach_.Add(static_cast<Situation>(static_cast<int>(below) + side));
}

Reach ReachOf(const Hypergraph& h, Epsilon epsilon) {
  ReachTracker tracker(h, epsilon);
  Solve(h, {epsilon, Checks::kOff, [&](const Step& step) { tracker.Observe(step); }});
  return tracker.reach();
}

std::vector<std::string_view> RulesReached(const Hypergraph& h, Epsilon epsilon, Source trace) {
  // Pairs are slow to find, and the cases that aim at them are within these limits.
  constexpr std::size_t kMostEdges = 2000;
  constexpr std::size_t kMostLayers = 20;
  ReachTracker tracker(h, epsilon);
  std::vector<Step> steps;
  TraceReader reader(std::move(trace));
  for (Step step; reader.Next(step);) {
    tracker.Observe(step);
    if (h.num_edges() <= kMostEdges) steps.push_back(step);
  }
  std::vector<std::string_view> names;
  for (const Situation situation : AllSituations()) {
    if (tracker.reach().Has(situation)) names.push_back(Name(situation));
  }
  if (tracker.reach().depth > kMostLayers) return names;
  for (const std::string_view pair : PairsOf(h, epsilon, steps)) names.push_back(pair);
  return names;
}

}  // namespace hypermatch
