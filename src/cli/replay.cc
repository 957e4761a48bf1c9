#include "src/oracle/replay.h"

#include <optional>
#include <utility>

#include "src/cli/commands.h"
#include "src/cli/console.h"
#include "src/cli/instance_input.h"

namespace hypermatch {
namespace {

class ReplayCli : public Command {
 public:
  void Declare(Flags& flags) override {
    input_.Declare(flags);
    flags.Positional("TRACE", trace_path_, "The steps to judge; - is standard input");
    flags.EpsilonOption(epsilon_);
    flags.Switch("--json", json_, "Print the verdict as one JSON object");
  }

  Exit Run() override {
    Source trace = input_.ReadCompanion(trace_path_);
    const Instance instance = input_.Load();
    return PrintVerdict(Replay(instance.graph, epsilon_.value_or(Epsilon()), std::move(trace)),
                        json_);
  }

  std::string Undecided(const std::string& reason) const override {
    return FormatVerdict({Outcome::kUnknown, reason}, json_);
  }

 private:
  InstanceInput input_;
  std::string trace_path_;
  std::optional<Epsilon> epsilon_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> ReplayCommand() { return std::make_unique<ReplayCli>(); }

}  // namespace hypermatch
