#include "src/cli/console.h"

#include <cstdio>

#include "src/formats/output.h"
#include "src/formats/text_out.h"

namespace hypermatch {

void PrintDiagnostic(std::string_view kind, std::string_view message) {
  // This allocates nothing, since it also reports that memory ran out.
  std::fprintf(stderr, "hypermatch: %.*s: %.*s\n", static_cast<int>(kind.size()), kind.data(),
               static_cast<int>(message.size()), message.data());
}

std::string FormatVerdict(const Verdict& verdict, bool json) {
  const std::string status(Name(verdict.outcome));
  if (!json) return "s " + status + "\n" + Comment(verdict.reason);
  return JsonObject({{"status", JsonString(status)}, {"reason", JsonString(verdict.reason)}}) +
         "\n";
}

Exit PrintVerdict(const Verdict& verdict, bool json) {
  WriteStdout(FormatVerdict(verdict, json));
  if (verdict.verified()) return Exit::kOk;
  return verdict.outcome == Outcome::kRejected ? Exit::kWrong : Exit::kUndecided;
}

}  // namespace hypermatch
