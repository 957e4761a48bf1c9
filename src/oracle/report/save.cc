#include "src/oracle/report/save.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "src/io/directory.h"
#include "src/io/output.h"
#include "src/oracle/suite/case_file.h"
#include "src/oracle/suite/choose.h"

namespace hypermatch {
namespace {

// Without shrinking, it leaves the saved instance as it is.
std::string Reproduce(const ConformOptions& options, const SaveOptions& save,
                      const ShrunkFailure& failure) {
  Words words = {save.program, "conform", "--promise", std::string(Name(options.promise))};
  const auto add = [&](const char* flag, const std::string& value) {
    words.insert(words.end(), {flag, value});
  };
  if (!failure.smallest.cover) add("--epsilon", failure.smallest.epsilon.ToString());
  if (options.secondary) words.emplace_back("--secondary");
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
      "{}{}{}",
      command.persistent || c.cover ? "" : "HYPERMATCH_EPSILON=" + AsFraction(c.epsilon) + " ",
      ShellLine(Substitute(command.words, input, c.epsilon, stem + ".trace")),
      Mentions(command.words, kInstancePlaceholder) ? "" : " < " + ShellLine({input}));
}

bool Holds(const std::string& path, const ShrunkFailure& failure) {
  const bool is_cover = failure.smallest.cover.has_value();
  CaseList list = ChooseCases({.promise = is_cover ? Promise::kCover : Promise::kCertifying,
                               .regress = {path},
                               .secondary = is_cover});
  const Case& c = list.cases.at(0);
  return InstanceText(c) == InstanceText(failure.smallest) &&
         std::ranges::equal(list.earlier[c.id], failure.earlier, {}, InstanceText, InstanceText);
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
          std::array{".hm", ".dlx", ".in", ".out", ".err", ".trace"},
          [&](const char* end) { return IsSameFile(input, path_of(name + end)); });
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
    if (save.command.words.empty()) continue;
    failure.reproduce = Reproduce(options, save, failure);
    failure.by_hand = ByHand(save.command, stem, failure.smallest);
  }
}

}  // namespace hypermatch
