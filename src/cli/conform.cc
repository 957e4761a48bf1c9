#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <functional>
#include <optional>
#include <stdexcept>
#include <utility>

#include "src/cli/commands.h"
#include "src/cli/console.h"
#include "src/io/clock.h"
#include "src/io/directory.h"
#include "src/io/output.h"
#include "src/oracle/campaign.h"
#include "src/oracle/report/machine_reports.h"
#include "src/oracle/report/save.h"
#include "src/oracle/runners/command_runner.h"
#include "src/oracle/runners/interrupt.h"
#include "src/oracle/suite/manifest.h"

namespace hypermatch {
namespace {

constexpr char kFooter[] =
    "After the options: -- COMMAND..., which runs once for each case, with no shell. In its "
    "words,\n"
    "  {instance}  becomes the instance's path; without it, the instance is standard input\n"
    "  {epsilon}   becomes a fraction such as 1/2, which is also in $HYPERMATCH_EPSILON\n"
    "  {trace}     becomes a path where the command must write its trace\n"
    "The answer goes to standard output. Exit codes 0, 10 and 20 are normal; any other is a "
    "crash.\n"
    "With --persistent, COMMAND gets case after case on standard input: a line such as `case "
    "1/2`,\n"
    "then the instance. It prints its answer and a line `end`, and flushes.\n"
    "Under cover and all-covers, the instance is a DLX file, and `case N` counts its options.\n"
    "Example: hypermatch conform --promise maximum -- ./my-matcher {instance}";

constexpr std::uint64_t kMaxJobs = 4096;
constexpr std::uint64_t kMaxCases = 10'000'000;
constexpr std::uint64_t kMaxOutputMib = 1 << 20;

Shard ParseShard(const std::string& text) {
  Shard shard{0, 0};
  const char* const end = text.data() + text.size();
  const char* const slash = std::from_chars(text.data(), end, shard.index).ptr;
  if (*slash != '/' || std::from_chars(slash + 1, end, shard.count).ptr != end || shard.index < 1 ||
      shard.index > shard.count) {
    throw std::invalid_argument("expected I/N with 1 <= I <= N, such as 1/4");
  }
  return shard;
}

Promise ParsePromise(const std::string& text) {
  for (const Promise promise : {Promise::kCertifying, Promise::kHaxell, Promise::kExact,
                                Promise::kMaximum, Promise::kCover, Promise::kAllCovers}) {
    if (text == Name(promise)) return promise;
  }
  throw std::invalid_argument("expected certifying, haxell, exact, maximum, cover or all-covers");
}

// On a terminal, one line of standard error is written over and over. In a log, a line now and then
// shows that the run is alive.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (is_terminal_) Show("", false);
  }

  void Show(const std::string& text, bool lasts) {
    if (lasts) {
      if (is_terminal_) std::fputs("\r\033[K", stderr);
      PrintDiagnostic("progress", text);
    } else if (is_terminal_) {
      std::fprintf(stderr, "\r\033[K%s", text.c_str());
    } else if (clock_.seconds() >= kSecondsBetweenLines) {
      clock_ = {};
      PrintDiagnostic("progress", text);
    }
  }

 private:
  static constexpr double kSecondsBetweenLines = 5;
  const bool is_terminal_ = isatty(STDERR_FILENO) != 0;
  Stopwatch clock_;
};

class ConformCli : public Command {
 public:
  explicit ConformCli(const char* program) : program_(program) {}

