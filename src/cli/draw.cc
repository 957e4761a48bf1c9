#include <optional>
#include <stdexcept>
#include <utility>

#include "src/cli/commands.h"
#include "src/cli/console.h"
#include "src/cli/instance_input.h"
#include "src/draw/instance_picture.h"
#include "src/draw/tree_picture.h"
#include "src/exact/exact.h"
#include "src/exact/maximum.h"
#include "src/formats/answer.h"
#include "src/io/output.h"

namespace hypermatch {
namespace {

// Past this, `dot` takes minutes and nobody can read the result.
constexpr std::uint32_t kReadableEdges = 1000;

class DrawCli : public Command {
 public:
  void Declare(Flags& flags) override {
    input_.Declare(flags);
    flags.Option("--answer", "FILE", answer_path_, "Check this answer, and mark it");
    flags.Option("--trace", "FILE", trace_path_, "Check this trace, and draw its tree at --step");
    flags.Count("--step", "N", step_, "Draw the tree just after the N-th step, from 1", 1);
    flags.Count("--width", "N", width_, "Edges drawn of each X and Y of the tree (default 8)", 1,
                kMaxEdges);
    flags.EpsilonOption(epsilon_, miniature_);
    flags.Seconds("--time-limit", time_limit_, "For checking an answer with no certificate");
    flags.Footer("Writes Graphviz DOT. Example: hypermatch draw x.hm | dot -Tsvg > x.svg");
  }

  Exit Run() override {
    if (!answer_path_.empty() && !trace_path_.empty()) {
      throw std::invalid_argument("give --answer or --trace, not both");
    }
    if (trace_path_.empty() == step_.has_value() || (width_ && !step_)) {
      throw std::invalid_argument("--trace and --step go together, and --width needs them");
    }
    const std::string& path = step_ ? trace_path_ : answer_path_;
    Source companion = path.empty() ? Source{} : input_.ReadCompanion(path);
    const Instance instance = input_.Load();
    const Hypergraph& h = instance.graph;
    const Epsilon epsilon = epsilon_.value_or(Epsilon());
    if (step_) {
      TreeOptions options{epsilon, *step_};
      options.width = width_.value_or(options.width);
      const TreePicture picture = DrawTree(h, instance.names, companion, options);
      return Show(picture.dot, picture.verdict);
    }
    const auto warn = [&] {
      if (h.num_edges() > kReadableEdges)
        PrintNote("every edge is drawn, so Graphviz will be slow");
    };
    if (path.empty()) {
      warn();
      WriteStdout(DrawInstance(h, instance.names));
      return Exit::kOk;
    }
    Answer answer;
    Verdict verdict;
    try {
      answer = ReadAnswer(std::move(companion), instance.names);
      if (answer.status == Status::kMaximum) RequireGraph(h);
      verdict = CheckWithSearch(h, answer, epsilon, instance.names, time_limit_);
    } catch (const ParseError& error) {
      verdict = {Outcome::kRejected, error.what()};
    }
    if (!answer.certificate) warn();
    return Show(DrawAnswer(h, instance.names, answer, verdict), verdict);
  }

 private:
  // A wrong answer or trace is drawn too, since that is how one finds the mistake.
  Exit Show(const std::string& dot, const Verdict& verdict) const {
    WriteStdout(dot);
    if (verdict.verified()) return Exit::kOk;
    const bool rejected = verdict.outcome == Outcome::kRejected;
    PrintDiagnostic(rejected ? "rejected" : "not verified", verdict.reason);
    if (!epsilon_) input_.NoteOtherEpsilon();
    return rejected ? Exit::kWrong : Exit::kUndecided;
  }

  InstanceInput input_;
  std::string answer_path_;
  std::string trace_path_;
  std::optional<std::uint64_t> step_;
  std::optional<std::uint64_t> width_;
  std::optional<Epsilon> epsilon_;
  bool miniature_ = false;
  std::optional<double> time_limit_;
};

}  // namespace

std::unique_ptr<Command> DrawCommand() { return std::make_unique<DrawCli>(); }

}  // namespace hypermatch
