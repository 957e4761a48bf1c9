#include <optional>
#include <utility>

#include "src/cli/commands.h"
#include "src/cli/console.h"
#include "src/cli/instance_input.h"
#include "src/exact/exact.h"
#include "src/formats/answer.h"
#include "src/formats/errors.h"

namespace hypermatch {
namespace {

class CheckCli : public Command {
 public:
  void Declare(Flags& flags) override {
    input_.Declare(flags);
    flags.Positional("ANSWER", answer_path_, "The answer to judge; - is standard input");
    flags.EpsilonOption(epsilon_);
    flags.Seconds("--time-limit", time_limit_,
                  "Give up after this long on a NO-MATCHING that has no certificate");
    flags.Switch("--json", json_, "Print the verdict as one JSON object");
  }

  Exit Run() override {
    Source source = input_.ReadCompanion(answer_path_);
    const Instance instance = input_.Load();
    Answer answer;
    try {
      answer = ReadAnswer(std::move(source), instance.names);
    } catch (const ParseError& error) {
      return PrintVerdict({Outcome::kRejected, error.what()}, json_);
    }
    return PrintVerdict(CheckWithSearch(instance.graph, answer, epsilon_.value_or(Epsilon()),
                                        instance.names, time_limit_),
                        json_);
  }

  std::string Undecided(const std::string& reason) const override {
    return FormatVerdict({Outcome::kUnknown, reason}, json_);
  }

 private:
  InstanceInput input_;
  std::string answer_path_;
  std::optional<Epsilon> epsilon_;
  std::optional<double> time_limit_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> CheckCommand() { return std::make_unique<CheckCli>(); }

}  // namespace hypermatch
