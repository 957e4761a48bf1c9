// Answers as text: see docs/formats.md. With `names`, vertices go by their names, not numbers.
// Where the hypergraph was built from an exact-cover problem (cover.h), the text of a matching
// lists only the options that it takes, while the Answer has all its edges.
#pragma once

#include <string>

#include "src/io/source.h"
#include "src/model/answer.h"
#include "src/model/names.h"

namespace hypermatch {

// Reads text, or the JSON of answer_json.h. Throws ParseError if the answer is malformed or uses a
// name or an option that the instance lacks, and judges nothing else.
Answer ReadAnswer(Source source, const Names& names = {});

// Lines and vertices come in the order that `answer` has them.
std::string WriteAnswer(const Answer& answer, const Names& names = {});

}  // namespace hypermatch
