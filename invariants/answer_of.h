#pragma once

#include "invariants/constants.h"
#include "invariants/state.h"
#include "src/model/answer.h"

namespace hypermatch {

// `answer_of` in spec/Algorithm.v, for a run that has finished: its matching if there is no tree,
// and otherwise the certificate of its stop. Vertices and edges are in the canonical order.
Answer AnswerOf(const State& state, const Constants& p);

}  // namespace hypermatch
