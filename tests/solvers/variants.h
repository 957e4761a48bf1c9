// Variants of the paper's algorithm, for testing the oracle: a few legal ones, and many with one
// honest mistake each. None of them recognises a case.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/step.h"
#include "src/oracle/suite/suite.h"

namespace hypermatch::variants {

// How the suite should catch a solver.
enum class Caught {
  kNever,
  kSlow,          // it is right, but its time grows too fast on the stress cases
  kIllegalTrace,  // the only one that needs its trace
  kWrongAnswer,
  kCrash,     // by an exception
  kOverflow,  // of the stack, which takes the whole process with it
  kTimeout,
};

std::string_view Name(Caught caught);

struct Variant {
  std::string_view name;
  std::string_view what;
  Caught caught;
  // The observer may be empty.
  std::function<Answer(const Hypergraph&, Epsilon, const StepObserver&)> run;
  // The options of `conform` that say what it claims to do.
  Promise promise = Promise::kCertifying;
  std::uint32_t max_rank = kMaxRank;
  std::uint64_t max_edges = kDefaultMaxEdges;
  bool backtracking = false;

  bool is_right() const { return caught == Caught::kNever || caught == Caught::kSlow; }
};

// The wrong ones break ties in the canonical order.
const std::vector<Variant>& All();
// They pick roots and edges at random if there is a seed.
std::vector<Variant> AllWithTies(std::optional<std::uint64_t> seed);

// Throws std::invalid_argument if there is none.
const Variant& Find(std::string_view name, const std::vector<Variant>& among = All());

}  // namespace hypermatch::variants
