// A search with CaDiCaL, in turns.
#pragma once

#include <memory>
#include <optional>

#include "src/exact/finding.h"
#include "src/exact/sat/encoding.h"
#include "src/io/clock.h"

namespace hypermatch {

class SatSearch {
 public:
  // Whether the environment lets CaDiCaL run in a library. Make no search otherwise.
  static bool IsUsable();

  // `weighings` justifies what the encoding took from counting.
  SatSearch(Cnf cnf, Proof weighings, const Deadline& deadline);

  // Searches on for this many conflicts. Nothing if that was not enough; otherwise the search is
  // over. Throws OutOfTime.
  std::optional<Finding> Continue(int conflicts);

 private:
  struct Shared;

  Proof weighings_;
  Deadline deadline_;
  std::shared_ptr<Shared> shared_;
};

}  // namespace hypermatch
