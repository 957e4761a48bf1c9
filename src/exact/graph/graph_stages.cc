#include "src/exact/graph/graph_stages.h"

#include <cstdint>

namespace hypermatch {
namespace {

// Work is counted in edges looked at. A step's own checks cost about as much as this many.
constexpr std::uint64_t kWorkOfStep = 16;
constexpr std::uint64_t kWorkAlwaysAllowed = 500'000;
constexpr std::uint64_t kPasses = 2;

struct OutOfPatience {};

Hypergraph WithRankTwo(const Hypergraph& h) {
  HypergraphBuilder builder(h.num_a(), h.num_b(), 2);
  for (const Edge edge : h.edges()) builder.AddEdge(edge.a, edge.bs);
  return builder.Build();
}

}  // namespace

std::optional<Answer> TryPaperOnGraph(const Hypergraph& graph, const ExactOptions& options,
                                      const Deadline& deadline) {
  // A step lists only the edges that it adds, but the next build looks at all the edges of their
  // blockers' A vertices.
  auto last_holder = graph.MapOverB<AVertex>();
  std::uint64_t work = 0;
  const auto observe = [&](const Step& step) {
    if (options.observer) options.observer(step);
    deadline.Check();
    work += kWorkOfStep + graph.edges_of(step.root).size();
    for (const EdgeId e : step.edges) {
      const auto [a, bs] = graph.edge(e);
      if (step.kind == StepKind::kCollapse) last_holder[bs[0]] = a;
      work += 1 + graph.edges_of(last_holder[bs[0]]).size();
    }
    if (work > kWorkAlwaysAllowed + kPasses * graph.num_edges()) throw OutOfPatience();
  };
  try {
    const SolveOptions paper{Epsilon(0, 1), options.checks, observe};
    Answer answer = graph.rank() > 2 ? Solve(WithRankTwo(graph), paper) : Solve(graph, paper);
    if (answer.status == Status::kViolation) answer.status = Status::kNoMatching;
    return answer;
  } catch (const OutOfPatience&) {
    return std::nullopt;
  }
}

}  // namespace hypermatch
