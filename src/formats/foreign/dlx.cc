#include "src/formats/foreign/dlx.h"

#include <fmt/format.h>

#include <numeric>
#include <optional>
#include <stdexcept>
#include <utility>

#include "src/formats/exact_cover_reduction.h"
#include "src/formats/foreign/dlx_parser.h"
#include "src/formats/foreign/dlx_side_a.h"
#include "src/formats/foreign/set_system.h"
#include "src/formats/labels.h"
#include "src/io/scanner.h"
#include "src/io/unicode.h"

namespace hypermatch {
namespace {

constexpr std::size_t kLongestInDlx1 = 8;  // bytes of a name

std::string LegalName(const std::string& name) {
  if (name.empty() || name == "\\") return "_";
  const std::string text = ToUtf8(name);
  std::string legal;
  for (std::string_view rest = text; !rest.empty();) {
    const auto [code, size] = FirstCharacter(rest);
    const bool reserved = code == '|' || code == ':' || (code == '/' && legal.ends_with('/'));
    legal += reserved || IsSpaceOrControl(code) ? "_" : rest.substr(0, size);
    rest.remove_prefix(size);
  }
  return legal;
}

std::vector<bool> ChosenSide(DlxFile& file, const std::vector<std::string>& globs) {
  const SetSystem& system = file.system;
  std::vector<bool> in_a = MatchGlobs(system, globs);
  for (std::size_t item = file.primary; item < in_a.size(); ++item) {
    if (!in_a[item]) continue;
    throw std::invalid_argument(
        fmt::format("--side-a matches {}, a secondary item of {}, but all of A must be covered",
                    Quoted(system.names[item]), system.file));
  }
  if (const std::uint32_t unfit = FirstUnfitSet(system, in_a); unfit < system.sets.size()) {
    throw ParseError(system.file, system.lines[unfit],
                     "--side-a must match exactly one item of each option, but here it matches " +
                         ListSideA(system, system.sets[unfit], in_a));
  }
  if (!CountingProves(system.sets, file.primary, in_a)) {
    file.notes.emplace_back(
        "--side-a relaxes the problem: a perfect matching may leave other primary items "
        "uncovered, so it need not be an exact cover");
  }
  return in_a;
}

std::optional<std::vector<bool>> FoundSide(DlxFile& file) {
  const SetSystem& system = file.system;
  std::vector<bool> all_primary(file.primary, true);
  all_primary.resize(system.names.size());
  if (FirstUnfitSet(system, all_primary) == system.sets.size()) return all_primary;

  std::optional<std::vector<bool>> in_a = FindSideA(system.sets, file.primary);
  if (!in_a) return std::nullopt;
  std::vector<std::uint32_t> primary(file.primary);
  std::iota(primary.begin(), primary.end(), 0);
  file.notes.push_back(fmt::format(
      "side A is {}: each option has one of them, and by counting, covering them covers all {} "
      "primary items",
      ListSideA(system, primary, *in_a), file.primary));
  in_a->resize(system.names.size());
  return in_a;
}

Instance WithoutSide(DlxFile& file) {
  SetSystem& system = file.system;
  Names::Cover problem{static_cast<std::uint32_t>(system.names.size()), file.primary};
  for (std::uint32_t i = 0; i < system.sets.size(); ++i) {
    if (system.sets[i].size() >= kMaxRank) {
      throw ParseError(system.file, system.lines[i],
                       fmt::format("the option's items are past the limit of {} for a file with no "
                                   "side A",
                                   kMaxRank - 1));
    }
    std::vector<BVertex>& option = problem.options.emplace_back();
    for (const std::uint32_t item : system.sets[i]) option.push_back(BVertex{item + 1});
  }
  file.notes.emplace_back(
      "found no side A among the items, so this exact-cover problem was turned into a larger "
      "hypergraph whose perfect matchings are its exact covers; a MATCHING lists the file's "
      "options, while certificates, traces, pictures and conversions show that hypergraph");
  try {
    return ReduceExactCover(std::move(system.names), std::move(problem), system.rank);
  } catch (const std::invalid_argument& refusal) {
    throw ParseError(system.file, file.item_line,
                     fmt::format("as a hypergraph, the problem is too large: {}", refusal.what()));
  }
}

Dialect DialectOf(std::string_view format) {
  if (IsKeyword(format, "dlx1")) return Dialect::kDlx1;
  return IsKeyword(format, "xc") ? Dialect::kXc : Dialect::kEither;
}

template <Id Vertex>
void CountLongNames(const Labels& labels, IdRange<Vertex> vertices, std::size_t& count,
                    std::string& first) {
  for (const Vertex v : vertices) {
    if (labels.Of(v).size() > kLongestInDlx1 && count++ == 0) first = labels.Of(v);
  }
}

}  // namespace

Instance ReadDlx(Source source, const ReadOptions& options) {
  return DlxAsInstance(ParseDlx(std::move(source), DialectOf(options.format)), options);
}

Instance DlxAsInstance(DlxFile file, const ReadOptions& options) {
  const std::optional<std::vector<bool>> in_a =
      options.side_a.empty() ? FoundSide(file) : ChosenSide(file, options.side_a);
  Instance instance = in_a ? SplitSides(std::move(file.system), *in_a) : WithoutSide(file);
  instance.notes.insert(instance.notes.begin(), file.notes.begin(), file.notes.end());
  return instance;
}

std::vector<std::string> WriteDlx(const Instance& instance, const TextSink& out) {
  const Hypergraph& h = instance.graph;
  const Labels labels(instance.names, LegalName);
  out("| A bipartite hypergraph: side A is primary, side B secondary.\n");
  if (h.rank() > LeastRank(h)) out(fmt::format("| hypermatch rank {}\n", h.rank()));
  // With no primary item the line would start with `|` and be a comment, unless it continues one.
  if (h.num_a() == 0) out("\\\n|");
  for (const AVertex a : h.a_vertices()) out((Number(a) > 1 ? " " : "") + labels.Of(a));
  if (h.num_a() > 0 && h.num_b() > 0) out(" |");
  for (const BVertex b : h.b_vertices()) out(' ' + labels.Of(b));
  out("\n");
  for (const Edge edge : h.edges()) {
    std::string line = labels.Of(edge.a);
    for (const BVertex b : edge.bs) line.append(" ").append(labels.Of(b));
    out(line + '\n');
  }
  std::vector<std::string> notes = labels.Notes();
  if (instance.names.empty()) return notes;
  std::size_t long_names = 0;
  std::string first;
  CountLongNames(labels, h.a_vertices(), long_names, first);
  CountLongNames(labels, h.b_vertices(), long_names, first);
  if (long_names > 0) {
    notes.push_back(fmt::format(
        "{} longer than the {} bytes that Knuth's DLX1 takes, such as {}; --short-names numbers "
        "the items instead",
        Counted(long_names, "name is", "names are"), kLongestInDlx1, Quoted(first)));
  }
  return notes;
}

std::vector<std::string> WriteShortDlx(const Instance& instance, const TextSink& out) {
  ListNames(instance.names, "| a", "| b", out);
  return WriteDlx({instance.graph}, out);
}

}  // namespace hypermatch
