#include "src/exact/sat/sat.h"

#include <chrono>
#include <cstdint>
#include <functional>
#include <future>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "src/exact/proof/proof_builder.h"
#include "src/exact/sat/cadical.h"
#include "src/exact/sat/drat.h"

namespace hypermatch {
namespace {

// On a large formula CaDiCaL goes for seconds without asking its terminator. So under a time limit
// it runs in a thread, which is left to notice, end and free its memory by itself.
std::optional<bool> RunUntil(const Deadline& deadline,
                             const std::function<std::optional<bool>()>& work) {
  if (!deadline.is_set()) return work();
  std::future<std::optional<bool>> result;
  try {
    std::packaged_task<std::optional<bool>()> task(work);
    result = task.get_future();
    std::thread(std::move(task)).detach();
  } catch (const std::system_error&) {
    return work();  // there is no thread to be had
  }
  while (result.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready)
    deadline.Check();
  return result.get();
}

}  // namespace

// All that the thread uses, since it may outlive the SatSearch.
struct SatSearch::Shared {
  Shared(Cnf formula, const Deadline& deadline) : cnf(std::move(formula)), solver(deadline) {}

  const Cnf cnf;
  Cadical solver;
  bool has_begun = false;
};

bool SatSearch::IsUsable() { return Cadical::IsUsable(); }

SatSearch::SatSearch(Cnf cnf, Proof weighings, const Deadline& deadline)
    : weighings_(std::move(weighings)),
      deadline_(deadline),
      shared_(std::make_shared<Shared>(std::move(cnf), deadline)) {}

std::optional<Finding> SatSearch::Continue(int conflicts) {
  const std::optional<bool> has_model = RunUntil(deadline_, [s = shared_, conflicts] {
    if (!std::exchange(s->has_begun, true)) s->solver.Add(s->cnf.variables, s->cnf.literals);
    return s->solver.Solve(conflicts);
  });
  if (!has_model) {
    deadline_.Check();
    return std::nullopt;
  }
  if (*has_model) {
    std::vector<EdgeId> matching;
    for (int e = 1; e <= shared_->cnf.edges; ++e) {
      if (shared_->solver.Holds(e)) matching.push_back(EdgeId{static_cast<std::uint32_t>(e)});
    }
    return Finding{.matching = std::move(matching)};
  }
  ProofBuilder proof(std::move(weighings_));
  TranslateDrat(shared_->cnf, shared_->solver.Refutation(), deadline_, proof);
  return Finding{.refutation = proof.Trimmed()};
}

}  // namespace hypermatch
