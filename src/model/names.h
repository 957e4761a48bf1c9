#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "src/model/ids.h"

namespace hypermatch {

// What a file calls its vertices: a[0] names A vertex 1. Empty where it only numbers them.
struct Names {
  std::vector<std::string> a;
  std::vector<std::string> b;

  // The rest is for reading and writing answers in the file's own terms. No judge looks at it.

  // An edge that has only its A vertex in the file, and the B vertex that it was given.
  struct LoneEdge {
    AVertex a;
    BVertex b;
    bool operator==(const LoneEdge&) const = default;
  };
  // Two vertices of one side, by their numbers, that a JSON file calls 1 and "1".
  struct Twins {
    char side;  // 'A' or 'B'
    std::uint32_t integer;
    std::uint32_t string;
    bool operator==(const Twins&) const = default;
  };
  // The problem that the hypergraph was built from: see src/formats/exact_cover_reduction.h.
  struct Cover {
    std::uint32_t num_items = 0;                     // they are the first B vertices
    std::uint32_t num_primary = 0;                   // the first items
    std::vector<std::vector<BVertex>> options = {};  // empty if there is no such problem
    bool operator==(const Cover&) const = default;
  };
  std::vector<LoneEdge> lone_edges = {};
  std::vector<Twins> twins = {};
  Cover cover = {};
  bool from_zero = false;  // whether a message counts from 0 what has no name

  bool empty() const { return a.empty() && b.empty(); }
  std::string Of(AVertex v) const { return Lookup(a, v); }
  std::string Of(BVertex v) const { return Lookup(b, v); }
  std::string Of(EdgeId e) const { return Lookup({}, e); }
  bool operator==(const Names&) const = default;

 private:
  std::string Lookup(const std::vector<std::string>& names, Id auto id) const {
    const bool is_named = Number(id) >= 1 && Number(id) <= names.size();
    return is_named ? names[Number(id) - 1] : std::to_string(Shown(id, from_zero));
  }
};

}  // namespace hypermatch
