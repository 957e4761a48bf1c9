#include "src/exact/sat/cadical.h"

#include <unistd.h>

#include <mutex>
#include <new>
#include <tuple>
#include <vector>

#include "src/exact/proof/proof_builder.h"

namespace hypermatch {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

// A new solver takes any option from a variable CADICAL_NAME, and for CADICAL_API_TRACE it writes
// a file and to standard output, or aborts. Nothing turns that off, so it is shown an environment
// without them. The real one is not edited, since other threads may be reading it.
std::unique_ptr<CaDiCaL::Solver> NewSolver() {
  static std::mutex mutex;
  static auto* const shown = new std::vector<char*>;  // outlives any reader
  const std::lock_guard lock(mutex);
  std::vector<char*> others;
  bool hides = false;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry) {
    const bool is_cadicals = std::string_view(*entry).starts_with("CADICAL");
    if (!is_cadicals) others.push_back(*entry);
    hides |= is_cadicals;
  }
  if (!hides) return std::make_unique<CaDiCaL::Solver>();
  others.push_back(nullptr);
  if (others != *shown) shown->swap(others);
  const struct Restore {
    char** real;
    ~Restore() { environ = real; }
  } restore{environ};
  environ = shown->data();
  return std::make_unique<CaDiCaL::Solver>();
}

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

Cadical::Cadical(const Deadline& deadline) : deadline_(deadline), solver_(NewSolver()) {
  cookie_io_functions_t functions{};
  functions.write = [](void* self, const char* bytes, std::size_t size) {
    static_cast<Cadical*>(self)->Record({bytes, size});
    return static_cast<ssize_t>(size);
  };
  stream_.reset(fopencookie(this, "w", functions));
  if (!stream_) throw std::bad_alloc();
  Guarded([&] {
    solver_->set("quiet", 1);  // it would write to standard output
    solver_->set("phase", 0);  // most edges are not in the matching
    solver_->set("binary", 1);
    solver_->trace_proof(stream_.get(), "memory");
    solver_->connect_terminator(this);
  });
}

void Cadical::Add(int variables, std::span<const int> literals) {
  Guarded([&] {
    solver_->reserve(variables);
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
  stream_.reset();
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
