// What the text and the JSON form of an answer share.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "src/io/scanner.h"
#include "src/io/text_out.h"
#include "src/model/answer.h"
#include "src/model/names.h"

namespace hypermatch {

inline constexpr std::string_view kStatusChoices =
    "MATCHING, VIOLATION, NO-MATCHING, MAXIMUM or UNKNOWN";

inline std::optional<Status> FindStatus(std::string_view word) {
  using enum Status;
  for (const Status status : {kMatching, kViolation, kNoMatching, kUnknown, kMaximum}) {
    if (IsKeyword(word, Name(status))) return status;
  }
  return std::nullopt;
}

// Whether an answer with this status lists edges, and whether it may list S and T.
constexpr bool TakesEdges(Status status) {
  return status == Status::kMatching || status == Status::kMaximum;
}
constexpr bool TakesSets(Status status) {
  return status != Status::kMatching && status != Status::kUnknown;
}

// Finds the vertices of one side by name. `names` must outlive it.
class SideIndex {
 public:
  SideIndex(const Names& names, char side);

  // If not, vertices go by their numbers.
  bool named() const { return named_; }
  std::string_view what() const { return what_; }
  // 0 if there is none.
  std::uint32_t Find(std::string_view name) const;
  // The twins that this vertex is one of, or null.
  const Names::Twins* TwinsOf(std::uint32_t number) const;
  std::string NotFound(std::string_view name) const;

 private:
  bool named_;
  std::string_view what_;
  std::unordered_map<std::string_view, std::uint32_t> numbers_;
  std::unordered_map<std::uint32_t, Names::Twins> twins_;
};

// Collects the edges of an answer that uses names. A line is what the instance's file calls an
// edge or an option, so its vertices may come in any order. The arguments must outlive it.
class NamedMatching {
 public:
  struct Word {
    std::string name;
    std::uint32_t a;  // the vertex of that name on each side, or 0
    std::uint32_t b;
  };

  NamedMatching(const Names& names, const SideIndex& side_a, const SideIndex& side_b);

  // `line` must not be empty. Returns why it cannot be read, or nothing.
  std::optional<std::string> Add(const std::vector<Word>& line);
  EdgeList Finish() &&;

 private:
  std::optional<std::string> AddEdge(const std::vector<Word>& line);
  std::optional<std::string> AddOption(const std::vector<Word>& line);

  const Names::Cover& cover_;
  const SideIndex& side_a_;
  const SideIndex& side_b_;
  std::unordered_map<std::uint32_t, BVertex> private_b_;  // of an A vertex with a lone edge
  EdgeList edges_;
  std::map<std::vector<BVertex>, std::uint32_t> option_with_;  // these items, ascending
  std::vector<std::uint32_t> options_;
};

}  // namespace hypermatch
