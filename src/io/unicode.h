// From the encodings in which people save files to UTF-8.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "src/io/source.h"

namespace hypermatch {

// Drops a byte-order mark and turns UTF-16 into UTF-8; any other text stays where it is, uncopied.
// Decoding again changes nothing. Throws ParseError for broken UTF-16 and for what is not text.
void Decode(Source& source);

// The line, from 1, that holds `offset`. Lines end in LF, CRLF or CR.
std::size_t LineAt(std::string_view text, std::size_t offset);

struct Character {
  char32_t code;
  std::size_t size;  // in bytes; 0 if the bytes are not UTF-8
};

// `text` must not be empty.
Character FirstCharacter(std::string_view text);
bool IsUtf8(std::string_view text);
// Keeps what is UTF-8, and reads every other byte as Windows-1252.
std::string ToUtf8(std::string_view text);
// A control character or any kind of space: what some program would split a word or a line at.
bool IsSpaceOrControl(char32_t code);

}  // namespace hypermatch
