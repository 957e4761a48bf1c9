// Finds what matters in a solver's standard error.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace hypermatch {

std::vector<std::string_view> Lines(std::string_view text, std::size_t most = SIZE_MAX);

// The last word like `RecursionError` or `java.io.IOException` that ends a line or is followed by a
// colon; empty if there is none.
std::string_view ExceptionName(std::string_view err);

// The first lines, the last lines, and a few between them that look like an error message: a stack
// trace may come before the message or after it. A line `...` stands for those left out.
std::string ErrorExcerpt(std::string_view err);

}  // namespace hypermatch
