#include "src/cli/console.h"

#include <cstdio>

namespace hypermatch {

void PrintDiagnostic(std::string_view kind, std::string_view message) {
  // This allocates nothing, since it also reports that memory ran out.
  std::fprintf(stderr, "hypermatch: %.*s: %.*s\n", static_cast<int>(kind.size()), kind.data(),
               static_cast<int>(message.size()), message.data());
}

}  // namespace hypermatch
