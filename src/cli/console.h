// What the commands print, besides their results.
#pragma once

#include <string_view>

namespace hypermatch {

// "hypermatch: KIND: MESSAGE" on standard error.
void PrintDiagnostic(std::string_view kind, std::string_view message);
inline void PrintNote(std::string_view message) { PrintDiagnostic("note", message); }

}  // namespace hypermatch
