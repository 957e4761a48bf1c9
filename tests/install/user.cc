// A user's program, which tools/test-install builds outside the checkout. It reaches the readers,
// the monitor, CaDiCaL and the checker of proofs, so that it fails if the library lacks any of
// them.
#include <hypermatch/hypermatch.h>

#include <cstdint>
#include <iostream>

namespace hm = hypermatch;

// Each link of a Moebius ladder gets a bit. An odd number of a node's three bits must be set at
// node 0, and an even number elsewhere. That cannot be, and only a search that learns sees it soon.
hm::Hypergraph Parities() {
  constexpr unsigned kNodes = 80, kRungs = kNodes / 2;
  hm::HypergraphBuilder builder(kNodes, std::uint64_t{3} * kNodes, 4);
  // A link has two B vertices, and its ends take different ones exactly if they agree on its bit.
  const auto vertex = [](unsigned link, unsigned bit) { return 2 * link + bit + 1; };
  for (unsigned node = 0; node < kNodes; ++node) {
    for (unsigned bits = 0; bits < 4; ++bits) {
      const unsigned next = bits % 2, previous = bits / 2, rung = next ^ previous ^ (node == 0);
      builder.AddEdge(node + 1,
                      {vertex(node, next), vertex((node + kNodes - 1) % kNodes, previous ^ 1),
                       vertex(kNodes + node % kRungs, rung ^ (node / kRungs))});
    }
  }
  return builder.Build();
}

int main() {
  const hm::Hypergraph h = hm::ReadInstance({"parities.hm", hm::WriteNative(Parities())}).graph;
  const hm::ExactResult result = hm::SolveExact(h, {.time_limit = 60});
  const hm::Proof proof =
      hm::ReadProof({"proof", hm::WriteProof(result.proof.value_or(hm::Proof()))});
  std::cout << hm::Name(hm::CheckProof(h, proof).outcome) << ": " << result.method << '\n';
}
