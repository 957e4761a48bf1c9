// What the text and the JSON form of an answer share.
#pragma once

#include <cstdint>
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
  SideIndex(const Names& names, char side)
      : named_(!names.empty()), what_(side == 'A' ? "an A vertex" : "a B vertex") {
    const std::vector<std::string>& list = side == 'A' ? names.a : names.b;
    numbers_.reserve(list.size());
    std::uint32_t number = 0;
    for (const std::string& name : list) numbers_.emplace(name, ++number);
  }

  // If not, vertices go by their numbers.
  bool named() const { return named_; }
  std::string_view what() const { return what_; }
  // 0 if there is none.
  std::uint32_t Find(std::string_view name) const {
    const auto found = numbers_.find(name);
    return found == numbers_.end() ? 0 : found->second;
  }
  std::string NotFound(std::string_view name) const {
    return Quoted(name).append(" is not ").append(what_).append(" of the instance");
  }

 private:
  bool named_;
  std::string_view what_;
  std::unordered_map<std::string_view, std::uint32_t> numbers_;
};

}  // namespace hypermatch
