// Solvers for testing the oracle: a few legal ones, and many with one honest mistake each. None of
// them recognises a case.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/step.h"

namespace hypermatch::variants {

// How the suite should catch a solver. Only kIllegalTrace needs its trace.
enum class Caught { kNever, kIllegalTrace, kWrongAnswer, kCrash, kTimeout };

std::string_view Name(Caught caught);

struct Variant {
  std::string_view name;
  std::string_view what;
  Caught caught;
  // The observer may be empty. One that is caught as kCrash or kTimeout may throw, overflow the
  // stack or never return, so think before you run it in your own process.
  std::function<Answer(const Hypergraph&, Epsilon, const StepObserver&)> run;
  // The options of `conform` that say what it claims to do.
  std::string_view promise = "certifying";
  std::uint32_t max_rank = kMaxRank;
};

const std::vector<Variant>& All();

// Throws std::invalid_argument if there is none.
const Variant& Find(std::string_view name);

}  // namespace hypermatch::variants
