#include "src/oracle/judge/replay.h"

#include <utility>

#include "src/cli/commands.h"
#include "src/cli/judge_command.h"

namespace hypermatch {
namespace {

class ReplayCli : public JudgeCommand {
  void Declare(Flags& flags) override { DeclareJudged(flags, "TRACE", "The steps to judge"); }

  Verdict Judge(const Instance& instance, Source file, Epsilon epsilon) const override {
    return Replay(instance.graph, epsilon, std::move(file));
  }
};

}  // namespace

std::unique_ptr<Command> ReplayCommand() { return std::make_unique<ReplayCli>(); }

}  // namespace hypermatch