  void Declare(Flags& flags) override {
    flags.Option(
        "--promise", "certifying|haxell|exact|maximum|cover|all-covers",
        [this](const std::string& text) { options_.promise = ParsePromise(text); },
        "MATCHING or VIOLATION on any instance (default); MATCHING where Haxell's condition "
        "holds; MATCHING or NO-MATCHING; a maximum matching of a graph; one exact cover; or all of "
        "them");
    flags.Switch("--secondary", options_.secondary,
                 "Under cover and all-covers, add the problems that have secondary items");
    flags.Switch("--persistent", command_.persistent,
                 "Start the command once for each job, and send it case after case");
    flags.EpsilonOption(
        options_.epsilon, options_.miniature,
        "Use this for every case but the miniature ones (default: each has its own)",
        "Add small cases with epsilon > 1, where the lazy rules act; needs {trace}");
    flags.Count("--suite", "N", suite_, "1 is that of release 1.0.0 (default: the newest)", 1,
                kNewestSuite);
    flags.Switch("--stress", options_.stress,
                 "Add cases that only punish a slow algorithm, and report time against size");
    flags.Count("--seed", "N", seed_, "Seed of the random cases (default 0)");
    flags.Count("--cases", "N", options_.cases, "Generate this many cases", 0, kMaxCases);
    flags.Count("--max-rank", "R", max_rank_, "Only cases with r <= R; 2 for graphs", 2);
    flags.Count("--max-edges", "N", options_.max_edges, "Only cases with at most N edges");
    flags.Count("--max-vertices", "N", options_.max_vertices, "Only cases with |A| + |B| <= N");
    flags.Switch("--backtracking", options_.backtracking,
                 "Only cases that Algorithm X in plain Python settles in a second or so");
    flags.Repeated("--regress", "PATH", options_.regress,
                   "Run this instance, or this directory's, in place of generated cases");
    flags.Repeated("--only", "GLOB", options_.only, "Only the cases whose id or family matches");
    flags.Repeated("--exclude", "GLOB", options_.exclude, "Leave out the cases that match");
    flags.Option("--filter", "GLOB", options_.filter,
                 "Of the cases that the other options choose, only those that match");
    flags.Option(
        "--shard", "I/N", [this](const std::string& text) { options_.shard = ParseShard(text); },
        "Run the I-th of N parts of the suite, counting from 1");
    flags.Switch("--allow-empty-shard", options_.allow_empty_shard,
                 "Succeed if the suite has cases, but none falls to this shard");
    flags.Seconds("--timeout", options_.timeout, "For one case (default 10)");
    flags.Count("--max-output", "MIB", options_.max_output_mib,
                "For each of stdout, stderr and the trace (default 64)", 1, kMaxOutputMib);
    flags.Count("--jobs", "N", options_.jobs, "Run N cases at a time (default 1)", 1, kMaxJobs);
    flags.Count("--max-failures", "N", options_.max_failures,
                "Stop after N with different causes (default 5; 0: never, and shrink them all)");
    flags.Count("--shrink-runs", "N", options_.shrink_runs,
                "Runs to shrink one failure (default 2000)");
    flags.Seconds("--shrink-time", options_.shrink_time, "Time to shrink one failure (default 20)");
    flags.Switch("--json", json_, "Print the report, or the list, as one JSON object");
    flags.Switch("--from-zero", options_.from_zero,
                 "In reasons, count vertices, edges and options from 0");
    flags.Option("--junit", "FILE", junit_, "Write the results as JUnit XML");
    flags.Option("--out", "DIR", options_.out, "Save failures here (default hypermatch-failures)");
    flags.Switch("--list", list_, "Print the ids of the cases, and run nothing");
    flags.Option("--export", "DIR", export_,
                 "Write the cases with their ground truth and a manifest, and run nothing");
    flags.AfterDashes(command_.words);
    flags.Footer(kFooter);
  }

  Exit Run() override {
    CheckUsage();
    options_.suite = static_cast<std::uint32_t>(suite_.value_or(options_.suite));
    options_.seed = seed_.value_or(options_.seed);
    options_.max_rank = static_cast<std::uint32_t>(std::min<std::uint64_t>(max_rank_, kMaxRank));
    const CaseList list = ChooseCases(options_);
    for (const std::string& note : list.notes) PrintNote(note);
    if (!command_.words.empty()) return Test(list);

    if (!export_.empty()) {
      for (const std::string& other : ExportCases(list.cases, options_.promise, export_)) {
        PrintNote(other + " is not part of this export, and was left as it is");
      }
      PrintNote(fmt::format("wrote {} cases and manifest.json to {}", list.cases.size(), export_));
    }
    if (json_) {
      WriteStdout(ManifestJson(list.cases, options_.promise));
    } else if (list_) {
      std::string ids;
      for (const Case& c : list.cases) ids += c.id + "\n";
      WriteStdout(ids);
    }
    return Exit::kOk;
  }

