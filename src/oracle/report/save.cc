#include "src/oracle/report/save.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <set>
#include <utility>

#include "src/io/directory.h"
#include "src/io/errors.h"
#include "src/io/output.h"
#include "src/oracle/suite/case_file.h"
#include "src/oracle/suite/choose.h"

namespace hypermatch {
namespace {

constexpr std::array kEndings = {".hm", ".dlx", ".in", ".out", ".err", ".trace", kEarlierEnding};

// Without shrinking, it leaves the saved instance as it is.
std::string Reproduce(const ConformOptions& options, const SaveOptions& save,
                      const ShrunkFailure& failure) {
  Words words = {save.program, "conform", "--promise", std::string(Name(options.promise))};
  const auto add = [&](const char* flag, const std::string& value) {
    words.insert(words.end(), {flag, value});
  };
  if (!failure.smallest.cover) add("--epsilon", failure.smallest.epsilon.ToString());
  if (options.secondary) words.emplace_back("--secondary");
  if (options.miniature) words.emplace_back("--miniature");
  if (save.command.persistent) words.emplace_back("--persistent");
  const ConformOptions usual;
  if (options.timeout != usual.timeout) add("--timeout", fmt::format("{}", options.timeout));
  if (options.max_output_mib != usual.max_output_mib) {
    add("--max-output", std::to_string(options.max_output_mib));
  }
  add("--shrink-runs", "0");
  add("--out", JoinPath(options.out, ""));
  add("--regress", failure.saved_path);
  words.emplace_back("--");
  words.insert(words.end(), save.command.words.begin(), save.command.words.end());
  return ShellLine(words);
}

// Exactly what the solver got.
std::string Input(const SolverCommand& command, const ShrunkFailure& failure) {
  if (!command.persistent) return InstanceText(failure.smallest);
  return PersistentRequests(failure.earlier) + PersistentRequest(failure.smallest);
}

std::string ByHand(const SolverCommand& command, const std::string& stem, const Case& c) {
  const std::string input = stem + ".in";
  return fmt::format(
      "{} {}{}{}", ShellAssignment(kPerturb, PerturbValue()),
      command.persistent || c.cover ? "" : "HYPERMATCH_EPSILON=" + AsFraction(c.epsilon) + " ",
      ShellLine(Substitute(command.words, input, c.epsilon, stem + ".trace")),
      Mentions(command.words, kInstancePlaceholder) ? "" : " < " + ShellLine({input}));
}

// The commands that show the run, and a picture of where it went wrong.
void AddViews(const std::string& program, const std::string& stem, ShrunkFailure& failure) {
  const Epsilon epsilon = failure.smallest.epsilon;
  const auto line = [&](Words words) {
    words.insert(words.begin(), program);
    if (epsilon.is_miniature()) words.emplace_back("--miniature");
    words.insert(words.end(), {"--epsilon", epsilon.ToString()});
    return ShellLine(words);
  };
  failure.explain = line({"replay", stem + ".hm", stem + ".trace", "--explain"});
  const std::size_t step = failure.attempt.illegal_line;  // which no illegal step comes after
  failure.draw = step == 0 ? line({"draw", stem + ".hm", "--answer", stem + ".out"})
                           : line({"draw", stem + ".hm", "--trace", stem + ".trace", "--step",
                                   std::to_string(step)});
}

bool Holds(const std::string& path, const ShrunkFailure& failure) {
  const bool is_cover = failure.smallest.cover.has_value();
  const CaseList list = ChooseCases({.promise = is_cover ? Promise::kCover : Promise::kCertifying,
                                     .regress = {path},
                                     .secondary = is_cover,
                                     .miniature = !is_cover});
  const Case& c = list.cases.at(0);
  return InstanceText(c) == InstanceText(failure.smallest) &&
         std::ranges::equal(c.earlier, failure.earlier, {}, InstanceText, InstanceText);
}

void SaveEarlierCovers(const std::string& path, const ShrunkFailure& failure) {
  if (failure.earlier.empty()) return RemoveIfThere(path);
  WriteFile(path, PersistentRequests(failure.earlier));
}

}  // namespace

void SaveFailures(const ConformOptions& options, const SaveOptions& save, ConformReport& report) {
  const auto path_of = [&](const std::string& name) { return JoinPath(options.out, name); };
  const auto is_input = [&](const std::string& name) {
    return std::ranges::any_of(save.inputs, [&](const std::string& input) {
      return std::ranges::any_of(
          kEndings, [&](const char* end) { return IsSameFile(input, path_of(name + end)); });
    });
  };
  std::set<std::string> ids;
  for (const CaseReport& one : report.cases) ids.insert(one.id);

  for (CaseReport& one : report.cases) {
    if (!one.shrunk) continue;
    ShrunkFailure& failure = *one.shrunk;
    const Attempt& attempt = failure.attempt;
    MakeDirectory(options.out);

    std::string name = one.id;
    const std::string ending = FileEnding(failure.smallest);
    const std::string own_path = path_of(name + ending);
    const bool already_there =
        std::ranges::any_of(
            save.inputs, [&](const std::string& input) { return IsSameFile(input, own_path); }) &&
        Holds(own_path, failure);
    if (!already_there) {
      while (is_input(name) || (name != one.id && !ids.insert(name).second)) name += "-shrunk";
      const std::string remark = fmt::format("under the promise {}, {}: {}", Name(options.promise),
                                             Name(attempt.result), attempt.reason);
      WriteFile(path_of(name + ending), WriteCase(failure.smallest, remark, failure.earlier));
      if (failure.smallest.cover) SaveEarlierCovers(path_of(name + kEarlierEnding), failure);
    }
    const std::string stem = path_of(name);
    WriteFile(stem + ".in", Input(save.command, failure));
    WriteFile(stem + ".out", attempt.out);
    WriteFile(stem + ".err", attempt.err);
    if (attempt.trace) {
      WriteFile(stem + ".trace", *attempt.trace);
    } else if (!already_there) {
      RemoveIfThere(stem + ".trace");  // that of an earlier failure would mislead
    }
    failure.saved_path = stem + ending;
    if (attempt.check) AddViews(save.program, stem, failure);
    if (save.command.words.empty()) continue;
    failure.reproduce = Reproduce(options, save, failure);
    failure.by_hand = ByHand(save.command, stem, failure.smallest);
  }
}

void EarlySaves::Save(CaseReport report) {
  if (options_.out.empty() || !report.shrunk) return;
  const std::string stem = JoinPath(options_.out, report.id);
  if (std::ranges::none_of(kEndings, [&](const char* end) { return IsRegularFile(stem + end); })) {
    new_stems_.insert(stem);
  }
  try {
    ConformReport one{.cases = {std::move(report)}};
    SaveFailures(options_, save_, one);
  } catch (const IoError&) {
    return;  // the last save will fail too, and say so
  }
}

void EarlySaves::RemoveRepeats(const ConformReport& report) const {
  for (const CaseReport& one : report.cases) {
    const std::string stem = JoinPath(options_.out, one.id);
    if (one.shrunk || !new_stems_.contains(stem)) continue;
    std::error_code ignored;
    for (const char* end : kEndings) std::filesystem::remove(stem + end, ignored);
  }
}

}  // namespace hypermatch
