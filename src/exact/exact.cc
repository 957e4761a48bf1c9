#include "src/exact/exact.h"

#include <algorithm>
#include <cstdint>
#include <new>
#include <utility>
#include <vector>

#include "invariants/answer_checker.h"
#include "invariants/failure.h"
#include "invariants/proof_checker.h"
#include "src/api/run_checked.h"
#include "src/exact/backtracking/backtracking.h"
#include "src/exact/counting/counting.h"
#include "src/exact/graph/graph_stages.h"
#include "src/exact/graph/maximum_finder.h"
#include "src/exact/maximum.h"
#include "src/exact/proof/proof_builder.h"
#include "src/exact/sat/encoding.h"
#include "src/exact/sat/sat.h"
#include "src/io/clock.h"

namespace hypermatch {
namespace {

// A turn of length 1. Turns are counted in work, so that the answer is reproducible.
constexpr std::uint64_t kBacktrackingWork = 4'000'000;
constexpr int kConflicts = 2'500;
constexpr unsigned kHeadStart = 4;  // the shortest turn of backtracking, which needs no encoding
constexpr unsigned kLongestTurn = 1 << 19;  // its conflicts must fit an int
constexpr unsigned kTurnForEffort = 4;      // the length of turn that matches counting's effort 1

Answer NoMatching(std::optional<Certificate> certificate) {
  return {.status = Status::kNoMatching, .certificate = std::move(certificate)};
}

bool IsBareNoMatching(const Answer& answer) {
  return answer.status == Status::kNoMatching && !answer.certificate;
}

// Takes one instance through the stages.
class Stages {
 public:
  Stages(const Hypergraph& h, const ExactOptions& options)
      : h_(h), options_(options), deadline_(options.time_limit) {}

  ExactResult Run() {
    try {
      ExactResult result = h_.is_graph() ? SettleGraph() : Settle();
      Verify(result);
      return result;
    } catch (const OutOfTime&) {
      return {{.status = Status::kUnknown}, std::string("the time limit ran out during ") + stage_};
    } catch (const std::bad_alloc&) {
      return {{.status = Status::kUnknown},
              std::string("the program ran out of memory during ") + stage_};
    }
  }

 private:
  // Ends a run of the paper's algorithm that counting has shown to be in vain.
  struct Refuted {
    Deductions known;
  };

  ExactResult SettleGraph() {
    if (auto answer = TryPaperOnGraph(h_, options_, deadline_)) return Settled(std::move(*answer));
    stage_ = "Hopcroft-Karp";
    return Settled(FindPerfectOrDeficient(h_, deadline_));
  }

  ExactResult Settle() {
    Answer first;
    try {
      first = RunPaper();
    } catch (Refuted& refuted) {
      return SettledByCounting(std::move(refuted.known));
    }
    if (!first.certificate) return Settled(std::move(first));
    const Certificate& violation = *first.certificate;
    if (violation.t.size() < violation.s.size()) return Settled(NoMatching(violation));

    stage_ = "counting";
    Deductions known = Count(h_, violation.t, deadline_);
    if (known.impossible) return SettledByCounting(std::move(known));
    return TakeTurns(known, violation.t);
  }

  Answer RunPaper() {
    // Near a shortage the trees grow large, so counting gets a turn once they have cost this much.
    const std::uint64_t patience = 100'000 + std::uint64_t{4} * h_.num_edges();
    std::uint64_t work = 0;
    const auto observe = [&](const Step& step) {
      if (options_.observer) options_.observer(step);
      deadline_.Check();
      const bool was_patient = work <= patience;
      work += step.edges.size();
      if (!was_patient || work <= patience) return;
      if (Deductions known = Count(h_, {}, deadline_); known.impossible) {
        throw Refuted{std::move(known)};
      }
    };
    return Solve(h_, {Epsilon(1, 2), options_.checks, observe});
  }

  // Each of the three is exponential on instances that another settles at once.
  ExactResult TakeTurns(const Deductions& known, std::span<const BVertex> suspects) {
    Backtracker backtracker(h_, known, deadline_);
    std::optional<SatSearch> sat;
    for (unsigned turn = 1;; turn = std::min(2 * turn, kLongestTurn)) {
      stage_ = "a backtracking search";
      if (auto found = backtracker.Continue(kBacktrackingWork * std::max(turn, kHeadStart))) {
        return SettledBySearch(std::move(*found));
      }
      if (!SatSearch::IsUsable()) continue;
      stage_ = "a search with CaDiCaL";
      if (!sat) {
        sat.emplace(Encode(h_, known.forced, known.ruled_out, deadline_), known.weighings,
                    deadline_);
      }
      if (auto found = sat->Continue(kConflicts * static_cast<int>(turn)))
        return SettledBySearch(std::move(*found));
      if (turn <= kTurnForEffort) continue;
      stage_ = "counting";
      Deductions more = Count(h_, suspects, deadline_, turn / kTurnForEffort);
      if (more.impossible) return SettledByCounting(std::move(more));
    }
  }

  ExactResult Settled(Answer answer, std::optional<Proof> proof = {}) const {
    if (answer.certificate) proof = ProofOfDeficiency(*answer.certificate);
    return {std::move(answer), std::string("settled by ") + stage_, std::move(proof)};
  }

  ExactResult SettledByCounting(Deductions known) {
    stage_ = "counting";
    return Settled(NoMatching(std::move(known.certificate)), std::move(known.weighings));
  }

  ExactResult SettledBySearch(Finding found) const {
    if (!found.matching) return Settled(NoMatching({}), std::move(found.refutation));
    std::ranges::sort(*found.matching, {}, [&](EdgeId e) { return h_.a(e); });
    Answer answer{.status = Status::kMatching};
    for (const EdgeId e : *found.matching) answer.matching.Add(h_.edge(e));
    return Settled(std::move(answer));
  }

  // Every answer leaves through here, whichever stage found it.
  void Verify(const ExactResult& result) {
    stage_ = "the check of the answer";
    if (!IsBareNoMatching(result.answer)) RequireValid(h_, result.answer);
    if (result.answer.status != Status::kNoMatching) return;
    stage_ = "the check of the proof";
    if (!result.proof) throw InvariantFailure("a NO-MATCHING has no proof");
    const Verdict verdict = CheckProof(h_, *result.proof, [&] { deadline_.Check(); });
    if (!verdict.verified()) {
      throw InvariantFailure("the proof of a NO-MATCHING " + result.method +
                             " failed its check: " + verdict.reason);
    }
  }

  const Hypergraph& h_;
  const ExactOptions& options_;
  Deadline deadline_;
  const char* stage_ = "the paper's algorithm";
};

}  // namespace

ExactResult SolveExact(const Hypergraph& h, const ExactOptions& options) {
  return Stages(h, options).Run();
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
  return {Outcome::kVerified, search + " and found no perfect matching (" + truth.method +
                                  "); the proof of that passed the proof checker"};
}

}  // namespace hypermatch
