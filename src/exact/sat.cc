#include "src/exact/sat.h"

#include <cadical.hpp>
#include <cstddef>
#include <memory>
#include <new>

namespace hypermatch {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

class Terminator : public CaDiCaL::Terminator {
 public:
  explicit Terminator(const Deadline& deadline) : deadline_(deadline) {}
  bool terminate() override { return deadline_.expired(); }

 private:
  const Deadline& deadline_;
};

std::optional<std::vector<bool>> Run(CaDiCaL::Solver& solver, const Cnf& cnf, Deadline& deadline) {
  solver.set("quiet", 1);  // it would write to standard output
  solver.reserve(cnf.variables);
  for (const int literal : cnf.literals) {
    deadline.Tick();
    solver.add(literal);
  }
  const int result = solver.solve();
  if (result == kUnsatisfiable) return std::nullopt;
  if (result != kSatisfiable) throw OutOfTime();
  std::vector<bool> model(static_cast<std::size_t>(cnf.variables) + 1);
  for (std::size_t v = 1; v < model.size(); ++v) model[v] = solver.val(static_cast<int>(v)) > 0;
  return model;
}

}  // namespace

std::optional<std::vector<bool>> FindModel(const Cnf& cnf, Deadline& deadline) {
  Terminator terminator(deadline);
  auto solver = std::make_unique<CaDiCaL::Solver>();
  solver->connect_terminator(&terminator);
  return Run(*solver, cnf, deadline);
}

}  // namespace hypermatch
