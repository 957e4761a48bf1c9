// How a solver is tested. Each field is the option of `hypermatch conform` with the same name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "src/oracle/suite/case.h"

namespace hypermatch {

// Admits a path long enough that a recursive search overflows an 8 MB stack.
inline constexpr std::uint64_t kDefaultMaxEdges = 1'000'000;

// The cases of a released suite never change.
inline constexpr std::uint32_t kNewestSuite = 4;

struct Shard {
  std::uint64_t index = 1;  // from 1
  std::uint64_t count = 1;
};

struct ConformOptions {
  Promise promise = Promise::kCertifying;
  std::optional<Epsilon> epsilon = {};  // else each case has its own

  // Which cases.
  std::uint32_t suite = kNewestSuite;
  std::uint64_t seed = 0;
  // Fewer than the default are spread over the families; more come from further seeds.
  std::optional<std::uint64_t> cases = {};
  bool stress = false;
  std::uint32_t max_rank = kMaxRank;
  std::optional<std::uint64_t> max_edges = {};     // kDefaultMaxEdges, but no limit on files
  std::optional<std::uint64_t> max_vertices = {};  // |A| + |B|
  std::vector<std::string> regress = {};  // files and directories, in place of generated cases
  // Globs for an id or a family. A case must match one of `only`, none of `exclude`, and `filter`.
  std::vector<std::string> only = {};
  std::vector<std::string> exclude = {};
  std::string filter = "*";
  Shard shard = {};
  bool allow_empty_shard = false;

  // How they are run.
  double timeout = 10;              // seconds; a function is not stopped, but fails if it took more
  std::size_t max_output_mib = 64;  // for a function, this bounds its steps, written as a trace
  std::size_t jobs = 1;             // more than 1 calls a function from several threads at once
  std::size_t max_failures = 5;     // with different causes; 0 never stops, and shrinks them all
  std::uint64_t shrink_runs = 2000;
  double shrink_time = 20;
  std::string out = {};  // a directory to save failures in; if empty, none is saved

  // Hears of each instance, shrunk ones too, just before a function gets it. If set, it takes the
  // place of the record that Conform keeps.
  std::function<void(const Case&)> before_call = {};

  // Leaves out the cases that Algorithm X in plain Python does not settle in a second or so.
  bool backtracking = false;
  // Under kCover and kAllCovers: the solver takes secondary items too.
  bool secondary = false;
  // Adds small cases with an epsilon above 1. It needs kCertifying, and a solver that reports
  // steps.
  bool miniature = false;
  // The reasons for failures count vertices, edges and options from 0.
  bool from_zero = false;
};

}  // namespace hypermatch
