#pragma once

#include <cstdint>

#include "src/model/hypergraph.h"

namespace hypermatch {

// 64-bit FNV-1a of the header and the edges, the same on every platform. It tells instances apart;
// it does not resist forgery.
inline std::uint64_t Fingerprint(const Hypergraph& h) {
  std::uint64_t hash = 0xcbf29ce484222325;
  const auto add = [&hash](std::uint32_t number) {
    for (int shift = 0; shift < 32; shift += 8) {
      hash = (hash ^ ((number >> shift) & 0xff)) * 0x100000001b3;
    }
  };
  for (const std::uint32_t number : {h.num_a(), h.num_b(), h.rank()}) add(number);
  for (const Edge edge : h.edges()) {
    add(Number(edge.a));
    for (const BVertex b : edge.bs) add(Number(b));
    add(0);
  }
  return hash;
}

}  // namespace hypermatch
