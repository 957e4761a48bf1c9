#include "src/exact/sat.h"

#include <algorithm>
#include <cadical.hpp>
#include <cstddef>

namespace hypermatch {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;
constexpr int kConflictsPerEffort = 10'000;
constexpr int kMostEffort = 1 << 17;  // the product must fit an int

class Terminator : public CaDiCaL::Terminator {
 public:
  explicit Terminator(const Deadline& deadline) : deadline_(deadline) {}
  bool terminate() override { return deadline_.expired(); }

 private:
  const Deadline& deadline_;
};

std::optional<std::vector<bool>> Run(CaDiCaL::Solver& solver, const Cnf& cnf, Deadline& deadline,
                                     const Refuter& refute) {
  solver.set("quiet", 1);  // it would write to standard output
  solver.set("phase", 0);  // most edges are not in the matching
  solver.reserve(cnf.variables);
  for (const int literal : cnf.literals) {
    deadline.Tick();
    solver.add(literal);
  }
  for (int effort = 2;; effort = std::min(2 * effort, kMostEffort)) {
    solver.limit("conflicts", kConflictsPerEffort * effort);
    const int result = solver.solve();
    if (result == kSatisfiable) break;
    if (result == kUnsatisfiable) return std::nullopt;
    deadline.Check();
    if (refute && refute(static_cast<std::uint64_t>(effort))) return std::nullopt;
  }
  std::vector<bool> model(static_cast<std::size_t>(cnf.variables) + 1);
  for (std::size_t v = 1; v < model.size(); ++v) model[v] = solver.val(static_cast<int>(v)) > 0;
  return model;
}

}  // namespace

std::optional<std::vector<bool>> FindModel(const Cnf& cnf, Deadline& deadline,
                                           const Refuter& refute) {
  Terminator terminator(deadline);
  CaDiCaL::Solver solver;
  solver.connect_terminator(&terminator);
  return Run(solver, cnf, deadline, refute);
}

}  // namespace hypermatch
