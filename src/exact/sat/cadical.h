// CaDiCaL as a library that minds its own business: it obeys no environment variable, prints
// nothing, leaves no file, and survives running out of memory.
#pragma once

#include <cadical.hpp>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "src/io/clock.h"
#include "src/system/system.h"

namespace hypermatch {

class Cadical : private CaDiCaL::Terminator {
 public:
  // Not while the environment asks it for a trace. CaDiCaL would then write a file and to standard
  // output, or abort, and nothing turns that off.
  static bool IsUsable();

  explicit Cadical(const Deadline& deadline);
  Cadical(const Cadical&) = delete;
  Cadical& operator=(const Cadical&) = delete;

  // Each clause ends with 0. Throws OutOfTime. After any exception, only destroy the object.
  void Add(int variables, std::span<const int> literals);
  // Whether there is a model. Nothing if the conflicts or the time run out first.
  std::optional<bool> Solve(int conflicts);

  // Once there is a model.
  bool Holds(int variable);
  // Once there is none: frees the solver, and returns its refutation in binary DRAT.
  // Throws std::bad_alloc if that did not fit in memory, and OutOfTime.
  std::string_view Refutation();

 private:
  bool terminate() override { return deadline_.expired(); }
  void Record(std::string_view bytes) noexcept;
  template <class Call>
  auto Guarded(const Call& call);

  // Each of these uses those above it, until it is destroyed.
  Deadline deadline_;
  std::string drat_;
  bool is_drat_lost_ = false;
  SinkStream stream_;
  std::unique_ptr<CaDiCaL::Solver> solver_;
};

}  // namespace hypermatch
