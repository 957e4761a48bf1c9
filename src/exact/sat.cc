#include "src/exact/sat.h"

#include <algorithm>
#include <cadical.hpp>
#include <chrono>
#include <cstddef>
#include <future>
#include <memory>
#include <system_error>
#include <thread>
#include <utility>

namespace hypermatch {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;
constexpr int kConflictsPerEffort = 10'000;
constexpr int kMostEffort = 1 << 17;  // the product must fit an int

// Owns all that it uses, since it may outlive FindModel.
class Search : public CaDiCaL::Terminator {
 public:
  Search(Cnf cnf, const Deadline& deadline) : cnf_(std::move(cnf)), deadline_(deadline) {
    solver_.set("quiet", 1);  // it would write to standard output
    solver_.set("phase", 0);  // most edges are not in the matching
    solver_.connect_terminator(this);
  }

  // CaDiCaL's result, which is 0 if the conflicts or the time run out first.
  int Continue(int conflicts) {
    solver_.reserve(cnf_.variables);
    for (const int literal : std::exchange(cnf_.literals, {})) {
      deadline_.Tick();
      solver_.add(literal);
    }
    solver_.limit("conflicts", conflicts);
    return solver_.solve();
  }

  std::vector<bool> Model() {
    std::vector<bool> model(static_cast<std::size_t>(cnf_.variables) + 1);
    for (std::size_t v = 1; v < model.size(); ++v) model[v] = solver_.val(static_cast<int>(v)) > 0;
    return model;
  }

 private:
  bool terminate() override { return deadline_.expired(); }

  Cnf cnf_;
  Deadline deadline_;
  CaDiCaL::Solver solver_;
};

// On a large formula CaDiCaL goes for seconds without asking its terminator. So under a time limit
// it runs in a thread, which is left to notice, end and free its memory by itself.
int ContinueUntil(const Deadline& deadline, const std::shared_ptr<Search>& search, int conflicts) {
  const auto work = [search, conflicts] { return search->Continue(conflicts); };
  if (!deadline.is_set()) return work();
  std::future<int> result;
  try {
    std::packaged_task<int()> task(work);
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

std::optional<std::vector<bool>> FindModel(Cnf cnf, const Deadline& deadline,
                                           const Refuter& refute) {
  const auto search = std::make_shared<Search>(std::move(cnf), deadline);
  for (int effort = 2;; effort = std::min(2 * effort, kMostEffort)) {
    const int result = ContinueUntil(deadline, search, kConflictsPerEffort * effort);
    if (result == kSatisfiable) return search->Model();
    if (result == kUnsatisfiable) return std::nullopt;
    deadline.Check();
    if (refute && refute(static_cast<std::uint64_t>(effort))) return std::nullopt;
  }
}

}  // namespace hypermatch
