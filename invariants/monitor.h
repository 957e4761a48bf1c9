// Judges a run of the algorithm from its steps alone, whoever took them. It accepts any
// tie-breaking and any order of roots, and shares no logic with the solver.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "invariants/failure.h"
#include "src/model/hypergraph.h"
#include "src/model/parameters.h"
#include "src/model/step.h"

namespace hypermatch {

// Not public, and so behind pointers.
struct Constants;
class Progress;
class State;

enum class Scope {
  kTouched,  // check what each step touched
  kWhole,    // and then re-derive everything on the whole state
};

class Monitor {
 public:
  // `h` must outlive the monitor. A failure throws InvariantFailure, or goes to `handler` if there
  // is one. If that returns, the monitor applies the step as far as it can and carries on.
  // With `from_zero`, the text of a failure counts vertices and edges from 0.
  Monitor(const Hypergraph& h, Epsilon epsilon, Scope scope = Scope::kTouched,
          FailureHandler handler = {}, bool from_zero = false);
  Monitor(Hypergraph&&, Epsilon, Scope = Scope::kTouched, FailureHandler = {},
          bool = false) = delete;
  Monitor(const Monitor&) = delete;
  Monitor& operator=(const Monitor&) = delete;
  ~Monitor();

  void Observe(const Step& step);
  // Fails unless the run has ended, with a stop or with all of A matched.
  void Finish();

  // The solver's, for callers. No check reads them.
  const Parameters& parameters() const { return parameters_; }
  std::uint64_t steps() const { return steps_; }
  bool stopped() const { return due_.kind == Due::kNothing; }
  // How often a check has run, on a step, a layer or an edge.
  std::uint64_t runs(Check check) const { return fail_.runs(check); }

  // The rest is not public.
  // What the algorithm must do next, and what decides it.
  struct Due {
    enum Kind { kRoot, kFirstBuild, kBuild, kCollapse, kSuperposedBuild, kStop, kNothing };
    Kind kind = kRoot;
    std::size_t layer = 0;
    std::size_t x_size = 0;
    std::size_t y_below = 0;
    std::vector<EdgeId> free = {};  // the immediately addable edges of X_l, ascending
  };
  const Due& due() const { return due_; }
  const Constants& constants() const { return *p_; }
  const State& state() const { return *state_; }
  const Progress& progress() const { return *progress_; }

 private:
  bool CanApply(const Step& step);
  void CheckThresholds(StepKind kind);
  void OnRoot(AVertex root);
  void OnBuild(const Step& step);
  void OnSuperposedBuild(const Step& step);
  void Expect(StepKind last_step);
  std::string DescribeDue() const;

  const Parameters parameters_;
  const std::unique_ptr<const Constants> p_;
  const Scope scope_;
  const Fail fail_;
  const std::unique_ptr<State> state_;
  const std::unique_ptr<Progress> progress_;
  std::uint64_t steps_ = 0;
  Due due_;
};

}  // namespace hypermatch
