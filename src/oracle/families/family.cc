#include "src/oracle/families/family.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "src/oracle/families/catalogue.h"
#include "src/oracle/families/transform.h"

namespace hypermatch {
namespace {

std::optional<std::uint32_t> ParseCount(std::string_view text) {
  std::uint32_t count = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, count);
  return error == std::errc() && stop == end ? std::optional(count) : std::nullopt;
}

bool Accepts(const Option& option, std::string_view value) {
  if (!option.words.empty()) return std::ranges::count(option.words, value) != 0;
  const std::optional<std::uint32_t> count = ParseCount(value);
  return count && *count >= option.min && *count <= option.max;
}

template <class Named>
std::string ListNames(const std::vector<Named>& items, std::string_view prefix) {
  std::string list;
  for (const Named& item : items) {
    list += fmt::format("{}{}{}", list.empty() ? "" : ", ", prefix, item.name);
  }
  return list;
}

}  // namespace

TooLarge::TooLarge(std::uint64_t limit, std::string_view of_what)
    : std::invalid_argument(
          fmt::format("the instance would be past the limit of {} {}", limit, of_what)) {}

std::string Option::Range() const {
  if (words.empty()) return fmt::format("{}..{}", min, max);
  std::string range;
  for (const std::string_view word : words) range.append(range.empty() ? "" : "|").append(word);
  return range;
}

const Option& OrderOption() {
  static const Option order{.name = "order",
                            .help = "how vertices and edges are numbered",
                            .fallback = "built",
                            .words = {"built", "reversed", "edges-reversed", "shuffled"}};
  return order;
}

const std::vector<Family>& Families() {
  static const std::vector<Family> families = [] {
    std::vector<Family> all;
    // New groups go last: the order decides which cases a smaller suite keeps.
    for (const auto group :
         {RandomFamilies, ClassicFamilies, TreeFamilies, ChaseFamily, GraphFamilies,
          DeficientFamilies, PuzzleFamilies, WorstCaseFamilies, MiniatureFamilies}) {
      for (const Family& family : group()) all.push_back(family);
    }
    return all;
  }();
  return families;
}

const Family& FindFamily(std::string_view name) {
  const auto found = std::ranges::find(Families(), name, &Family::name);
  if (found != Families().end()) return *found;
  throw std::invalid_argument(
      fmt::format("there is no family '{}'; the families are {}", name, ListNames(Families(), "")));
}

Arguments::Arguments(const Family& family, const Recipe& recipe, std::uint64_t max_edges,
                     std::uint64_t max_vertices)
    : seed_(recipe.seed),
      epsilon_(recipe.epsilon.value_or(family.epsilon)),
      max_edges_(std::min<std::uint64_t>(max_edges, kMaxEdges)),
      max_vertices_(max_vertices) {
  std::vector<Option> options = family.options;
  options.push_back(OrderOption());
  for (const auto& [name, value] : recipe.options) {
    const auto option = std::ranges::find(options, name, &Option::name);
    if (option == options.end()) {
      throw std::invalid_argument(
          fmt::format("the family {} has no option --{}; it has {}, --seed and --epsilon",
                      family.name, name, ListNames(options, "--")));
    }
    if (!Accepts(*option, value)) {
      throw std::invalid_argument(fmt::format("--{} of the family {} takes {}, not '{}'", name,
                                              family.name, option->Range(), value));
    }
    values_.emplace(name, value);
  }
  for (const Option& option : options) {
    if (!option.fallback.empty()) values_.emplace(option.name, option.fallback);
  }
}

const std::string& Arguments::Word(std::string_view name) const {
  return values_.at(std::string(name));
}

std::uint32_t Arguments::Count(std::string_view name) const {
  return static_cast<std::uint32_t>(std::stoul(Word(name)));
}

void Arguments::NeedEdges(std::uint64_t edges) const {
  if (edges > max_edges_) throw TooLarge(max_edges_, "edges");
}

void Arguments::NeedVertices(std::uint64_t vertices) const {
  if (vertices > max_vertices_) throw TooLarge(max_vertices_, "vertices");
}

std::uint32_t RankOf(const Recipe& recipe) {
  const Family& family = FindFamily(recipe.family);
  const Arguments arguments(family, recipe, 0, 0);
  return arguments.Has("rank") ? arguments.Count("rank") : family.rank;
}

Generated Generate(const Recipe& recipe, std::uint64_t max_edges, std::uint64_t max_vertices) {
  const Family& family = FindFamily(recipe.family);
  const Arguments arguments(family, recipe, max_edges, max_vertices);
  if (arguments.epsilon().is_miniature() && !family.takes_miniature) {
    throw std::invalid_argument(fmt::format("the family {} takes no epsilon above 1", family.name));
  }
  Generated made = family.make(arguments);
  arguments.NeedVertices(std::uint64_t{made.graph.num_a()} + made.graph.num_b());
  made.epsilon = arguments.epsilon();
  const std::string& order = arguments.Word("order");
  if (order == "reversed") made.graph = VerticesReversed(made.graph);
  if (order == "reversed" || order == "edges-reversed") made.graph = EdgesReversed(made.graph);
  if (order == "shuffled") {
    // Another stream than the family's own, so that the two do not move in step.
    Random random(~recipe.seed);
    made.graph = Relabelled(made.graph, random);
    made.graph = Reordered(made.graph, random);
  }
  return made;
}

std::string CommandFor(const Recipe& recipe) {
  std::string command = "hypermatch gen " + recipe.family;
  for (const auto& [name, value] : recipe.options) command += fmt::format(" --{} {}", name, value);
  const Epsilon epsilon = recipe.epsilon.value_or(FindFamily(recipe.family).epsilon);
  if (epsilon.is_miniature()) command += " --miniature";
  return command + fmt::format(" --epsilon {} --seed {}", epsilon.ToString(), recipe.seed);
}

}  // namespace hypermatch
