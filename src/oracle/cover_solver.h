// An exact-cover solver that is a function: see docs/exact-cover.md.
#pragma once

#include <concepts>
#include <functional>
#include <iterator>
#include <utility>

#include "src/model/cover_problem.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/step.h"

namespace hypermatch {

// Takes one cover. It throws if the covers are past `max_output_mib`.
using CoverSink = std::function<void(const ExactCover&)>;

namespace detail {

// Asked first, since a generic lambda for hypergraphs would not compile with other arguments.
template <class Solver>
concept TakesHypergraph = std::invocable<Solver&, const Hypergraph&, Epsilon> ||
    std::invocable<Solver&, const Hypergraph&, Epsilon, const StepObserver&>;

template <class Solver, class... More>
concept TakesCoverProblem =
    !TakesHypergraph<Solver> && std::invocable<Solver&, const CoverProblem&, More...>;

}  // namespace detail

class CoverSolver {
 public:
  // From a function that hands its covers over one at a time.
  template <detail::TakesCoverProblem<const CoverSink&> Solver>
  CoverSolver(Solver solver) : solver_(std::move(solver)) {}

  // From one that returns them, as any list of lists of integers.
  template <detail::TakesCoverProblem Solver>
  CoverSolver(Solver solver) requires(!detail::TakesCoverProblem<Solver, const CoverSink&>)
      : solver_([solver = std::move(solver)](const CoverProblem& problem,
                                             const CoverSink& sink) mutable {
          for (const auto& cover : solver(problem)) sink({std::begin(cover), std::end(cover)});
        }) {}

  void Solve(const CoverProblem& problem, const CoverSink& sink) const { solver_(problem, sink); }

 private:
  std::function<void(const CoverProblem&, const CoverSink&)> solver_;
};

}  // namespace hypermatch
