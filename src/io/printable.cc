#include "src/io/printable.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>

#include "src/io/unicode.h"

namespace hypermatch {

std::string Printable(std::string_view bytes, bool keep_lines) {
  std::string out;
  while (!bytes.empty()) {
    const auto [code, size] = FirstCharacter(bytes);
    const std::string_view character = bytes.substr(0, std::max<std::size_t>(size, 1));
    bytes.remove_prefix(character.size());
    const bool control = code < 0x20 || (code >= 0x7f && code < 0xa0);
    const bool layout = keep_lines && (code == '\n' || code == '\t');
    if (size > 0 && (!control || layout) && code != 0xfffe && code != 0xffff) {
      out += character;
    } else {
      for (const char c : character) out += fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
    }
  }
  return out;
}

}  // namespace hypermatch
