// Questions about a written number that are answered from its digits, so nothing is rounded.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace hypermatch {

// Nothing if `word` is not a number. Reads `-1.5e-3`, Fortran's `1D+00`, `inf` and `nan`.
std::optional<bool> IsZero(std::string_view word);

// The plain spelling of an integer: `-12` for `-1.20e1`. Nothing if `word` is not an integer, or
// if its exponent would add more than a few hundred zeros.
std::optional<std::string> AsInteger(std::string_view word);

}  // namespace hypermatch
