// What a solver claims, and what a checker makes of it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "src/model/edge_list.h"
#include "src/model/ids.h"

namespace hypermatch {

enum class Status { kMatching, kViolation, kNoMatching, kUnknown, kMaximum };

// The word on the `s` line.
constexpr std::string_view Name(Status status) {
  constexpr std::string_view kNames[] = {"MATCHING", "VIOLATION", "NO-MATCHING", "UNKNOWN",
                                         "MAXIMUM"};
  return kNames[static_cast<int>(status)];
}

// A subset S of A, and a subset T of B that is claimed to meet every edge of E_S.
struct Certificate {
  std::vector<AVertex> s;
  std::vector<BVertex> t;
  bool operator==(const Certificate&) const = default;
};

// Only a claim: it may hold anything, even vertices that do not exist, until it is checked.
struct Answer {
  Status status = Status::kUnknown;
  EdgeList matching = {};                       // for kMatching and kMaximum
  std::optional<Certificate> certificate = {};  // for kViolation; perhaps kNoMatching, kMaximum
  bool operator==(const Answer&) const = default;
};

enum class Outcome { kVerified, kRejected, kUnknown };

constexpr std::string_view Name(Outcome outcome) {
  constexpr std::string_view kNames[] = {"VERIFIED", "REJECTED", "UNKNOWN"};
  return kNames[static_cast<int>(outcome)];
}

struct Verdict {
  Outcome outcome = Outcome::kUnknown;
  std::string reason;
  bool verified() const { return outcome == Outcome::kVerified; }
};

}  // namespace hypermatch
