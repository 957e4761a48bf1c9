#include "src/oracle/conform/case_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <stdexcept>
#include <utility>

#include "src/formats/foreign/read.h"
#include "src/formats/native.h"
#include "src/io/output.h"
#include "src/io/printable.h"
#include "src/io/scanner.h"
#include "src/io/text_out.h"
#include "src/io/unicode.h"
#include "src/oracle/conform/directory.h"
#include "src/oracle/families/fingerprint.h"
#include "src/oracle/families/truth.h"

namespace hypermatch {
namespace {

// The condition is too hard to prove again, so a file records it, tied to the instance and epsilon
// that it was proved for. Trusting it can fail a right solver but never pass a wrong one. Whether
// a perfect matching exists could, so that is never read back.
std::string ConditionStamp(const Hypergraph& h, Epsilon epsilon) {
  return fmt::format("{:016x}@{}", Fingerprint(h), epsilon.ToString());
}

struct Recorded {
  std::string family = "files";
  std::optional<Epsilon> epsilon = {};
  std::string condition_stamp = {};
};

// The `c KEY VALUE` lines before the first other line. Any more words make it a plain comment.
Recorded ReadComments(const Source& source) {
  Recorded recorded;
  for (Scanner in(source); in.NextLine() && IsKeyword(in.Word(), "c");) {
    const std::string_view key = in.Word();
    const std::string_view value = in.Word();
    if (value.empty() || !in.AtLineEnd()) continue;
    if (IsKeyword(key, "family")) recorded.family = Printable(value, /*keep_lines=*/false);
    if (IsKeyword(key, "meets-condition")) recorded.condition_stamp = value;
    try {
      if (IsKeyword(key, "epsilon")) recorded.epsilon = Epsilon::Parse(value);
    } catch (const std::invalid_argument& error) {
      in.Fail(fmt::format("the recorded epsilon {}: {}", Quoted(value), error.what()));
    }
  }
  return recorded;
}

bool AtMost(Epsilon x, Epsilon y) {
  using Wide = unsigned __int128;
  return Wide{x.numerator()} * y.denominator() <= Wide{y.numerator()} * x.denominator();
}

std::vector<std::string> InstancesAt(const std::string& path) {
  if (!IsDirectory(path)) return {path};
  constexpr std::array kEndings = {".hm", ".mtx", ".dlx", ".hif", ".hif.json"};
  std::vector<std::string> files = ListDirectory(path);
  std::erase_if(files, [&](std::string_view file) {
    return std::ranges::none_of(kEndings, [&](std::string_view ending) {
      return IsKeyword(file.substr(file.size() - std::min(file.size(), ending.size())), ending);
    });
  });
  return files;
}

// The file's name without its ending, numbered if that is taken.
std::string NewId(std::string_view path, std::set<std::string>& taken) {
  constexpr std::size_t kLongest = 200;  // leaves room for endings in a file name of 255 bytes
  std::string_view name = path.substr(path.rfind('/') + 1);
  if (const std::size_t dot = name.rfind('.'); dot != 0) name = name.substr(0, dot);
  std::string stem = Printable(name, /*keep_lines=*/false);
  if (stem.size() > kLongest) stem = Printable(name.substr(0, kLongest / 4), /*keep_lines=*/false);
  std::string id = stem;
  for (int n = 2; !taken.insert(id).second; ++n) id = fmt::format("{}-{}", stem, n);
  return id;
}

void RequireCondition(Case& c, const Recorded& recorded, const std::string& path) {
  const bool stamped = recorded.epsilon && AtMost(c.epsilon, *recorded.epsilon) &&
                       recorded.condition_stamp == ConditionStamp(c.graph, *recorded.epsilon);
  if (!stamped && !ProvablyMeetsCondition(c.graph, c.epsilon)) {
    throw std::invalid_argument(fmt::format(
        "{}: not known to meet Haxell's condition with epsilon = {}, so it is outside the promise "
        "`haxell`",
        path, c.epsilon.ToString()));
  }
  c.meets_condition = true;
  c.has_matching = true;
}

std::string JsonTruth(std::optional<bool> truth) {
  if (!truth) return "null";
  return *truth ? "true" : "false";
}

std::string ManifestEntry(const Case& c) {
  return JsonObject({
      {"id", JsonString(c.id)},
      {"file", JsonString(c.id + ".hm")},
      {"family", JsonString(c.family)},
      {"epsilon", JsonString(c.epsilon.ToString())},
      {"a", std::to_string(c.graph.num_a())},
      {"b", std::to_string(c.graph.num_b())},
      {"edges", std::to_string(c.graph.num_edges())},
      {"rank", std::to_string(c.graph.rank())},
      {"has_matching", JsonTruth(c.has_matching)},
      {"meets_condition", c.meets_condition         ? "true"
                          : c.has_matching == false ? "false"
                                                    : "null"},
  });
}

}  // namespace

std::string WriteCase(const Case& c, std::string_view remark) {
  std::string text = Comment("family " + c.family) + Comment("epsilon " + c.epsilon.ToString());
  if (c.has_matching) text += Comment("has-matching " + JsonTruth(c.has_matching));
  if (c.meets_condition) text += Comment("meets-condition " + ConditionStamp(c.graph, c.epsilon));
  // The mark keeps a remark from being read as one of the keys above.
  if (!remark.empty()) text += Comment(Printable(remark, /*keep_lines=*/true), "c |");
  return text + WriteNative(c.graph);
}

CaseFiles ReadCases(const std::vector<std::string>& paths, const SuiteOptions& options) {
  CaseFiles files;
  for (const std::string& path : paths) {
    for (std::string& file : InstancesAt(path)) files.paths.push_back(std::move(file));
  }
  // Ids must not depend on the order of the arguments.
  std::ranges::sort(files.paths);
  files.paths.erase(std::unique(files.paths.begin(), files.paths.end()), files.paths.end());

  std::set<std::string> ids;
  for (const std::string& path : files.paths) {
    Source source = ReadSource(path);
    Decode(source);
    const Recorded recorded = ReadComments(source);
    Instance instance = ReadInstance(std::move(source));
    for (const std::string& note : instance.notes) {
      files.notes.push_back(fmt::format("{}: {}", path, note));
    }
    Case c{.id = NewId(path, ids),
           .family = recorded.family,
           .graph = std::move(instance.graph),
           .epsilon = options.epsilon.value_or(recorded.epsilon.value_or(Epsilon()))};
    if (c.graph.rank() > options.max_rank || c.graph.num_edges() > options.max_edges) {
      files.notes.push_back(path + ": left out, since it is past --max-rank or --max-edges");
      continue;
    }
    if (options.promise == Promise::kHaxell) RequireCondition(c, recorded, path);
    files.cases.push_back(std::move(c));
  }
  std::ranges::stable_sort(files.cases, {}, [](const Case& c) { return c.graph.num_edges(); });
  return files;
}

void ExportCases(const std::vector<Case>& cases, Promise promise, const std::string& directory) {
  MakeDirectory(directory);
  // An older manifest must not vouch for an export that fails half way.
  const std::string manifest_path = JoinPath(directory, "manifest.json");
  RemoveIfThere(manifest_path);
  std::string entries;
  for (const Case& c : cases) {
    WriteFile(JoinPath(directory, c.id + ".hm"), WriteCase(c, c.command));
    entries += (entries.empty() ? "\n" : ",\n") + ManifestEntry(c);
  }
  WriteFile(manifest_path, JsonObject({{"version", "1"},
                                       {"promise", JsonString(Name(promise))},
                                       {"cases", "[" + entries + "\n]"}}) +
                               "\n");
}

}  // namespace hypermatch
