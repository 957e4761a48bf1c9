#include <optional>
#include <string>
#include <utility>

#include "invariants/answer_checker.h"
#include "invariants/proof_checker.h"
#include "src/cli/commands.h"
#include "src/cli/judge_command.h"
#include "src/exact/exact.h"
#include "src/exact/maximum.h"
#include "src/formats/answer.h"
#include "src/formats/proof.h"
#include "src/io/clock.h"

namespace hypermatch {
namespace {

class CheckCli : public JudgeCommand {
  void Declare(Flags& flags) override {
    DeclareJudged(flags, "ANSWER", "The answer to judge");
    flags.EpsilonOption(epsilon_);
    flags.Switch("--from-zero", from_zero_, "In the reason, count vertices and edges from 0");
    flags.Option("--proof", "FILE", proof_path_,
                 "Judge a NO-MATCHING by this proof, and search for nothing");
    flags.Seconds("--time-limit", time_limit_, "Give up after this long on a search or a proof");
  }

  Verdict Judge(Instance& instance, Source file, Epsilon epsilon) override {
    const Answer answer = ReadAnswer(std::move(file), instance.names);
    instance.names.from_zero = from_zero_;
    if (answer.status == Status::kMaximum) RequireGraph(instance.graph);
    if (answer.status != Status::kNoMatching || proof_path_.empty()) {
      return CheckWithSearch(instance.graph, answer, epsilon, instance.names, time_limit_);
    }
    const Deadline deadline(time_limit_);
    const Proof proof = ReadProof(ReadAnother(proof_path_));
    // A wrong certificate makes the answer wrong, whatever the proof shows.
    Verdict verdict = CheckAnswer(instance.graph, answer, epsilon, instance.names);
    if (verdict.outcome == Outcome::kRejected) return verdict;
    try {
      return CheckProof(instance.graph, proof, [&] { deadline.Check(); });
    } catch (const OutOfTime&) {
      return {Outcome::kUnknown, "the time limit ran out during the check of the proof"};
    }
  }

  bool from_zero_ = false;
  std::string proof_path_;
  std::optional<double> time_limit_;
};

}  // namespace

std::unique_ptr<Command> CheckCommand() { return std::make_unique<CheckCli>(); }

}  // namespace hypermatch
