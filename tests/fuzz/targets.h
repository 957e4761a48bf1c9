// One fuzz target for each parser. tools/fuzz runs them under libFuzzer, and a test on the seeds.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace hypermatch {

struct FuzzTarget {
  std::string_view name;
  // Whether the parser accepted `bytes`. What it accepts must survive being written and read again,
  // and a refusal must be one line of UTF-8. Throws on any other outcome.
  bool (*run)(const std::string& bytes);
};

std::span<const FuzzTarget> FuzzTargets();

}  // namespace hypermatch
