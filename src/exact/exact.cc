#include "src/exact/exact.h"

#include <cstdint>
#include <utility>
#include <vector>

#include "invariants/answer_checker.h"
#include "src/exact/counting.h"
#include "src/exact/deadline.h"
#include "src/exact/encoding.h"
#include "src/exact/graph_stages.h"
#include "src/exact/maximum.h"
#include "src/exact/maximum_finder.h"
#include "src/exact/sat.h"

namespace hypermatch {
namespace {

Answer NoMatching(std::optional<Certificate> certificate) {
  return {.status = Status::kNoMatching, .certificate = std::move(certificate)};
}

// Ends a run of the paper's algorithm that counting has shown to be in vain.
struct Refuted {
  Answer answer;
};

Answer RunPaper(const Hypergraph& h, const ExactOptions& options, Deadline& deadline) {
  // Near a shortage the trees grow large, so counting gets a turn once they have cost this much.
  const std::uint64_t patience = 100'000 + std::uint64_t{4} * h.num_edges();
  std::uint64_t work = 0;
  const auto observe = [&](const Step& step) {
    if (options.observer) options.observer(step);
    deadline.Check();
    const bool was_patient = work <= patience;
    work += step.edges.size();
    if (!was_patient || work <= patience) return;
    if (const Deductions known = Count(h, {}, deadline); known.impossible) {
      throw Refuted{NoMatching(known.certificate)};
    }
  };
  return Solve(h, {Epsilon(1, 2), options.checks, observe});
}

bool IsBareNoMatching(const Answer& answer) {
  return answer.status == Status::kNoMatching && !answer.certificate;
}

Answer MatchingOf(const Hypergraph& h, const std::vector<bool>& model) {
  Answer answer{.status = Status::kMatching};
  for (const AVertex a : h.a_vertices()) {
    for (const EdgeId e : h.edges_of(a)) {
      if (model[Number(e)]) answer.matching.Add(h.edge(e));
    }
  }
  return answer;
}

ExactResult Settle(const Hypergraph& h, const ExactOptions& options) {
  Deadline deadline(options.time_limit);
  std::string stage = "the paper's algorithm";
  const auto settled = [&](Answer answer) {
    return ExactResult{std::move(answer), "settled by " + stage};
  };
  try {
    if (h.is_graph()) {
      if (auto answer = TryPaperOnGraph(h, options, deadline)) return settled(std::move(*answer));
      stage = "Hopcroft-Karp";
      return settled(FindPerfectOrDeficient(h, deadline));
    }
    Answer first = RunPaper(h, options, deadline);
    if (!first.certificate) return settled(std::move(first));
    const Certificate& violation = *first.certificate;
    if (violation.t.size() < violation.s.size()) return settled(NoMatching(violation));

    stage = "counting";
    Deductions known = Count(h, violation.t, deadline);
    if (known.impossible) return settled(NoMatching(known.certificate));

    stage = "a search with CaDiCaL";
    const auto count_again = [&](std::uint64_t effort) {
      known = Count(h, violation.t, deadline, effort);
      if (known.impossible) stage = "counting";
      return known.impossible;
    };
    const auto model =
        FindModel(Encode(h, known.forced, known.ruled_out, deadline), deadline, count_again);
    return settled(model ? MatchingOf(h, *model) : NoMatching(known.certificate));
  } catch (const Refuted& refuted) {
    stage = "counting";
    return settled(refuted.answer);
  } catch (const OutOfTime&) {
    return {{.status = Status::kUnknown}, "the time limit ran out during " + stage};
  }
}

}  // namespace

ExactResult SolveExact(const Hypergraph& h, const ExactOptions& options) {
  ExactResult result = Settle(h, options);
  if (result.answer.status != Status::kUnknown && !IsBareNoMatching(result.answer)) {
    // Whichever stage found it, the answer leaves through the same check as those of Solve.
    const auto found = [&](const auto&...) { return std::move(result.answer); };
    result.answer = SolveWith(found, h, {.checks = Checks::kOff});
  }
  return result;
}

Verdict CheckWithSearch(const Hypergraph& h, const Answer& answer, Epsilon epsilon,
                        const Names& names, std::optional<double> time_limit) {
  if (answer.status == Status::kMaximum) return CheckMaximum(h, answer, names, time_limit);
  Verdict verdict = CheckAnswer(h, answer, epsilon, names);
  if (!IsBareNoMatching(answer) || verdict.outcome != Outcome::kUnknown) return verdict;

  const ExactResult truth = SolveExact(h, {.time_limit = time_limit});
  const std::string search = "the answer has no certificate, so hypermatch ran its own search";
  if (truth.answer.status == Status::kUnknown) {
    return {Outcome::kUnknown, search + ", but " + truth.method};
  }
  if (truth.answer.status == Status::kMatching) {
    return {Outcome::kRejected, search + " and found a perfect matching (" + truth.method + ")"};
  }
  return {Outcome::kVerified, search + " and found no perfect matching (" + truth.method + ")"};
}

}  // namespace hypermatch
