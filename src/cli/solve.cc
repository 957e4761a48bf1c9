#include "src/api/solve.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <iterator>
#include <optional>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "src/api/run_checked.h"
#include "src/cli/commands.h"
#include "src/cli/console.h"
#include "src/cli/explanation.h"
#include "src/cli/instance_input.h"
#include "src/cli/run_log.h"
#include "src/exact/exact.h"
#include "src/exact/maximum.h"
#include "src/formats/answer.h"
#include "src/formats/answer_json.h"
#include "src/formats/proof.h"
#include "src/formats/trace.h"
#include "src/io/clock.h"
#include "src/io/output.h"
#include "src/io/text_out.h"

namespace hypermatch {
namespace {

constexpr char kViolationComment[] =
    "the sufficient condition fails, but a perfect matching may still exist: "
    "`solve --exact` settles that";

// For one root, beyond one for each A vertex, which a single long path may need.
constexpr std::uint64_t kManyIterations = 100'000;

Checks ParseChecks(const std::string& text) {
  if (text == "off") return Checks::kOff;
  if (text == "on") return Checks::kOn;
  if (text == "full") return Checks::kFull;
  throw std::invalid_argument("expected off, on or full");
}

// Whether writing both would leave only one. Neither need exist yet.
bool AreOneFile(const std::string& first, const std::string& second) {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::path path = fs::weakly_canonical(fs::absolute(first, error), error);
  if (error || fs::is_other(path, error)) return false;
  return path == fs::weakly_canonical(fs::absolute(second, error), error);
}

// For --explain.
struct Watch {
  Watch(const Hypergraph& h, Epsilon epsilon, Checks checks, bool json)
      : monitor(h, epsilon, checks == Checks::kFull ? Scope::kWhole : Scope::kTouched),
        explanation(monitor, json) {}

  Monitor monitor;
  Explanation explanation;
};

class SolveCli : public Command {
 public:
  void Declare(Flags& flags) override {
    input_.Declare(flags);
    flags.EpsilonOption(epsilon_);
    flags.Option(
        "--checks", "off|on|full", [this](const std::string& text) { checks_ = ParseChecks(text); },
        "Check only the answer, also what each step touched (default), or the whole state");
    flags.Option("--trace", "FILE", trace_path_, "Write each step of the algorithm to FILE");
    flags.Switch("--exact", exact_, "Settle the instance: MATCHING or NO-MATCHING");
    flags.Option("--proof", "FILE", proof_path_,
                 "With --exact: write the proof of a NO-MATCHING to FILE");
    flags.Switch("--maximum", maximum_, "For a graph: a largest matching, with a vertex cover");
    flags.Seconds("--time-limit", time_limit_, "Answer UNKNOWN after this long");
    flags.Switch("--stats", stats_, "Add counts of the algorithm's steps");
    flags.Switch("--explain", explain_, "Add the constants, and why each step was due");
    flags.Switch("--json", json_, "Print the answer as one JSON object");
  }

  Exit Run() override {
    RequireSensibleFlags();
    const Instance instance = input_.Load();
    // Opened first, so that a bad path does not cost a long search.
    std::optional<OutputFile> proof;
    if (!proof_path_.empty()) proof.emplace(proof_path_);
    RunLog log(instance.graph.num_a());
    std::optional<Watch> watch;
    if (explain_) watch.emplace(instance.graph, epsilon_.value_or(Epsilon()), checks_, json_);
    const ExactResult result = Decide(instance.graph, log, watch);
    log.ClearProgress();
    if (proof && result.proof) {
      WriteProof(*result.proof, [&](std::string_view text) { proof->Write(text); });
      proof->Commit();
    }
    WriteStdout(Format(result, instance.names, stats_ ? Stats(log) : JsonFields{}, watch));
    return result.answer.status == Status::kUnknown ? Exit::kUndecided : Exit::kOk;
  }

  std::string Undecided(const std::string& reason) const override {
    return Format({Answer{}, reason}, {}, {}, {});
  }

 private:
  void RequireSensibleFlags() const {
    if (trace_path_ == "-" || proof_path_ == "-") {
      throw std::invalid_argument(fmt::format("{} needs a file: standard output is for the answer",
                                              trace_path_ == "-" ? "--trace" : "--proof"));
    }
    if (maximum_ && (exact_ || epsilon_ || !trace_path_.empty())) {
      throw std::invalid_argument("--maximum does not go with --exact, --epsilon or --trace");
    }
    if (explain_ && (exact_ || maximum_ || checks_ == Checks::kOff)) {
      throw std::invalid_argument(
          "--explain shows the checks of the paper's algorithm, so it does not go with --exact, "
          "--maximum or --checks off");
    }
    input_.RequireOtherFile(trace_path_);
    if (proof_path_.empty()) return;
    if (!exact_) throw std::invalid_argument("--proof needs --exact");
    input_.RequireOtherFile(proof_path_);
    if (!trace_path_.empty() && AreOneFile(proof_path_, trace_path_)) {
      throw std::invalid_argument("--proof and --trace name the same file");
    }
  }

