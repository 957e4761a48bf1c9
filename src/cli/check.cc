#include <optional>
#include <utility>

#include "src/cli/commands.h"
#include "src/cli/judge_command.h"
#include "src/exact/exact.h"
#include "src/exact/maximum.h"
#include "src/formats/answer.h"

namespace hypermatch {
namespace {

class CheckCli : public JudgeCommand {
  void Declare(Flags& flags) override {
    DeclareJudged(flags, "ANSWER", "The answer to judge");
    flags.Seconds("--time-limit", time_limit_,
                  "Give up after this long on an answer that has no certificate");
  }

  Verdict Judge(const Instance& instance, Source file, Epsilon epsilon) const override {
    const Answer answer = ReadAnswer(std::move(file), instance.names);
    if (answer.status == Status::kMaximum) RequireGraph(instance.graph);
    return CheckWithSearch(instance.graph, answer, epsilon, instance.names, time_limit_);
  }

  std::optional<double> time_limit_;
};

}  // namespace

std::unique_ptr<Command> CheckCommand() { return std::make_unique<CheckCli>(); }

}  // namespace hypermatch
