// "There is a perfect matching" as a formula in conjunctive normal form, of linear size.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "src/exact/counting/counting.h"
#include "src/io/clock.h"
#include "src/model/hypergraph.h"
#include "src/model/proof.h"

namespace hypermatch {

// Edge e is variable e; the variables after the edges are commanders.
struct Cnf {
  static constexpr std::size_t kGroup = 4;
  // How a proof restates a clause.
  struct Origin {
    ProofRule rule = ProofRule::kLemma;
    std::uint32_t vertex = 0;
  };

  int edges = 0;
  int variables = 0;
  std::vector<int> literals = {};                    // each clause ends with 0, as in DIMACS
  std::vector<Origin> origins = {};                  // for each clause
  std::vector<std::array<int, kGroup>> groups = {};  // for each commander, those that imply it
};

// Exactly one edge at each A vertex and each forced B vertex, at most one at any other B vertex,
// and no edge that is ruled out. An A vertex with no edge gives the empty clause.
// Throws OutOfTime, and std::invalid_argument if the variables outnumber an int.
Cnf Encode(const Hypergraph& h, const Deductions& known, Deadline& deadline);

// The same, with the B vertices that counting shows every perfect matching to cover. Its models are
// the perfect matchings. Nothing else that counting finds goes in: this is for a second opinion.
Cnf Encode(const Hypergraph& h);

}  // namespace hypermatch
