#include "src/oracle/suite/choose.h"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <stdexcept>
#include <utility>

#include "src/exact/maximum.h"
#include "src/formats/foreign/dlx_problem.h"
#include "src/formats/foreign/read.h"
#include "src/io/directory.h"
#include "src/io/printable.h"
#include "src/io/scanner.h"
#include "src/io/text_out.h"
#include "src/io/unicode.h"
#include "src/model/parameters.h"
#include "src/oracle/suite/backtracking.h"
#include "src/oracle/suite/case_file.h"
#include "src/oracle/suite/cover_plan.h"
#include "src/oracle/suite/manifest.h"
#include "src/oracle/suite/plan.h"
#include "src/oracle/suite/suite.h"
#include "src/oracle/suite/truth.h"

namespace hypermatch {
namespace {

constexpr std::array kEndings = {".hm", ".mtx", ".dlx", ".hif", ".hif.json"};

// The length of the ending that makes this the name of an instance, or 0.
std::size_t InstanceEnding(std::string_view file) {
  for (const std::string_view ending : kEndings) {
    const std::string_view tail = file.substr(file.size() - std::min(file.size(), ending.size()));
    if (IsKeyword(tail, ending)) return ending.size();
  }
  return 0;
}

// The file's name without its ending, numbered if that is taken.
std::string NewId(std::string_view path, std::set<std::string>& taken) {
  constexpr std::size_t kLongest = 200;  // leaves room for endings in a file name of 255 bytes
  std::string_view name = path.substr(path.rfind('/') + 1);
  const std::size_t ending = InstanceEnding(name);
  const std::size_t dot = ending > 0 ? name.size() - ending : name.rfind('.');
  if (dot != 0) name = name.substr(0, dot);
  std::string stem = Printable(name, /*keep_lines=*/false);
  if (stem.size() > kLongest) stem = Printable(name.substr(0, kLongest / 4), /*keep_lines=*/false);
  std::string id = stem;
  for (int n = 2; !taken.insert(id).second; ++n) id = fmt::format("{}-{}", stem, n);
  return id;
}

bool IsWithinLimits(const Case& c, const ConformOptions& options) {
  return SizeOf(c).IsWithin(options.max_rank, options.max_edges.value_or(kMaxEdges),
                            options.max_vertices.value_or(UINT64_MAX)) &&
         (!options.backtracking || SuitsBacktracking(c.graph));
}

bool IsChosen(const CaseName& c, const ConformOptions& options) {
  const auto matches = [&](const std::string& glob) {
    return fnmatch(glob.c_str(), c.id.c_str(), 0) == 0 ||
           fnmatch(glob.c_str(), c.family.c_str(), 0) == 0;
  };
  return (options.only.empty() || std::ranges::any_of(options.only, matches)) &&
         std::ranges::none_of(options.exclude, matches) && matches(options.filter);
}

struct CaseFile {
  Case c;  // with no id yet
  std::vector<Case> earlier;
  std::vector<std::string> notes;
};

// Adds to `recorded` what the file says of itself.
CaseFile ReadCase(const std::string& path, Recorded& recorded, const ConformOptions& options) {
  Source source = ReadSource(path);
  const std::string stem = path.substr(0, path.size() - InstanceEnding(path));
  if (IsAboutCovers(options.promise) &&
      (stem == path || IsKeyword(path.substr(stem.size()), ".dlx"))) {
    const DlxFile file = ParseDlx(std::move(source), Dialect::kEither);
    std::vector<Case> earlier;
    if (const std::string beside = stem + kEarlierEnding; IsRegularFile(beside)) {
      earlier = ReadEarlierCovers(ReadSource(beside));
    }
    return {CoverCase("", recorded.family, AsCoverProblem(file)), std::move(earlier), file.notes};
  }
  Decode(source);
  ReadComments(source, recorded);
  std::vector<Case> earlier = ReadEarlier(source);
  Instance instance = ReadInstance(std::move(source));
  return {{.id = "",
           .family = recorded.family,
           .graph = std::move(instance.graph),
           .epsilon = options.epsilon.value_or(recorded.epsilon.value_or(Epsilon())),
           .stress = recorded.stress},
          std::move(earlier),
          std::move(instance.notes)};
}

CaseList ReadCases(const ConformOptions& options) {
  CaseList list;
  for (const std::string& path : options.regress) {
    for (std::string& file : InstancesAt(path)) list.paths.push_back(std::move(file));
  }
  // Ids must not depend on the order of the arguments.
  std::ranges::sort(list.paths);
  list.paths.erase(std::unique(list.paths.begin(), list.paths.end()), list.paths.end());

  std::set<std::string> ids;
  std::map<std::string, Manifest> manifests;
  for (const std::string& path : list.paths) {
    const std::size_t name_start = path.rfind('/') + 1;
    const std::string directory = name_start == 0 ? "." : path.substr(0, name_start);
    if (!manifests.contains(directory)) manifests[directory] = ReadManifest(directory);
    Recorded recorded = manifests[directory][path.substr(name_start)];

    auto [c, earlier, notes] = ReadCase(path, recorded, options);
    c.id = NewId(path, ids);
    for (const std::string& note : notes) list.notes.push_back(fmt::format("{}: {}", path, note));
    if (!IsChosen({c.id, c.family}, options)) continue;
    if (!IsWithinLimits(c, options)) {
      list.notes.push_back(
          path +
          ": left out, since it is past --max-rank, --max-edges, --max-vertices or --backtracking");
      ++list.left_out;
      continue;
    }
    c.meets_condition = options.promise == Promise::kHaxell && IsStamped(c, recorded);
    RequireWithin(options.promise, c, path);
    for (Case& before : earlier) {
      if (before.cover) RequireWithin(options.promise, before, path + ", an earlier case");
    }
    if (c.cover && c.cover->num_secondary > 0 && !options.secondary) {
      throw std::invalid_argument(path + ": it has secondary items, so it needs --secondary");
    }
    const auto is_miniature = [](const Case& one) { return one.epsilon.is_miniature(); };
    if (!options.miniature && (is_miniature(c) || std::ranges::any_of(earlier, is_miniature))) {
      throw std::invalid_argument(path + ": its epsilon is above 1, so it needs --miniature");
    }
    c.earlier = std::move(earlier);
    list.cases.push_back(std::move(c));
  }
  std::ranges::stable_sort(list.cases, {}, [](const Case& c) { return SizeOf(c).edges; });
  return list;
}

CaseList GenerateCases(const ConformOptions& options) {
  std::vector<CaseName> left_out;
  CaseList list{MakeSuite(options, &left_out)};
  if (!list.cases.empty() && list.cases.size() < options.cases.value_or(0)) {
    list.notes.push_back(fmt::format("these options allow only {} cases", list.cases.size()));
  }
  std::erase_if(list.cases, [&](const Case& c) { return !IsChosen({c.id, c.family}, options); });
  std::erase_if(left_out, [&](const CaseName& name) { return !IsChosen(name, options); });
  list.left_out = left_out.size();
  return list;
}

}  // namespace

void RequireWithin(Promise promise, Case& c, std::string_view name) {
  try {
    if (IsAboutCovers(promise) != c.cover.has_value()) {
      throw std::invalid_argument(fmt::format(
          "the promise `{}` takes {}", Name(promise),
          c.cover ? "no exact-cover problem" : "only exact-cover problems, such as .dlx files"));
    }
    if (c.cover) RequireWellFormed(*c.cover);
    if (!FitsRank(c.epsilon, c.graph.rank())) {
      throw std::invalid_argument("a miniature epsilon must be at most 3r");
    }
    if (promise == Promise::kMaximum) RequireGraph(c.graph);
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(fmt::format("{}: {}", name, error.what()));
  }
  if (promise != Promise::kHaxell) return;
  if (!c.meets_condition && !ProvablyMeetsCondition(c.graph, c.epsilon)) {
    throw std::invalid_argument(fmt::format(
        "{}: not known to meet Haxell's condition with epsilon = {}, so it is outside the promise "
        "`haxell`",
        name, c.epsilon.ToString()));
  }
  c.meets_condition = true;
  c.has_matching = true;
}

std::vector<std::string> InstancesAt(const std::string& path) {
  if (!IsDirectory(path)) return {path};
  std::vector<std::string> files = ListDirectory(path);
  std::erase_if(files, [](std::string_view file) { return InstanceEnding(file) == 0; });
  return files;
}

CaseList ChooseCases(const ConformOptions& options) {
  const auto refuse = [](bool wrong, const std::string& why) {
    if (wrong) throw std::invalid_argument(why);
  };
  const auto [index, count] = options.shard;
  refuse(index < 1 || index > count, "--shard needs 1 <= I <= N");
  const bool covers = IsAboutCovers(options.promise);
  refuse(!covers && options.secondary, "--secondary is for the promises `cover` and `all-covers`");
  refuse(options.miniature && options.promise != Promise::kCertifying,
         "--miniature goes only with the promise `certifying`");
  refuse(options.miniature && options.regress.empty() && options.suite < kFirstMiniatureSuite,
         fmt::format("--miniature needs suite {} or later", kFirstMiniatureSuite));
  refuse(options.epsilon && options.epsilon->is_miniature() && options.regress.empty(),
         "an epsilon above 1 is for --regress: each generated miniature case has its own");
  refuse(covers && (options.epsilon || options.stress || options.backtracking),
         "--epsilon, --stress and --backtracking are not for exact-cover problems");
  refuse(
      covers && options.suite < kFirstCoverSuite,
      fmt::format("suite {} has no exact-cover problems: the promise `{}` needs suite {} or later",
                  options.suite, Name(options.promise), kFirstCoverSuite));
  // Each suite from 2 on has been the default, so a program may name it along with its files.
  const bool chooses_suite = options.suite < 2 || options.suite > kNewestSuite;
  refuse(!options.regress.empty() &&
             (options.seed != 0 || options.cases || options.stress || chooses_suite),
         "--suite, --seed, --cases and --stress are for generated cases, not for --regress");
  CaseList list = options.regress.empty() ? GenerateCases(options) : ReadCases(options);
  const std::size_t whole = list.cases.size();
  std::string none = "the suite has no cases with these options";
  for (const std::string& note : list.notes) none += "\n" + note;
  refuse(whole == 0, none);

  // Shards take turns, so each gets its part of the large cases.
  std::vector<Case> chosen;
  for (std::size_t i = 0; i < whole; ++i) {
    if (i % count == index - 1) chosen.push_back(std::move(list.cases[i]));
  }
  refuse(chosen.empty() && !options.allow_empty_shard,
         fmt::format("shard {}/{} has no cases: the suite has only {} (see --allow-empty-shard)",
                     index, count, whole));
  list.cases = std::move(chosen);
  list.left_out = list.left_out / count + (index <= list.left_out % count ? 1 : 0);
  return list;
}

}  // namespace hypermatch
