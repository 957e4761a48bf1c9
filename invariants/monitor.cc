#include "invariants/monitor.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "invariants/constants.h"
#include "invariants/definitions.h"
#include "invariants/distinct.h"
#include "invariants/lemmas.h"
#include "invariants/progress.h"
#include "invariants/state.h"
#include "invariants/step_checks.h"

namespace hypermatch {

Monitor::Monitor(const Hypergraph& h, Epsilon epsilon, Scope scope, FailureHandler handler,
                 bool from_zero)
    : parameters_(Parameters::For(h, epsilon)),
      p_(std::make_unique<Constants>(h.rank(), epsilon, h.num_a())),
      scope_(scope),
      fail_(
          [this, handler = std::move(handler)](Failure failure) {
            failure.step = steps_;
            failure.due = DescribeDue();
            if (!handler) throw InvariantFailure(failure);
            handler(failure);
          },
          from_zero),
      state_(std::make_unique<State>(h)),
      progress_(std::make_unique<Progress>(*p_, h.num_a())) {}

Monitor::~Monitor() = default;

void Monitor::Observe(const Step& step) {
  ++steps_;
  if (!CanApply(step)) return;
  CheckThresholds(step.kind);
  if (step.kind == StepKind::kRoot) OnRoot(step.root);
  if (step.kind == StepKind::kBuild) OnBuild(step);
  if (step.kind == StepKind::kCollapse) CheckAndCollapse(*state_, due_.free, step.edges, fail_);
  if (step.kind == StepKind::kExtend || step.kind == StepKind::kDrop) OnSuperposedBuild(step);
  if (scope_ == Scope::kWhole) {
    CheckDefinitions(state_->graph(), *p_, state_->snapshot(), fail_);
    CheckLemmas(state_->graph(), *p_, state_->snapshot(), fail_);
  }
  Expect(step.kind);
}

void Monitor::Finish() {
  fail_.Ran(Check::kWholeRun);
  const std::size_t matched = state_->num_matched();
  const std::uint32_t n = state_->graph().num_a();
  if (stopped() || (due_.kind == Due::kRoot && matched == n)) return;
  fail_(
      Check::kWholeRun, state_->depth(), {},
      fmt::format("the run is cut off, with no stop and {} of {} A vertices matched", matched, n));
}

// Whether the step means anything in this state. Its thresholds may still be wrong.
bool Monitor::CanApply(const Step& step) {
  fail_.Ran(Check::kStepOrder);
  const StepKind kind = step.kind;
  bool in_order =
      kind == StepKind::kBuild || kind == StepKind::kCollapse || kind == StepKind::kStop;
  if (due_.kind == Due::kRoot) in_order = kind == StepKind::kRoot;
  if (due_.kind == Due::kFirstBuild) in_order = kind == StepKind::kBuild;
  if (due_.kind == Due::kSuperposedBuild) {
    in_order = kind == StepKind::kExtend || kind == StepKind::kDrop;
  }
  if (!in_order || stopped()) {
    fail_(Check::kStepOrder, state_->depth(), step.edges,
          fmt::format("`{}` cannot come here", Name(kind)));
    return false;
  }
  fail_.Ran(Check::kIdsExist);
  const Hypergraph& h = state_->graph();
  if (kind == StepKind::kRoot && !h.Contains(step.root)) {
    fail_(Check::kIdsExist, 0, {},
          fmt::format("A vertex {} is not among {} to {}", fail_.Of(step.root),
                      fail_.Of(AVertex{1}), fail_.Of(AVertex{h.num_a()})));
    return false;
  }
  for (const EdgeId e : step.edges) {
    if (h.Contains(e)) continue;
    fail_(Check::kIdsExist, state_->depth(), {e},
          fmt::format("the edge is not among {} to {}", fail_.Of(EdgeId{1}),
                      fail_.Of(EdgeId{h.num_edges()})));
    return false;
  }
  return true;
}

// A stop, and then a collapse, happens exactly when it is due.
void Monitor::CheckThresholds(StepKind kind) {
  fail_.Ran(Check::kStopThreshold, Check::kCollapseThreshold);
  if ((kind == StepKind::kStop) != (due_.kind == Due::kStop)) {
    fail_(Check::kStopThreshold, due_.layer, state_->top().x,
          kind == StepKind::kStop
              ? fmt::format("a run stops only on a layer just built with |X| at most delta|Y|, "
                            "and here |X| = {} and |Y| = {} below it",
                            due_.x_size, due_.y_below)
              : "the layer is too small, but the run goes on");
  } else if ((kind == StepKind::kCollapse) != (due_.kind == Due::kCollapse)) {
    fail_(Check::kCollapseThreshold, due_.layer, due_.free,
          kind == StepKind::kCollapse ? "the layer is not collapsible"
                                      : "the layer is collapsible, but is not collapsed");
  }
}

void Monitor::OnRoot(AVertex root) {
  fail_.Ran(Check::kRootUnmatched);
  if (const EdgeId e = state_->matched_by(root); e != kNoEdge) {
    fail_(Check::kRootUnmatched, 0, {e}, fmt::format("A vertex {} is matched", fail_.Of(root)));
  }
  state_->StartTree(root);
}

// A build starts an iteration. Since the one before, only the top layer can have changed.
void Monitor::OnBuild(const Step& step) {
  const std::size_t l = state_->depth();
  if (l > 0) {
    CheckLemmasOfLayer(*p_, l, state_->top(), due_.free, state_->y_below_top(), fail_);
  }
  progress_->CheckIteration(state_->snapshot(), scope_ == Scope::kWhole || l == 0 ? 1 : l, fail_);
  state_->PushLayer();
  CheckAndBuild(*state_, *p_, step.edges, fail_);
}

void Monitor::OnSuperposedBuild(const Step& step) {
  const std::size_t x_size = state_->top().x.size();
  CheckAndBuild(*state_, *p_, step.edges, fail_);
  fail_.Ran(Check::kCommitThreshold);
  const bool committed = step.kind == StepKind::kExtend;
  const bool grew_enough = step.edges.size() >= p_->mu * x_size;  // `worth_committing`
  if (committed != grew_enough) {
    fail_(Check::kCommitThreshold, state_->depth(), step.edges,
          fmt::format("{} new edges are {} mu|X|, with |X| = {}, so this build must be {}",
                      step.edges.size(), grew_enough ? "at least" : "fewer than", x_size,
                      grew_enough ? "committed" : "dropped"));
  }
  if (committed) {
    state_->Commit();
  } else {
    state_->Remember(step.edges);
  }
}

// The control flow of section 3.2, with the stop of Theorem 5.4: `too_small`, then `collapsible`.
void Monitor::Expect(StepKind last_step) {
  due_ = {.layer = state_->depth(),
          .x_size = state_->top().x.size(),
          .y_below = state_->y_below_top(),
          .free = Distinct(state_->ImmediatelyAddableInTop())};
  if (last_step == StepKind::kStop) {
    due_.kind = Due::kNothing;
  } else if (last_step == StepKind::kRoot) {
    due_.kind = Due::kFirstBuild;
  } else if (last_step == StepKind::kCollapse) {
    due_.kind = state_->has_tree() ? Due::kSuperposedBuild : Due::kRoot;
  } else if (last_step == StepKind::kBuild && due_.x_size <= p_->delta * due_.y_below) {
    due_.kind = Due::kStop;
  } else {
    due_.kind = due_.free.size() > p_->mu * due_.x_size ? Due::kCollapse : Due::kBuild;
  }
}

std::string Monitor::DescribeDue() const {
  const std::size_t l = due_.layer;
  const bool all_matched = state_->num_matched() == state_->graph().num_a();
  switch (due_.kind) {
    case Due::kRoot:
      return all_matched ? "nothing, since all of A is matched"
                         : "`root`, with an unmatched vertex";
    case Due::kFirstBuild:
      return "`build` of L_1: addable edges of the root, until none is left";
    case Due::kBuild:
      return fmt::format(
          "`build` of L_{}: addable edges of A(Y_{}), until none is left, since {} immediately "
          "addable edges are at most mu|X_{}|, with |X_{}| = {}",
          l + 1, l, due_.free.size(), l, l, due_.x_size);
    case Due::kCollapse:
      return fmt::format(
          "`collapse` of L_{}: one edge for each A vertex that can swap, since {} immediately "
          "addable edges are more than mu|X_{}|, with |X_{}| = {}",
          l, due_.free.size(), l, l, due_.x_size);
    case Due::kSuperposedBuild:
      return fmt::format(
          "a superposed build on L_{}: addable edges of A(Y_{}), until none is left; `extend` if "
          "they are at least mu|X_{}|, with |X_{}| = {}, else `drop`",
          l, l - 1, l, l, due_.x_size);
    case Due::kStop:
      return fmt::format("`stop`, since |X_{}| = {} is at most delta|Y_<={}|, with |Y_<={}| = {}",
                         l, due_.x_size, l - 1, l - 1, due_.y_below);
    case Due::kNothing:
      break;
  }
  return "nothing, since the run has stopped";
}

}  // namespace hypermatch
