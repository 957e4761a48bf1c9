// Puts any text into our output so that it stays text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "src/io/text_sink.h"

namespace hypermatch {

// One `c ...` line for each line of `text`; `mark` is for formats with another comment sign.
std::string Comment(std::string_view text, std::string_view mark = "c");

// With its quotes. Bytes that are not UTF-8 are taken as Windows-1252.
std::string JsonString(std::string_view text);

// Each key with its value, which is JSON text already.
using JsonFields = std::vector<std::pair<std::string, std::string>>;
// On one line, with no newline after it.
std::string JsonObject(const JsonFields& fields);

// For a message: quoted, with invisible characters spelled out, and cut short if it is long.
std::string Quoted(std::string_view text);

// "1 edge", "2 edges".
std::string Counted(std::uint64_t count, std::string_view one, std::string_view many);

void AppendNumber(std::uint64_t number, std::string& out);

}  // namespace hypermatch
