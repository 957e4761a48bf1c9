#include "src/cli/judge_command.h"

#include <stdexcept>
#include <utility>

#include "src/io/errors.h"
#include "src/io/output.h"
#include "src/io/text_out.h"

namespace hypermatch {

void JudgeCommand::DeclareJudged(Flags& flags, const std::string& name, const std::string& help) {
  input_.Declare(flags);
  flags.Positional(name, path_, help + "; - is standard input");
  flags.Switch("--json", json_, "Print the verdict as one JSON object");
}

Source JudgeCommand::ReadAnother(const std::string& path) const {
  if (path == "-" && (path_ == "-" || input_.path() == "-")) {
    throw std::invalid_argument("only one of the files can be standard input");
  }
  return ReadSource(path);
}

Exit JudgeCommand::Run() {
  Source file = input_.ReadCompanion(path_);
  Instance instance = input_.Load();
  Verdict verdict;
  try {
    verdict = Judge(instance, std::move(file), epsilon_.value_or(Epsilon()));
  } catch (const ParseError& error) {
    verdict = {Outcome::kRejected, error.what()};
  }
  WriteStdout(Format(verdict));
  if (verdict.verified()) return Exit::kOk;
  if (!epsilon_) input_.NoteOtherEpsilon();
  return verdict.outcome == Outcome::kRejected ? Exit::kWrong : Exit::kUndecided;
}

std::string JudgeCommand::Undecided(const std::string& reason) const {
  return Format({Outcome::kUnknown, reason});
}

std::string JudgeCommand::Format(const Verdict& verdict) const {
  const std::string status(Name(verdict.outcome));
  if (!json_) return "s " + status + "\n" + Comment(verdict.reason) + comments_;
  JsonFields fields = {{"status", JsonString(status)}, {"reason", JsonString(verdict.reason)}};
  fields.insert(fields.end(), fields_.begin(), fields_.end());
  return JsonObject(fields) + "\n";
}

}  // namespace hypermatch