 private:
  void CheckUsage() const {
    const auto refuse = [](bool wrong, const char* why) {
      if (wrong) throw std::invalid_argument(why);
    };
    const Words& words = command_.words;
    const bool runs = !list_ && export_.empty();
    refuse(runs && words.empty(), "the solver's command must follow -- (see --help)");
    refuse(!runs && !(words.empty() && junit_.empty()),
           "--list and --export run nothing, so they take no command and no --junit");
    refuse(!options_.regress.empty() && (suite_ || seed_ || !export_.empty()),
           "--suite, --seed and --export are for generated cases, not for --regress");
    refuse(command_.persistent &&
               (Mentions(words, kInstancePlaceholder) || Mentions(words, kEpsilonPlaceholder)),
           "with --persistent, the instance and epsilon come on standard input, so the command "
           "cannot have {instance} or {epsilon}");
    refuse(IsAboutCovers(options_.promise) &&
               (Mentions(words, kEpsilonPlaceholder) || Mentions(words, kTracePlaceholder)),
           "an exact-cover problem has no {epsilon} and no {trace}");
    refuse(runs && options_.miniature && !Mentions(words, kTracePlaceholder),
           "--miniature judges the steps, so the command must have {trace}");
    refuse(options_.timeout == 0.0, "--timeout must be more than 0");
    refuse(junit_ == "-", "--junit needs a file: standard output is for the summary");
  }

  Exit Test(const CaseList& list) const {
    for (const std::string& input : list.paths) {
      if (IsSameFile(input, junit_))
        throw std::invalid_argument("--junit would overwrite " + input);
    }
    // A report that cannot be written should be known before the run, not after it.
    std::optional<OutputFile> junit;
    if (!junit_.empty()) junit.emplace(junit_);

    Exit exit = Exit::kOk;
    const SaveOptions save{list.paths, command_, program_};
    WithOrderlyInterrupts([&] { exit = Publish(RunWithProgress(list, save), save, junit); });
    return exit;
  }

  ConformReport RunWithProgress(const CaseList& list, const SaveOptions& save) const {
    ProgressLine progress;
    return RunCampaign([&] { return CommandRunner(command_, options_.max_output_mib); }, list,
                       options_, save,
                       [&](const std::string& text, bool lasts) { progress.Show(text, lasts); });
  }

  Exit Publish(ConformReport report, const SaveOptions& save,
               std::optional<OutputFile>& junit) const {
    // One output that cannot be written must not cost the others.
    bool all_written = true;
    const auto write = [&](const std::function<void()>& output) {
      try {
        output();
      } catch (const IoError& error) {
        PrintDiagnostic("error", error.what());
        all_written = false;
      }
    };
    write([&] { SaveFailures(options_, save, report); });
    write([&] {
      if (!junit) return;
      junit->Write(JunitXml(report));
      junit->Commit();
    });
    write([&] { WriteStdout(json_ ? ReportJson(report) : report.ToString()); });
    if (!all_written) return Exit::kUsage;
    if (report.passed()) return Exit::kOk;
    return report.tally().failed > 0 ? Exit::kWrong : Exit::kUndecided;
  }

  const std::string program_;
  ConformOptions options_{.out = "hypermatch-failures"};
  SolverCommand command_;
  std::optional<std::uint64_t> suite_, seed_;  // which --regress refuses, whatever their values
  std::uint64_t max_rank_ = kMaxRank;
  bool list_ = false;
  bool json_ = false;
  std::string junit_, export_;
};

}  // namespace

std::unique_ptr<Command> ConformCommand(const char* program) {
  return std::make_unique<ConformCli>(program);
}

}  // namespace hypermatch
