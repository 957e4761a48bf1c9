#include "src/cli/console.h"

#include <cstdio>

#include "src/io/printable.h"

namespace hypermatch {
namespace {

void Print(std::string_view kind, std::string_view message) {
  std::fprintf(stderr, "hypermatch: %.*s: %.*s\n", static_cast<int>(kind.size()), kind.data(),
               static_cast<int>(message.size()), message.data());
}

}  // namespace

void PrintDiagnostic(std::string_view kind, std::string_view message) {
  Print(kind, Printable(message, /*keep_lines=*/true));
}

void PrintError(std::string_view message) {
  Print("error", Printable(message, /*keep_lines=*/false));
}

void PrintNote(std::string_view message) {
  Print("note", Printable(message, /*keep_lines=*/false));
}

void PrintOutOfMemory() { Print("error", "out of memory"); }

}  // namespace hypermatch
