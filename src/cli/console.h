// What the commands print, besides their results.
#pragma once

#include <string_view>

namespace hypermatch {

// "hypermatch: KIND: MESSAGE" on standard error. A message may hold a file's name, so control
// characters are spelled out, except that a diagnostic keeps its lines.
void PrintDiagnostic(std::string_view kind, std::string_view message);
void PrintError(std::string_view message);
void PrintNote(std::string_view message);

// Allocates nothing.
void PrintOutOfMemory();

}  // namespace hypermatch
