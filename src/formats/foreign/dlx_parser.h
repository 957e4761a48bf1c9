// The text of a DLX file: its items and options, before any side is chosen.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "src/formats/foreign/set_system.h"
#include "src/io/source.h"

namespace hypermatch {

enum class Dialect {
  kEither,  // with a note if they read the file differently
  kDlx1,    // Knuth's: `//` and `\` are characters like any other
  kXc,      // `//` starts a comment anywhere, and a final `\` continues a line
};

struct DlxFile {
  SetSystem system;           // items and options
  std::uint32_t primary = 0;  // the items below this
  std::size_t item_line = 0;
  std::vector<std::string> notes = {};
};

// Every option of the result has a primary item. Throws ParseError.
DlxFile ParseDlx(Source source, Dialect dialect);

// Whether the items and one option can be read from `source`, which must be decoded.
bool StartsAsDlx(const Source& source);

}  // namespace hypermatch
