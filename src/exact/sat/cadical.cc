#include "src/exact/sat/cadical.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <new>
#include <tuple>

#include "src/exact/proof/proof_builder.h"
#include "src/io/errors.h"

namespace hypermatch {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;
constexpr const char* kTraceVariables[] = {"CADICAL_API_TRACE", "CADICALAPITRACE",
                                           "CADICAL_LIDRUP_TRACE", "CADICALLIDRUPTRACE"};

}  // namespace

// An exception leaves the solver's arrays half moved, and its destructor would then abort. Its
// memory is the price of going on.
template <class Call>
auto Cadical::Guarded(const Call& call) {
  try {
    return call();
  } catch (const OutOfTime&) {
    throw;  // ours, from between two calls
  } catch (...) {
    std::ignore = solver_.release();
    throw;
  }
}

bool Cadical::IsUsable() {
  return std::ranges::none_of(kTraceVariables, [](auto name) { return std::getenv(name); });
}

Cadical::Cadical(const Deadline& deadline)
    : deadline_(deadline),
      stream_([this](std::string_view bytes) { Record(bytes); }),
      solver_(std::make_unique<CaDiCaL::Solver>()) {
  std::FILE* const file = stream_.Open();
  if (file == nullptr && errno == ENOMEM) throw std::bad_alloc();
  if (file == nullptr) {
    throw IoError(std::string("cannot make a temporary file: ").append(std::strerror(errno)));
  }
  Guarded([&] {
    solver_->configure("default");  // it took options from the variables CADICAL_NAME
    solver_->set("quiet", 1);       // it would write to standard output
    solver_->set("phase", 0);       // most edges are not in the matching
    solver_->set("factor", 0);      // its new variables have no place in our proofs
    solver_->set("binary", 1);
    solver_->trace_proof(file, "memory");
    solver_->connect_terminator(this);
  });
}

void Cadical::Add(int variables, std::span<const int> literals) {
  Guarded([&] {
#if CADICAL_MAJOR >= 3
    solver_->resize(variables);
#else
    solver_->reserve(variables);
#endif
    for (const int literal : literals) {
      deadline_.Tick();
      solver_->add(literal);
    }
  });
}

std::optional<bool> Cadical::Solve(int conflicts) {
  const int result = Guarded([&] {
    solver_->limit("conflicts", conflicts);
    return solver_->solve();
  });
  if (result != kSatisfiable && result != kUnsatisfiable) return std::nullopt;
  return result == kSatisfiable;
}

bool Cadical::Holds(int variable) {
  return Guarded([&] { return solver_->val(variable) > 0; });
}

std::string_view Cadical::Refutation() {
  solver_.reset();
  if (!stream_.Close()) is_drat_lost_ = true;
  deadline_.Check();
  if (is_drat_lost_) throw std::bad_alloc();
  return drat_;
}

// The search goes on without its record, since it may yet find a model.
void Cadical::Record(std::string_view bytes) noexcept {
  // After the deadline, `exit` may flush the stream while a thread still writes to it.
  if (deadline_.expired() || is_drat_lost_) return;
  try {
    // Translating it takes several times its size.
    if (drat_.size() > MemoryForProof() / 2) throw std::bad_alloc();
    drat_ += bytes;
  } catch (const std::bad_alloc&) {
    is_drat_lost_ = true;
    std::string().swap(drat_);
  }
}

}  // namespace hypermatch