  ExactResult Decide(const Hypergraph& h, RunLog& log, std::optional<Watch>& watch) const {
    if (maximum_) {
      Answer answer = SolveMaximum(h, time_limit_);
      const char* const comment = answer.status == Status::kUnknown ? "the time limit ran out" : "";
      return {std::move(answer), comment};
    }
    // A trace is of a whole run, so that cannot be cut short by another finder.
    if (!exact_ || !trace_path_.empty()) {
      try {
        Answer answer = RunPaper(h, log, watch);
        if (answer.status == Status::kMatching) return {std::move(answer), ""};
        if (!exact_) return {std::move(answer), kViolationComment};
      } catch (const OutOfTime& error) {
        return {Answer{}, error.what()};
      }
    }
    ExactOptions options;
    if (time_limit_) options.time_limit = std::max(*time_limit_ - log.seconds(), 0.0);
    options.checks = checks_;
    options.epsilon = epsilon_;
    options.observer = [&](const Step& step) { log.Observe(step); };
    return SolveExact(h, options);
  }

  Answer RunPaper(const Hypergraph& h, RunLog& log, std::optional<Watch>& watch) const {
    std::optional<OutputFile> trace;
    if (!trace_path_.empty()) trace.emplace(trace_path_);
    const Deadline deadline(time_limit_);
    std::string line;
    bool has_advised = false;
    const auto observe = [&](const Step& step) {
      log.Observe(step);
      if (log.iterations_of_root() > kManyIterations + h.num_a() &&
          !std::exchange(has_advised, true)) {
        log.ClearProgress();
        PrintNote(
            fmt::format("one root has taken over {} iterations, and this algorithm can need "
                        "exponentially many. "
                        "--exact{} tries other methods too, and --time-limit sets a limit",
                        kManyIterations, trace ? " without --trace" : ""));
      }
      if (watch) watch->explanation.Observe(step);
      deadline.Check();
      if (!trace) return;
      line.clear();
      AppendStep(step, line);
      trace->Write(line);
    };
    const SolveOptions options{epsilon_.value_or(Epsilon()), checks_, observe};
    Answer answer = watch ? SolveUnder(watch->monitor, h, options) : Solve(h, options);
    if (watch) watch->explanation.NoteAnswerChecked();
    if (trace) trace->Commit();
    return answer;
  }

  JsonFields Stats(const RunLog& log) const {
    JsonFields stats;
    if (!maximum_) {  // which takes no steps
      for (const auto& [name, count] : log.Counts())
        stats.emplace_back(name, std::to_string(count));
    }
    stats.emplace_back("seconds", fmt::format("{:.3f}", log.seconds()));
    return stats;
  }

  std::string Format(const ExactResult& result, const Names& names, const JsonFields& stats,
                     const std::optional<Watch>& watch) const {
    const std::string& comment = result.method;
    if (json_) {
      JsonFields extra;
      if (!exact_ && !maximum_)
        extra.emplace_back("epsilon", JsonString(epsilon_.value_or(Epsilon()).ToString()));
      if (!comment.empty()) extra.emplace_back("comment", JsonString(comment));
      if (!stats.empty()) extra.emplace_back("stats", JsonObject(stats));
      if (watch) std::ranges::move(watch->explanation.Fields(), std::back_inserter(extra));
      return WriteAnswerJson(result.answer, names, extra);
    }
    std::string text = WriteAnswer(result.answer, names);
    if (!comment.empty()) text += Comment(comment);
    for (const auto& [name, value] : stats) text += Comment(fmt::format("{} {}", name, value));
    return watch ? text + watch->explanation.Comments() : text;
  }

  InstanceInput input_;
  std::optional<Epsilon> epsilon_;
  Checks checks_ = Checks::kOn;
  std::string trace_path_;
  std::string proof_path_;
  std::optional<double> time_limit_;
  bool exact_ = false;
  bool maximum_ = false;
  bool explain_ = false;
  bool stats_ = false;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> SolveCommand() { return std::make_unique<SolveCli>(); }

}  // namespace hypermatch
