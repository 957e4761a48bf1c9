// Answers as text: see docs/formats.md. With `names`, vertices go by their names, not numbers.
#pragma once

#include <string>

#include "src/io/source.h"
#include "src/model/answer.h"
#include "src/model/names.h"

namespace hypermatch {

// Reads text, or the JSON of answer_json.h. Throws ParseError if the answer is malformed or uses a
// name that the instance lacks, and judges nothing else.
Answer ReadAnswer(Source source, const Names& names = {});

// Lines and vertices come in the order that `answer` has them.
std::string WriteAnswer(const Answer& answer, const Names& names = {});

}  // namespace hypermatch
