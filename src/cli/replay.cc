#include "src/oracle/judge/replay.h"

#include <utility>

#include "src/cli/commands.h"
#include "src/cli/explanation.h"
#include "src/cli/judge_command.h"

namespace hypermatch {
namespace {

class ReplayCli : public JudgeCommand {
  void Declare(Flags& flags) override {
    DeclareJudged(flags, "TRACE", "The steps to judge");
    flags.EpsilonOption(epsilon_, miniature_);
    flags.Switch("--explain", explain_, "Add the constants, and why each legal step was due");
  }

  Verdict Judge(Instance& instance, Source file, Epsilon epsilon) override {
    Replay replay(instance.graph, epsilon);
    if (!explain_) return replay.Judge(std::move(file));
    Explanation explanation(replay.monitor(), json_);
    Verdict verdict =
        replay.Judge(std::move(file), [&](const Step& step) { explanation.Observe(step); });
    if (json_) {
      fields_ = explanation.Fields();
    } else {
      comments_ = explanation.Comments();
    }
    return verdict;
  }

  bool miniature_ = false;
  bool explain_ = false;
};

}  // namespace

std::unique_ptr<Command> ReplayCommand() { return std::make_unique<ReplayCli>(); }

}  // namespace hypermatch
