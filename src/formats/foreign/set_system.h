// What DLX and HIF files hold: sets of named vertices, with no sides yet.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "src/formats/instance.h"

namespace hypermatch {

// Lists of numbers, stored flat. Everything here counts from 0.
class Lists {
 public:
  void Add(std::span<const std::uint32_t> list) {
    values_.insert(values_.end(), list.begin(), list.end());
    starts_.push_back(values_.size());
  }
  std::span<const std::uint32_t> operator[](std::size_t i) const {
    return std::span(values_).subspan(starts_[i], starts_[i + 1] - starts_[i]);
  }
  std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
  std::size_t total() const { return values_.size(); }
  // For each number below `count`, the lists that hold it, ascending.
  Lists Inverse(std::size_t count) const;
  bool operator==(const Lists&) const = default;

 private:
  std::vector<std::size_t> starts_ = {0};
  std::vector<std::uint32_t> values_;
};

struct SetSystem {
  std::string file;
  std::vector<std::string> names = {};
  Lists sets = {};                      // no vertex is in one set twice
  std::vector<std::size_t> lines = {};  // of each set
  std::uint32_t rank = 2;               // as declared; a larger set raises it
};

// Which names match one of the globs. Throws std::invalid_argument if a glob matches none.
std::vector<bool> MatchGlobs(const SetSystem& system, const std::vector<std::string>& globs);

// The first set that has not exactly one vertex of A, or sets.size() if there is none.
std::uint32_t FirstUnfitSet(const SetSystem& system, const std::vector<bool>& in_a);

// The names of those of `vertices` that are in A, for a message: the first few, if they are many.
std::string ListSideA(const SetSystem& system, std::span<const std::uint32_t> vertices,
                      const std::vector<bool>& in_a);

// Every set must have exactly one vertex of A; one with no other gets a private B vertex. Each side
// keeps its order. Throws ParseError past a limit.
Instance SplitSides(SetSystem system, const std::vector<bool>& in_a);

// The least r that holds every edge of `h`, which is what a file that declares none is given.
std::uint32_t LeastRank(const Hypergraph& h);

}  // namespace hypermatch
