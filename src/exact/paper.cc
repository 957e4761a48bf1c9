#include "src/exact/paper.h"

#include <vector>

namespace hypermatch {
namespace {

// With the checks on.
constexpr std::uint64_t kWorkOfStep = 400;
constexpr std::uint64_t kWorkOfVertex = 60;  // of an edge that a step lists
constexpr std::uint64_t kWorkOfLook = 15;    // at an edge that a build might add

struct EndOfTurn {};

// A step lists only the edges that it adds, but a build looks at all the edges of its parents.
class Meter {
 public:
  explicit Meter(const Hypergraph& h) : h_(h), last_holder_(h.MapOverB<AVertex>()) {}

  std::uint64_t WorkOf(const Step& step) {
    if (step.kind == StepKind::kRoot) edges_at_y_.assign(1, h_.edges_of(step.root).size());
    if (step.kind == StepKind::kBuild) edges_at_y_.push_back(0);
    if (step.kind == StepKind::kCollapse) edges_at_y_.pop_back();
    const bool grows = step.kind == StepKind::kBuild || step.kind == StepKind::kExtend;

    std::uint64_t work = kWorkOfStep;
    if (grows || step.kind == StepKind::kDrop) {
      work += kWorkOfLook * edges_at_y_[edges_at_y_.size() - 2];
    }
    for (const EdgeId e : step.edges) {
      const auto [a, bs] = h_.edge(e);
      work += kWorkOfVertex * (1 + bs.size());
      for (const BVertex b : bs) {
        if (step.kind == StepKind::kCollapse) last_holder_[b] = a;
        if (grows) edges_at_y_.back() += h_.edges_of(last_holder_[b]).size();
      }
    }
    return work;
  }

 private:
  const Hypergraph& h_;
  VertexMap<BVertex, AVertex> last_holder_;
  std::vector<std::uint64_t> edges_at_y_;  // by layer i: no fewer than the edges of A(Y_i)
};

Hypergraph WithRankTwo(const Hypergraph& h) {
  HypergraphBuilder builder(h.num_a(), h.num_b(), 2);
  for (const Edge edge : h.edges()) builder.AddEdge(edge.a, edge.bs);
  return builder.Build();
}

}  // namespace

std::optional<Answer> PaperRun::Try(std::uint64_t work) {
  Meter meter(h_);
  std::uint64_t steps = 0;
  std::uint64_t spent = 0;
  const auto observe = [&](const Step& step) {
    if (++steps > steps_heard_ && options_.observer) {
      steps_heard_ = steps;
      options_.observer(step);
    }
    deadline_.Check();
    spent += meter.WorkOf(step);
    if (spent > work) throw EndOfTurn();
  };
  try {
    if (options_.epsilon || !h_.is_graph()) {
      return Solve(h_, {options_.epsilon.value_or(Epsilon(1, 2)), options_.checks, observe});
    }
    // With r = 2 and epsilon = 0, every violation has |T| < |S|.
    const SolveOptions exactly{Epsilon(0, 1), options_.checks, observe};
    return h_.rank() > 2 ? Solve(WithRankTwo(h_), exactly) : Solve(h_, exactly);
  } catch (const EndOfTurn&) {
    return std::nullopt;
  }
}

}  // namespace hypermatch
