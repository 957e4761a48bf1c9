// Named, seeded generators of instances. docs/families.md describes each.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

// What `hypermatch gen` is asked for. It decides every byte of the instance.
struct Recipe {
  std::string family;
  std::map<std::string, std::string> options = {};  // names without dashes
  std::uint64_t seed = 0;
  std::optional<Epsilon> epsilon = {};  // else the family's own
};

// An instance, and what its construction proves.
struct Generated {
  Hypergraph graph;
  std::optional<bool> has_matching = {};
  Epsilon epsilon = {};  // the one it aims at
  // Whether it meets the condition with epsilon = 0, and with every epsilon.
  bool meets_haxell_bound = false;
  bool always_meets_condition = false;
};

// The instance would have more edges or vertices than allowed.
class TooLarge : public std::invalid_argument {
 public:
  TooLarge(std::uint64_t limit, std::string_view of_what);
};

// Throws std::invalid_argument for an unknown family, an option that the family lacks, or a bad
// value, and TooLarge. `max_vertices` is for both sides together.
Generated Generate(const Recipe& recipe, std::uint64_t max_edges = kMaxEdges,
                   std::uint64_t max_vertices = std::numeric_limits<std::uint64_t>::max());

// The rank of that instance, without making it.
std::uint32_t RankOf(const Recipe& recipe);

// `hypermatch gen ...`, which writes the same instance.
std::string CommandFor(const Recipe& recipe);

// A whole number from `min` to `max`, or one of `words` if there are any.
struct Option {
  std::string_view name;
  std::string_view help;
  std::string_view fallback;  // empty if it follows from other options, as `help` says
  std::uint32_t min = 0;
  std::uint32_t max = 0;
  std::vector<std::string_view> words = {};

  // `1..9` or `this|that`.
  std::string Range() const;
};

class Arguments;

struct Family {
  std::string_view name;
  std::string_view what;
  std::string_view exposes;
  Epsilon epsilon;
  bool seeded;  // whether the seed matters even without `--order shuffled`
  std::vector<Option> options;
  Generated (*make)(const Arguments&);
  std::uint32_t rank = 2;        // unless that is one of its options
  bool takes_miniature = false;  // an epsilon above 1
};

const std::vector<Family>& Families();
// Throws std::invalid_argument if there is none.
const Family& FindFamily(std::string_view name);
// The option that every family has besides its own.
const Option& OrderOption();

// A recipe, checked against its family's options.
class Arguments {
 public:
  Arguments(const Family& family, const Recipe& recipe, std::uint64_t max_edges,
            std::uint64_t max_vertices);

  bool Has(std::string_view name) const { return values_.contains(name); }
  std::uint32_t Count(std::string_view name) const;
  const std::string& Word(std::string_view name) const;
  std::uint64_t seed() const { return seed_; }
  Epsilon epsilon() const { return epsilon_; }
  std::uint64_t max_edges() const { return max_edges_; }

  // Both throw TooLarge. A family calls them before it spends memory.
  void NeedEdges(std::uint64_t edges) const;
  void NeedVertices(std::uint64_t vertices) const;

 private:
  std::map<std::string, std::string, std::less<>> values_;
  std::uint64_t seed_;
  Epsilon epsilon_;
  std::uint64_t max_edges_;
  std::uint64_t max_vertices_;
};

}  // namespace hypermatch
