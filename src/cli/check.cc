#include <optional>
#include <utility>

#include "src/cli/commands.h"
#include "src/cli/judge_command.h"
#include "src/exact/exact.h"
#include "src/formats/answer.h"

namespace hypermatch {
namespace {

class CheckCli : public JudgeCommand {
  void Declare(Flags& flags) override {
    DeclareJudged(flags, "ANSWER", "The answer to judge");
    flags.Seconds("--time-limit", time_limit_,
                  "Give up after this long on a NO-MATCHING that has no certificate");
  }

  Verdict Judge(const Instance& instance, Source file, Epsilon epsilon) const override {
    return CheckWithSearch(instance.graph, ReadAnswer(std::move(file), instance.names), epsilon,
                           instance.names, time_limit_);
  }

  std::optional<double> time_limit_;
};

}  // namespace

std::unique_ptr<Command> CheckCommand() { return std::make_unique<CheckCli>(); }

}  // namespace hypermatch
