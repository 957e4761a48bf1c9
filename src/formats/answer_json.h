// Answers as JSON: see docs/formats.md.
#pragma once

#include <string>

#include "src/io/source.h"
#include "src/io/text_out.h"
#include "src/model/answer.h"
#include "src/model/names.h"

namespace hypermatch {

// Throws ParseError. Ignores members that it does not know.
Answer ReadAnswerJson(Source source, const Names& names = {});

// One line, with its newline: "status", then "matching" or "certificate", then `extra`.
std::string WriteAnswerJson(const Answer& answer, const Names& names = {},
                            const JsonFields& extra = {});

}  // namespace hypermatch
