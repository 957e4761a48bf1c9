#pragma once

#include <string>
#include <string_view>

namespace hypermatch {

// Valid UTF-8 that is safe on a terminal, in XML and in DOT: each byte of a control character, of a
// non-character or of broken UTF-8 is spelled \xNN. With `keep_lines`, newlines and tabs stay.
std::string Printable(std::string_view bytes, bool keep_lines);

}  // namespace hypermatch
