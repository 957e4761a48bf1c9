#pragma once

#include "src/io/json.h"

namespace hypermatch {

// The rules of HIF's JSON schema. Throws ParseError, saying "invalid HIF", at a value that breaks
// one.
void CheckHifSchema(JsonValue root);

}  // namespace hypermatch
