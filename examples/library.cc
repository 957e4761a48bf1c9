// Builds a hypergraph, solves it while watching the steps, and checks the answer.
#include <hypermatch/hypermatch.h>

#include <iostream>

namespace hm = hypermatch;

int main() {
  hm::HypergraphBuilder builder(/*num_a=*/2, /*num_b=*/5, /*rank=*/3);
  builder.AddEdge(1, {1, 2});
  builder.AddEdge(1, {3, 4});
  builder.AddEdge(2, {1, 5});
  const hm::Hypergraph h = builder.Build();

  hm::SolveOptions options;
  options.epsilon = hm::Epsilon(1, 10);
  options.observer = [](const hm::Step& step) { std::cout << "c " << hm::Name(step.kind) << '\n'; };
  const hm::Answer answer = hm::Solve(h, options);

  std::cout << hm::WriteAnswer(answer);
  return hm::CheckAnswer(h, answer, options.epsilon).verified() ? 0 : 1;
}
