#include <fmt/core.h>
#include <fnmatch.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <optional>
#include <stdexcept>
#include <utility>

#include "src/cli/commands.h"
#include "src/cli/console.h"
#include "src/io/output.h"
#include "src/oracle/conform/campaign.h"
#include "src/oracle/conform/case_file.h"
#include "src/oracle/conform/directory.h"
#include "src/oracle/conform/junit.h"
#include "src/oracle/conform/report.h"
#include "src/oracle/conform/save.h"
#include "src/oracle/process/interrupt.h"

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
    "Example: hypermatch conform --promise exact --max-rank 2 -- ./my-matcher {instance}";

constexpr std::uint64_t kMaxJobs = 4096;
constexpr std::uint64_t kMaxCases = 10'000'000;
constexpr std::uint64_t kMaxOutputMib = 1 << 20;

struct Shard {
  std::uint64_t index = 1;  // from 1
  std::uint64_t count = 1;
};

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
  for (const Promise promise : {Promise::kCertifying, Promise::kHaxell, Promise::kExact}) {
    if (text == Name(promise)) return promise;
  }
  throw std::invalid_argument("expected certifying, haxell or exact");
}

// One line of standard error, written over and over; only on a terminal.
void ShowProgress(const std::string& text) {
  if (isatty(STDERR_FILENO) != 0) std::fprintf(stderr, "\r\033[K%s", text.c_str());
}

class ConformCli : public Command {
 public:
  void Declare(Flags& flags) override {
    flags.Option(
        "--promise", "certifying|haxell|exact",
        [this](const std::string& text) { subject_.promise = ParsePromise(text); },
        "MATCHING or VIOLATION on any instance (default); MATCHING where Haxell's condition "
        "holds; or MATCHING or NO-MATCHING");
    flags.EpsilonOption(epsilon_, "Use this for every case (default: each case has its own)");
    flags.Count("--seed", "N", seed_, "Seed of the random cases (default 0)");
    flags.Count("--cases", "N", cases_, "Generate this many cases", 0, kMaxCases);
    flags.Count("--max-rank", "R", max_rank_, "Only cases with r <= R; 2 for graphs", 2);
    flags.Count("--max-edges", "N", max_edges_, "Only cases with at most N edges");
    flags.Repeated("--regress", "PATH", regress_,
                   "Run this instance, or this directory's, in place of generated cases");
    flags.Repeated("--only", "GLOB", only_, "Only the cases whose id or family matches");
    flags.Option(
        "--shard", "I/N", [this](const std::string& text) { shard_ = ParseShard(text); },
        "Run the I-th of N parts of the suite, counting from 1");
    flags.Switch("--allow-empty-shard", allow_empty_shard_,
                 "Succeed if the suite has cases, but none falls to this shard");
    flags.Seconds("--timeout", timeout_, "For one case (default 10)");
    flags.Count("--max-output", "MIB", max_output_,
                "For each of stdout, stderr and the trace (default 64)", 1, kMaxOutputMib);
    flags.Count("--jobs", "N", jobs_, "Run N cases at a time (default 1)", 1, kMaxJobs);
    flags.Count("--max-failures", "N", max_failures_, "Stop after N (default 5; 0: never)");
    flags.Count("--shrink-runs", "N", shrink_runs_, "Runs to shrink one failure (default 2000)");
    flags.Seconds("--shrink-time", shrink_time_, "Time to shrink one failure (default 20)");
    flags.Option("--junit", "FILE", junit_, "Write the results as JUnit XML");
    flags.Option("--out", "DIR", out_, "Save failures here (default hypermatch-failures)");
    flags.Switch("--list", list_, "Print the ids of the cases, and run nothing");
    flags.Option("--export", "DIR", export_,
                 "Write the cases with their ground truth and a manifest, and run nothing");
    flags.AfterDashes(subject_.command);
    flags.Footer(kFooter);
  }

  Exit Run() override {
    CheckUsage();
    const std::vector<Case> cases = Select(LoadSuite());
    if (!export_.empty()) {
      ExportCases(cases, subject_.promise, export_);
      PrintNote(fmt::format("wrote {} cases and manifest.json to {}", cases.size(), export_));
    }
    if (list_) {
      std::string ids;
      for (const Case& c : cases) ids += c.id + "\n";
      WriteStdout(ids);
    }
    return subject_.command.empty() ? Exit::kOk : Test(cases);
  }

