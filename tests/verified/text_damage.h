// Changes to the text of an instance, an answer or a trace.
#pragma once

#include <string>

#include "src/oracle/families/random.h"

namespace hypermatch {

// The same content as another editor might save it: other line ends, spacing, letter case and
// encoding, with comments, blank lines and leading zeros. `text` is ASCII, with LF line ends.
std::string Resaved(const std::string& text, Random& random);

// `text` with one slip in a byte, a word or a line, or cut short. It may still be right.
std::string Garbled(std::string text, Random& random);

}  // namespace hypermatch
