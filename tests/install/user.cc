// A user's program, which tools/test-install builds outside the checkout. It reaches the readers,
// the monitor and CaDiCaL, so that it fails to link if the library lacks any of them.
#include <hypermatch/hypermatch.h>

#include <iostream>

int main() {
  // A cyclic Latin square of even order has no transversal, and counting cannot show it.
  constexpr unsigned kOrder = 6;
  hypermatch::HypergraphBuilder square(kOrder, kOrder + kOrder, 3);
  for (unsigned row = 1; row <= kOrder; ++row) {
    for (unsigned column = 1; column <= kOrder; ++column) {
      square.AddEdge(row, {column, kOrder + 1 + (row + column) % kOrder});
    }
  }
  const hypermatch::Instance instance =
      hypermatch::ReadInstance({"square.hm", hypermatch::WriteNative(square.Build())});
  const hypermatch::ExactResult result = hypermatch::SolveExact(instance.graph, {.time_limit = 60});
  std::cout << hypermatch::WriteAnswer(result.answer) << "c " << result.method << '\n';
}
