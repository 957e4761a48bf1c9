// A search that branches on the vertex with the fewest edges left, as dancing links does.
//
// Each dead end is traced to the chosen edges that caused it, and "not all of these" is a lemma of
// the proof. If the last choice is not among them, its alternatives are skipped.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "src/exact/counting/counting.h"
#include "src/exact/finding.h"
#include "src/exact/subgraph.h"
#include "src/io/clock.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

class Backtracker {
 public:
  // It refers to its arguments. Its memory follows |A|, so let counting find isolated vertices.
  Backtracker(const Hypergraph& h, const Deductions& known, Deadline& deadline);
  ~Backtracker();

  // Searches on for about `work` looks at an incidence. Nothing if that was not enough; otherwise
  // the search is over. Throws OutOfTime.
  std::optional<Finding> Continue(std::uint64_t work);

 private:
  class Search;

  const Deductions& known_;
  Deadline& deadline_;
  const Subgraph g_;
  std::unique_ptr<Search> search_;
};

}  // namespace hypermatch