 private:
  void CheckUsage() const {
    const auto refuse = [](bool wrong, const char* why) {
      if (wrong) throw std::invalid_argument(why);
    };
    const bool runs = !list_ && export_.empty();
    refuse(runs && subject_.command.empty(), "the solver's command must follow -- (see --help)");
    refuse(!runs && !(subject_.command.empty() && junit_.empty()),
           "--list and --export run nothing, so they take no command and no --junit");
    refuse(!regress_.empty() && (seed_ || cases_ || !export_.empty()),
           "--seed, --cases and --export are for generated cases, not for --regress");
    refuse(timeout_ == 0.0, "--timeout must be more than 0");
    refuse(junit_ == "-", "--junit needs a file: standard output is for the summary");
  }

  std::vector<Case> LoadSuite() {
    const SuiteOptions options{
        .promise = subject_.promise,
        .epsilon = epsilon_,
        .seed = seed_.value_or(0),
        .cases = cases_,
        .max_rank = static_cast<std::uint32_t>(
            std::min<std::uint64_t>(max_rank_.value_or(kMaxRank), kMaxRank)),
        .max_edges = max_edges_.value_or(regress_.empty() ? kDefaultMaxEdges : kMaxEdges)};
    if (regress_.empty()) {
      std::vector<Case> suite = MakeSuite(options);
      if (cases_ && !suite.empty() && suite.size() < *cases_) {
        PrintNote(fmt::format("these options allow only {} cases", suite.size()));
      }
      return suite;
    }
    CaseFiles files = ReadCases(regress_, options);
    for (const std::string& note : files.notes) PrintNote(note);
    inputs_ = std::move(files.paths);
    return std::move(files.cases);
  }

  // Shards take turns, so each gets its part of the large cases.
  std::vector<Case> Select(std::vector<Case> suite) const {
    std::erase_if(suite, [&](const Case& c) {
      return !only_.empty() && std::ranges::none_of(only_, [&](const std::string& glob) {
        return fnmatch(glob.c_str(), c.id.c_str(), 0) == 0 ||
               fnmatch(glob.c_str(), c.family.c_str(), 0) == 0;
      });
    });
    if (suite.empty()) throw std::invalid_argument("the suite has no cases with these options");
    std::vector<Case> chosen;
    for (std::size_t i = 0; i < suite.size(); ++i) {
      if (i % shard_.count == shard_.index - 1) chosen.push_back(std::move(suite[i]));
    }
    if (chosen.empty() && !allow_empty_shard_) {
      throw std::invalid_argument(
          fmt::format("shard {}/{} has no cases: the suite has only {} (see --allow-empty-shard)",
                      shard_.index, shard_.count, suite.size()));
    }
    return chosen;
  }

  Exit Test(const std::vector<Case>& cases) {
    subject_.timeout = timeout_.value_or(subject_.timeout);
    subject_.max_output_mib = max_output_.value_or(subject_.max_output_mib);
    CampaignOptions options{.progress = ShowProgress};
    options.jobs = jobs_.value_or(options.jobs);
    options.max_failures = max_failures_.value_or(options.max_failures);
    options.shrink.runs = shrink_runs_.value_or(options.shrink.runs);
    options.shrink.seconds = shrink_time_.value_or(options.shrink.seconds);
    for (const std::string& input : inputs_) {
      if (IsSameFile(input, junit_))
        throw std::invalid_argument("--junit would overwrite " + input);
    }
    // A report that cannot be written should be known before the run, not after it.
    std::optional<OutputFile> junit;
    if (!junit_.empty()) junit.emplace(junit_);

    std::vector<CaseReport> reports;
    WithOrderlyInterrupts([&] { reports = RunCampaign(subject_, cases, options); });
    ShowProgress("");
    SaveFailures(subject_, {out_, program_invocation_name, inputs_}, reports);
    WriteStdout(cases.empty() ? "This shard has no cases; the others cover the suite.\n"
                              : Summary(subject_, reports));
    if (junit) {
      junit->Write(JunitXml(subject_.promise, reports));
      junit->Commit();
    }

    const Tally tally = TallyOf(reports);
    if (tally.failed > 0) return Exit::kWrong;
    return tally.passed == tally.total() ? Exit::kOk : Exit::kUndecided;
  }

  Subject subject_;
  std::optional<Epsilon> epsilon_;
  std::optional<std::uint64_t> seed_, cases_, max_rank_, max_edges_;
  std::optional<std::uint64_t> max_output_, jobs_, max_failures_, shrink_runs_;
  std::optional<double> timeout_, shrink_time_;
  std::vector<std::string> regress_, only_;
  Shard shard_;
  bool allow_empty_shard_ = false;
  bool list_ = false;
  std::string junit_, export_;
  std::string out_ = "hypermatch-failures";
  std::vector<std::string> inputs_;  // the files that --regress read
};

}  // namespace

std::unique_ptr<Command> ConformCommand() { return std::make_unique<ConformCli>(); }

}  // namespace hypermatch
