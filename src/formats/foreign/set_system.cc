#include "src/formats/foreign/set_system.h"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <clocale>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "src/formats/labels.h"
#include "src/io/errors.h"
#include "src/io/text_out.h"

namespace hypermatch {
namespace {

// While it lives, `?` and `[...]` in this thread's globs match a character and not a byte.
class Utf8Locale {
 public:
  Utf8Locale() : utf8_(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), before_(uselocale(utf8_)) {}
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() {
    uselocale(before_);
    if (exists()) freelocale(utf8_);
  }

  // It is a file of the C library, which a static program may not find.
  bool exists() const { return utf8_ != nullptr; }

 private:
  locale_t utf8_;
  locale_t before_;
};

bool Matches(const std::string& glob, std::string name, const Utf8Locale& locale) {
  if (name == glob) return true;  // so that `x[1]` needs no backslashes
  if (!locale.exists() && glob.find_first_of("?[") != std::string::npos &&
      std::ranges::any_of(name, [](unsigned char byte) { return byte >= 0x80; })) {
    throw std::invalid_argument(fmt::format(
        "--side-a {}: without the locale C.UTF-8, only * can be matched against the name {}",
        Quoted(glob), Quoted(name)));
  }
  std::replace(name.begin(), name.end(), '\0', '\1');
  return fnmatch(glob.c_str(), name.c_str(), 0) == 0;
}

std::uint32_t RankOf(const SetSystem& system) {
  std::size_t rank = system.rank;
  for (std::uint32_t i = 0; i < system.sets.size(); ++i) {
    rank = std::max(rank, system.sets[i].size());
    if (rank > kMaxRank) {
      throw ParseError(
          system.file, system.lines[i],
          fmt::format("an edge has {} vertices, past the limit of {}", rank, kMaxRank));
    }
  }
  return static_cast<std::uint32_t>(rank);
}

// Names the B vertices that only one edge has, after that edge.
class PrivateVertices {
 public:
  std::string Name(std::uint32_t edge_number, const Names& names) {
    if (count_++ == 0) {
      for (const std::string& name : names.a) unique_.Take(name);
      for (const std::string& name : names.b) unique_.Take(name);
    }
    return unique_.TakeLike(fmt::format("_{}", edge_number));
  }
  std::size_t count() const { return count_; }

 private:
  UniqueNames unique_;
  std::size_t count_ = 0;
};

}  // namespace

Lists Lists::Inverse(std::size_t count) const {
  Lists inverse;
  inverse.starts_.assign(count + 1, 0);
  for (const std::uint32_t value : values_) ++inverse.starts_[value];
  std::partial_sum(inverse.starts_.begin(), inverse.starts_.end(), inverse.starts_.begin());
  inverse.values_.resize(values_.size());
  for (std::uint32_t i = size(); i-- > 0;) {
    for (const std::uint32_t value : (*this)[i]) inverse.values_[--inverse.starts_[value]] = i;
  }
  return inverse;
}

std::vector<bool> MatchGlobs(const SetSystem& system, const std::vector<std::string>& globs) {
  const Utf8Locale locale;
  std::vector<bool> matched(system.names.size());
  for (const std::string& glob : globs) {
    bool any = false;
    for (std::size_t v = 0; v < matched.size(); ++v) {
      if (Matches(glob, system.names[v], locale)) matched[v] = any = true;
    }
    if (!any) {
      throw std::invalid_argument(
          fmt::format("--side-a {} matches no name in {}", Quoted(glob), system.file));
    }
  }
  return matched;
}

std::uint32_t FirstUnfitSet(const SetSystem& system, const std::vector<bool>& in_a) {
  for (std::uint32_t i = 0; i < system.sets.size(); ++i) {
    const std::span<const std::uint32_t> set = system.sets[i];
    if (std::count_if(set.begin(), set.end(), [&](auto v) { return in_a[v]; }) != 1) return i;
  }
  return system.sets.size();
}

std::string ListSideA(const SetSystem& system, std::span<const std::uint32_t> vertices,
                      const std::vector<bool>& in_a) {
  constexpr std::size_t kShown = 24;
  std::string list;
  std::size_t count = 0;
  for (const std::uint32_t v : vertices) {
    if (!in_a[v] || ++count > kShown) continue;
    list.append(count > 1 ? " " : "").append(Quoted(system.names[v]));
  }
  if (count > kShown) list += fmt::format(" and {} more", count - kShown);
  return count == 0 ? "none" : list;
}

Instance SplitSides(SetSystem system, const std::vector<bool>& in_a) {
  HypergraphBuilder builder(0, 0, RankOf(system));
  builder.Reserve(system.sets.size(), system.sets.total());
  Names names;
  PrivateVertices privates;
  std::size_t line = 1;
  try {
    std::vector<std::uint32_t> number(system.names.size());
    for (std::size_t v = 0; v < number.size(); ++v) {
      number[v] = in_a[v] ? Number(builder.AddA()) : Number(builder.AddB());
      (in_a[v] ? names.a : names.b).push_back(std::move(system.names[v]));
    }
    std::vector<BVertex> bs;
    for (std::uint32_t i = 0; i < system.sets.size(); ++i) {
      line = system.lines[i];
      AVertex a = {};
      bs.clear();
      for (const std::uint32_t v : system.sets[i]) {
        if (in_a[v]) a = AVertex{number[v]};
        if (!in_a[v]) bs.push_back(BVertex{number[v]});
      }
      if (bs.empty()) {
        bs.push_back(builder.AddB());
        names.b.push_back(privates.Name(i + 1, names));
        names.lone_edges.push_back({a, bs[0]});
      }
      builder.AddEdge(a, bs);
    }
  } catch (const std::invalid_argument& refusal) {
    throw ParseError(system.file, line, refusal.what());
  }
  Instance instance{builder.Build(), std::move(names)};
  if (privates.count() > 0) {
    instance.notes.push_back(fmt::format("{} no B vertex and got a private one, such as {}",
                                         Counted(privates.count(), "edge had", "edges had"),
                                         instance.names.b.back()));
  }
  return instance;
}

std::uint32_t LeastRank(const Hypergraph& h) {
  std::size_t rank = 2;
  for (const Edge edge : h.edges()) rank = std::max(rank, edge.bs.size() + 1);
  return static_cast<std::uint32_t>(rank);
}

}  // namespace hypermatch
