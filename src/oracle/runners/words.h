// The words of the solver's command.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "src/model/epsilon.h"

namespace hypermatch {

inline constexpr std::string_view kInstancePlaceholder = "{instance}";
inline constexpr std::string_view kEpsilonPlaceholder = "{epsilon}";
inline constexpr std::string_view kTracePlaceholder = "{trace}";

using Words = std::vector<std::string>;

bool Mentions(const Words& words, std::string_view placeholder);

// Always with a slash, as in 1/1 and 0/1, so that a solver has one form to read.
std::string AsFraction(Epsilon epsilon);

// Fills each placeholder, anywhere in a word. What is put in is not searched again.
Words Substitute(const Words& words, std::string_view instance, Epsilon epsilon,
                 std::string_view trace);

// One printable line that a shell splits into exactly these words. A word with a control character
// is quoted as $'...', which some older shells lack.
std::string ShellLine(const Words& words);

// NAME=VALUE, for the start of such a line.
std::string ShellAssignment(std::string_view name, std::string_view value);

}  // namespace hypermatch
