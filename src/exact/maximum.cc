#include "src/exact/maximum.h"

#include <fmt/format.h>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "invariants/answer_checker.h"
#include "src/api/run_checked.h"
#include "src/exact/graph/maximum_finder.h"
#include "src/io/clock.h"

namespace hypermatch {
namespace {

// A longer path is shown by this many of its unmatched edges, half from each end.
constexpr std::size_t kMostEdgesShown = 1000;

// The edges that an augmenting path would add, from its unmatched A vertex on.
using Path = std::vector<std::pair<AVertex, BVertex>>;

// The shortest path that alternates between a larger matching and a smaller, and that starts and
// ends outside the smaller. Such paths are disjoint, so trying each start takes linear time.
Path AugmentingPath(const Hypergraph& h, const EdgeList& smaller, const EdgeList& larger) {
  auto is_matched = h.MapOverA<bool>();
  auto holder = h.MapOverB<AVertex>();
  for (const Edge edge : smaller) {
    is_matched[edge.a] = true;
    holder[edge.bs[0]] = edge.a;
  }
  auto wanted = h.MapOverA<const BVertex*>();
  for (const Edge edge : larger) wanted[edge.a] = edge.bs.data();

  Path shortest;
  for (const Edge start : larger) {
    if (is_matched[start.a]) continue;
    Path path;
    AVertex a = start.a;
    for (; a != kNoVertex && wanted[a] != nullptr; a = holder[*wanted[a]]) {
      path.emplace_back(a, *wanted[a]);
    }
    if (a == kNoVertex && (shortest.empty() || path.size() < shortest.size())) shortest = path;
  }
  return shortest;
}

std::string Describe(const Path& path, const Names& names) {
  std::string text;
  for (std::size_t i = 0; i < path.size(); ++i) {
    if (i > 0) text += " = ";
    if (i == kMostEdgesShown / 2 && path.size() > kMostEdgesShown) {
      text += fmt::format("({} more A vertices) = ", path.size() - kMostEdgesShown);
      i = path.size() - kMostEdgesShown / 2;
    }
    text += fmt::format("A {} - B {}", names.Of(path[i].first), names.Of(path[i].second));
  }
  return text;
}

}  // namespace

void RequireGraph(const Hypergraph& h) {
  if (h.is_graph()) return;
  for (const EdgeId e : h.edge_ids()) {
    if (h.bs(e).size() == 1) continue;
    throw std::invalid_argument(
        fmt::format("a maximum matching needs a graph, whose edges all have one B vertex, but edge "
                    "{} has {}",
                    Number(e), h.bs(e).size()));
  }
}

Answer SolveMaximum(const Hypergraph& h, std::optional<double> time_limit) {
  RequireGraph(h);
  Deadline deadline(time_limit);
  try {
    Answer answer = FindMaximum(h, deadline);
    RequireValid(h, answer);
    return answer;
  } catch (const OutOfTime&) {
    return {};
  }
}

Verdict CheckMaximum(const Hypergraph& h, const Answer& answer, const Names& names,
                     std::optional<double> time_limit) {
  Verdict verdict = CheckAnswer(h, answer, {}, names);
  if (verdict.verified() || answer.status != Status::kMaximum) return verdict;
  Answer recovered{.status = Status::kMaximum, .matching = answer.matching};
  if (CheckAnswer(h, recovered, {}).outcome == Outcome::kRejected) return verdict;

  // The edges are a matching, so either it is too small, or only a cover is lacking.
  Answer best = SolveMaximum(h, time_limit);
  if (best.status == Status::kUnknown) {
    if (!answer.certificate) verdict.reason += ", and the time limit ran out in the search for one";
    return verdict;
  }
  if (answer.matching.size() < best.matching.size()) {
    return {Outcome::kRejected,
            fmt::format("the matching has size {}, but the maximum is {}. This is an augmenting "
                        "path, where = is an edge of the matching: {}",
                        answer.matching.size(), best.matching.size(),
                        Describe(AugmentingPath(h, answer.matching, best.matching), names))};
  }
  if (answer.certificate) {
    return {Outcome::kRejected,
            "the matching is maximum, but its cover is wrong: " + verdict.reason};
  }
  recovered.certificate = std::move(best.certificate);
  verdict = CheckAnswer(h, recovered, {}, names);
  verdict.reason = "the answer has no cover, so hypermatch found one: " + verdict.reason;
  return verdict;
}

}  // namespace hypermatch
