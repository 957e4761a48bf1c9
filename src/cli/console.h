// What the commands print, besides their results.
#pragma once

#include <string>
#include <string_view>

#include "src/cli/command.h"
#include "src/model/answer.h"

namespace hypermatch {

// "hypermatch: KIND: MESSAGE" on standard error.
void PrintDiagnostic(std::string_view kind, std::string_view message);
inline void PrintNote(std::string_view message) { PrintDiagnostic("note", message); }

// The `s` line and the reason, or the same as JSON.
std::string FormatVerdict(const Verdict& verdict, bool json);
// Prints it, and returns its exit code.
Exit PrintVerdict(const Verdict& verdict, bool json);

}  // namespace hypermatch
