#include "src/oracle/conform/save.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "src/io/output.h"
#include "src/oracle/conform/case_file.h"
#include "src/oracle/conform/directory.h"

namespace hypermatch {
namespace {

// Without shrinking, it leaves the saved instance as it is.
std::string Reproduce(const Subject& subject, const SaveOptions& options, const std::string& path,
                      Epsilon epsilon) {
  Words words = {options.program, "conform",
                 "--promise",     std::string(Name(subject.promise)),
                 "--epsilon",     epsilon.ToString()};
  const auto add = [&](const char* flag, const std::string& value) {
    words.insert(words.end(), {flag, value});
  };
  const Subject usual;
  if (subject.timeout != usual.timeout) add("--timeout", fmt::format("{}", subject.timeout));
  if (subject.max_output_mib != usual.max_output_mib) {
    add("--max-output", std::to_string(subject.max_output_mib));
  }
  add("--shrink-runs", "0");
  add("--out", JoinPath(options.directory, ""));
  add("--regress", path);
  words.emplace_back("--");
  words.insert(words.end(), subject.command.begin(), subject.command.end());
  return ShellLine(words);
}

std::string ByHand(const Subject& subject, const std::string& stem, Epsilon epsilon) {
  const std::string instance = stem + ".hm";
  return fmt::format(
      "HYPERMATCH_EPSILON={} {}{}", AsFraction(epsilon),
      ShellLine(Substitute(subject.command, instance, epsilon, stem + ".trace")),
      Mentions(subject.command, kInstancePlaceholder) ? "" : " < " + ShellLine({instance}));
}

}  // namespace

void SaveFailures(const Subject& subject, const SaveOptions& options,
                  std::vector<CaseReport>& reports) {
  const auto path_of = [&](const std::string& name) { return JoinPath(options.directory, name); };
  const auto is_input = [&](const std::string& name) {
    return std::ranges::any_of(options.inputs, [&](const std::string& input) {
      return IsSameFile(input, path_of(name + ".hm"));
    });
  };
  std::set<std::string> ids;
  for (const CaseReport& report : reports) ids.insert(report.c->id);

  for (CaseReport& report : reports) {
    if (!report.reduced) continue;
    const Case& smallest = report.reduced->smallest;
    const Attempt& attempt = report.reduced->attempt;
    MakeDirectory(options.directory);

    std::string name = smallest.id;
    const bool already_there =
        is_input(name) &&
        ReadCases({path_of(name + ".hm")}, {.max_edges = kMaxEdges}).cases.at(0).graph ==
            smallest.graph;
    if (!already_there) {
      while (is_input(name) || (name != smallest.id && !ids.insert(name).second)) name += "-shrunk";
      const std::string remark = fmt::format("under the promise {}, {}: {}", Name(subject.promise),
                                             Name(attempt.result), attempt.reason);
      WriteFile(path_of(name + ".hm"), WriteCase(smallest, remark));
    }
    const std::string stem = path_of(name);
    WriteFile(stem + ".out", attempt.out);
    WriteFile(stem + ".err", attempt.err);
    if (attempt.trace) {
      WriteFile(stem + ".trace", *attempt.trace);
    } else if (!already_there) {
      RemoveIfThere(stem + ".trace");  // that of an earlier failure would mislead
    }
    report.saved_path = stem + ".hm";
    report.reproduce = Reproduce(subject, options, report.saved_path, smallest.epsilon);
    report.by_hand = ByHand(subject, stem, smallest.epsilon);
  }
}

}  // namespace hypermatch
