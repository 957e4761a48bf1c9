#include "src/exact/exact.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "invariants/answer_checker.h"
#include "invariants/failure.h"
#include "invariants/proof_checker.h"
#include "src/api/run_checked.h"
#include "src/exact/finders.h"
#include "src/exact/maximum.h"
#include "src/exact/parts.h"
#include "src/exact/proof/proof_builder.h"
#include "src/io/clock.h"

namespace hypermatch {
namespace {

bool IsBareNoMatching(const Answer& answer) {
  return answer.status == Status::kNoMatching && !answer.certificate;
}

// Takes one instance from its finders to a checked answer.
class Settlement {
 public:
  Settlement(const Hypergraph& h, const ExactOptions& options)
      : h_(h), options_(options), deadline_(options.time_limit) {}

  ExactResult Run() {
    try {
      ExactResult result = ResultOf(Find());
      Verify(result);
      return result;
    } catch (const OutOfTime&) {
      return {{}, fmt::format("the time limit ran out during {}", stage_)};
    } catch (const std::bad_alloc&) {
      return {{}, fmt::format("the program ran out of memory during {}", stage_)};
    }
  }

 private:
  // The short turns are spent on the whole, so that an easy instance is never taken apart.
  Finding Find() {
    auto whole = std::make_unique<Finders>(h_, options_, deadline_);
    while (whole->due() == Finders::kShortTurn) {
      if (auto found = TakeTurn(*whole)) return std::move(*found);
    }
    stage_ = "the search for independent parts";
    if (const std::vector<Part> parts = Split(h_, deadline_); !parts.empty()) {
      whole.reset();
      return FindInParts(parts);
    }
    while (true) {
      if (auto found = TakeTurn(*whole)) return std::move(*found);
    }
  }

  // The shortest turn of any part comes next, so that a hard part does not hide a refuted one.
  Finding FindInParts(const std::vector<Part>& parts) {
    const ExactOptions unheard{.checks = options_.checks, .epsilon = options_.epsilon};
    std::vector<std::unique_ptr<Finders>> finders(parts.size());
    std::set<std::pair<Finders::Work, std::size_t>> open;
    for (std::size_t i = 0; i < parts.size(); ++i) open.emplace(Finders::kShortTurn, i);
    std::vector<EdgeId> matching;
    while (!open.empty()) {
      const std::size_t i = open.extract(open.begin()).value().second;
      if (!finders[i]) finders[i] = std::make_unique<Finders>(parts[i].h, unheard, deadline_);
      std::optional<Finding> found = TakeTurn(*finders[i]);
      if (!found) {
        open.emplace(finders[i]->due(), i);
        continue;
      }
      finders[i].reset();
      Finding lifted = Lifted(std::move(*found), parts[i], h_);
      if (!lifted.matching) return lifted;
      matching.insert(matching.end(), lifted.matching->begin(), lifted.matching->end());
    }
    return {.matching = std::move(matching)};
  }

  std::optional<Finding> TakeTurn(Finders& finders) {
    stage_ = finders.name();
    std::optional<Finding> found = finders.TakeTurn();
    if (found && !found->matching) winners_.clear();
    if (found && std::ranges::count(winners_, stage_) == 0) winners_.push_back(stage_);
    return found;
  }

  ExactResult ResultOf(Finding found) const {
    std::string method = fmt::format("settled by {}", fmt::join(winners_, " and "));
    if (!found.matching) {
      if (found.certificate) found.refutation = ProofOfDeficiency(*found.certificate);
      return {{.status = Status::kNoMatching, .certificate = std::move(found.certificate)},
              std::move(method),
              std::move(found.refutation)};
    }
    auto edge_at = h_.MapOverA<EdgeId>();
    for (const EdgeId e : *found.matching) edge_at[h_.a(e)] = e;
    Answer answer{.status = Status::kMatching};
    for (const AVertex a : h_.a_vertices()) {
      if (edge_at[a] != kNoEdge) answer.matching.Add(h_.edge(edge_at[a]));
    }
    return {std::move(answer), std::move(method)};
  }

  // Every answer leaves through here, whoever found it.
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
  std::string_view stage_ = "the start of the search";
  std::vector<std::string_view> winners_;  // the finders that the answer comes from
};

}  // namespace

ExactResult SolveExact(const Hypergraph& h, const ExactOptions& options) {
  return Settlement(h, options).Run();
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
