// 64-bit FNV-1a of an instance, the same on every platform. It tells instances apart; it does not
// resist forgery.
#pragma once

#include <cstdint>

#include "src/model/cover_problem.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

struct Fnv1a {
  std::uint64_t hash = 0xcbf29ce484222325;

  // Its four low bytes.
  void Add(std::uint64_t number) {
    for (int shift = 0; shift < 32; shift += 8) {
      hash = (hash ^ ((number >> shift) & 0xff)) * 0x100000001b3;
    }
  }
};

inline std::uint64_t Fingerprint(const Hypergraph& h) {
  Fnv1a fnv;
  for (const std::uint32_t number : {h.num_a(), h.num_b(), h.rank()}) fnv.Add(number);
  for (const Edge edge : h.edges()) {
    fnv.Add(Number(edge.a));
    for (const BVertex b : edge.bs) fnv.Add(Number(b));
    fnv.Add(0);
  }
  return fnv.hash;
}

inline std::uint64_t Fingerprint(const CoverProblem& problem) {
  Fnv1a fnv;
  fnv.Add(problem.num_primary);
  fnv.Add(problem.num_secondary);
  for (const std::vector<std::size_t>& option : problem.options) {
    for (const std::size_t item : option) fnv.Add(item + 1);
    fnv.Add(0);
  }
  return fnv.hash;
}

}  // namespace hypermatch
