#pragma once

#include "src/model/answer.h"
#include "src/model/hypergraph.h"
#include "src/oracle/families/random.h"

namespace hypermatch {

// `answer` with one small change, which may leave it right: a line or a vertex dropped, repeated,
// replaced, added or moved, or another status. A MAXIMUM keeps its status, but may lose S and T.
// Vertices may be 0 or one past the last. The result has only the parts that its status allows, so
// that it can be written to a file and read back.
Answer Damaged(const Hypergraph& h, const Answer& answer, Random& random);

}  // namespace hypermatch
