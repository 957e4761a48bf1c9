#include "src/oracle/suite/manifest.h"

#include <fmt/format.h>

#include <cstdio>
#include <stdexcept>
#include <utility>

#include "invariants/cover_checker.h"
#include "src/io/directory.h"
#include "src/io/json.h"
#include "src/io/output.h"
#include "src/io/printable.h"
#include "src/io/text_out.h"
#include "src/oracle/suite/case_file.h"
#include "src/oracle/suite/choose.h"

namespace hypermatch {
namespace {

constexpr char kManifestName[] = "manifest.json";

template <class Value>
std::string OrNull(const std::optional<Value>& value) {
  return value ? fmt::format("{}", *value) : "null";
}

std::optional<std::uint64_t> CountCovers(const CoverProblem& problem) {
  constexpr std::uint64_t kMostSteps = 1'000'000'000;
  std::uint64_t count = 0;
  const bool finished = ListCovers(problem, kMostSteps, [&](const ExactCover&) {
    ++count;
    return true;
  });
  return finished ? std::optional(count) : std::nullopt;
}

std::string CoverEntry(const Case& c, const CoverProblem& problem) {
  return JsonObject({
      {"id", JsonString(c.id)},
      {"file", JsonString(c.id + FileEnding(c))},
      {"family", JsonString(c.family)},
      {"primary", std::to_string(problem.num_primary)},
      {"secondary", std::to_string(problem.num_secondary)},
      {"options", std::to_string(problem.options.size())},
      {"covers", OrNull(CountCovers(problem))},
  });
}

std::string Entry(const Case& c) {
  if (c.cover) return CoverEntry(c, *c.cover);
  return JsonObject({
      {"id", JsonString(c.id)},
      {"file", JsonString(c.id + FileEnding(c))},
      {"family", JsonString(c.family)},
      {"epsilon", JsonString(c.epsilon.ToString())},
      {"a", std::to_string(c.graph.num_a())},
      {"b", std::to_string(c.graph.num_b())},
      {"edges", std::to_string(c.graph.num_edges())},
      {"rank", std::to_string(c.graph.rank())},
      {"has_matching", OrNull(c.has_matching)},
      {"meets_condition", c.meets_condition         ? "true"
                          : c.has_matching == false ? "false"
                                                    : "null"},
      {"maximum_size", OrNull(c.maximum_size)},
      {"stress", c.stress ? "true" : "false"},
      {"command", JsonString(c.command)},
      {"condition_stamp",
       c.meets_condition ? JsonString(ConditionStamp(c.graph, c.epsilon)) : "null"},
  });
}

Recorded ReadEntry(JsonValue entry) {
  const auto text = [&](const char* key) { return entry.Get(key, "a case").text(); };
  Recorded recorded{.family = Printable(text("family"), /*keep_lines=*/false)};
  if (entry.Find("primary")) return recorded;  // an exact-cover problem
  try {
    recorded.epsilon = Epsilon::ParseMiniature(text("epsilon"));
  } catch (const std::invalid_argument& error) {
    entry.Fail(fmt::format("the recorded epsilon {}: {}", Quoted(text("epsilon")), error.what()));
  }
  if (const auto stamp = entry.Find("condition_stamp")) recorded.condition_stamp = stamp->text();
  if (const auto stress = entry.Find("stress")) recorded.stress = stress->text() == "true";
  return recorded;
}

}  // namespace

Manifest ReadManifest(const std::string& directory) {
  const std::string path = JoinPath(directory, kManifestName);
  if (!IsRegularFile(path)) return {};
  Source source = ReadSource(path);
  for (const char* const key : {"\"promise\"", "\"cases\""}) {
    if (source.bytes.find(key) == std::string::npos) return {};
  }
  const JsonDocument document(std::move(source));
  const JsonValue root = document.root().Expect(JsonType::kObject, "a manifest");
  Manifest manifest;
  for (const JsonValue entry :
       root.Get("cases", "a manifest").Expect(JsonType::kArray, "`cases`")) {
    entry.Expect(JsonType::kObject, "a case");
    manifest[std::string(entry.Get("file", "a case").text())] = ReadEntry(entry);
  }
  return manifest;
}

std::string ManifestJson(const std::vector<Case>& cases, Promise promise) {
  std::string entries;
  for (const Case& c : cases) entries += (entries.empty() ? "\n" : ",\n") + Entry(c);
  return JsonObject({{"version", "1"},
                     {"promise", JsonString(Name(promise))},
                     {"cases", "[" + entries + "\n]"}}) +
         "\n";
}

std::vector<std::string> ExportCases(const std::vector<Case>& cases, Promise promise,
                                     const std::string& directory) {
  MakeDirectory(directory);
  // Going by the directory's own entries, no name in a manifest can lead out of it.
  const Manifest stale = ReadManifest(directory);
  for (const std::string& path : InstancesAt(directory)) {
    if (stale.contains(path.substr(path.rfind('/') + 1))) RemoveIfThere(path);
  }
  const std::string manifest_path = JoinPath(directory, kManifestName);
  RemoveIfThere(manifest_path);

  std::vector<std::string> others = InstancesAt(directory);
  std::vector<std::string> written;
  try {
    for (const Case& c : cases) {
      const std::string path = JoinPath(directory, c.id + FileEnding(c));
      WriteFile(path, InstanceText(c));
      written.push_back(path);
      std::erase(others, path);
    }
    WriteFile(manifest_path, ManifestJson(cases, promise));
  } catch (const IoError&) {
    // Without a manifest they would lack their epsilon, and no later export would remove them.
    for (const std::string& path : written) std::remove(path.c_str());
    throw;
  }
  return others;
}

}  // namespace hypermatch
