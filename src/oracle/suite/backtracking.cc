#include "src/oracle/suite/backtracking.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "src/oracle/families/random.h"

// The choice of cases must not change from one release to the next, so this search owes nothing to
// the finders of src/exact.
namespace hypermatch {
namespace {

// Python allows 1,000 frames. A solver may take two for each A vertex, and its caller some more.
constexpr std::uint32_t kMostLevels = 400;
// A step is one operation on a set.
constexpr std::uint64_t kMostSteps = 1'000'000;
// A search that is quick in one order may have been lucky.
constexpr int kShuffles = 12;

// On which A vertex: the first that has no edge yet, or the one with the fewest edges left.
enum class Branch { kFirst, kFewest };

class AlgorithmX {
 public:
  explicit AlgorithmX(const Hypergraph& h) : h_(h), edges_at_(h.num_b() + 1) {
    for (const AVertex a : h.a_vertices()) {
      items_.push_back({a, {h.edges_of(a).begin(), h.edges_of(a).end()}});
    }
    for (const EdgeId e : h.edge_ids()) {
      for (const BVertex b : h.bs(e)) edges_at_[Number(b)].push_back(e);
    }
  }

  void ReverseEdges() {
    for (Item& item : items_) std::ranges::reverse(item.edges);
  }
  void ReverseItems() { std::ranges::reverse(items_); }
  void ShuffleEdges(Random& random) {
    for (Item& item : items_) random.Shuffle(item.edges);
  }
  void ShuffleItems(Random& random) { random.Shuffle(items_); }

  bool EndsInTime(Branch branch) {
    branch_ = branch;
    steps_ = h_.edges().incidences();
    conflicts_.assign(h_.num_edges() + 1, 0);
    left_.resize(h_.num_a() + 1);
    for (const Item& item : items_) left_[Number(item.a)] = item.edges.size();
    covered_.assign(h_.num_a() + 1, false);
    Search();
    return steps_ <= kMostSteps;
  }

 private:
  struct Item {
    AVertex a;
    std::vector<EdgeId> edges;
  };

  // True if the search is over, with a perfect matching or out of steps.
  bool Search() {
    const Item* const item = Choose();
    if (item == nullptr || steps_ > kMostSteps) return true;
    covered_[Number(item->a)] = true;
    for (const EdgeId e : item->edges) {
      if (conflicts_[Number(e)] > 0) continue;
      ForEachConflict(e, [this](EdgeId other) { Hide(other); });
      if (Search()) return true;
      ForEachConflict(e, [this](EdgeId other) { Restore(other); });
    }
    covered_[Number(item->a)] = false;
    return false;
  }

  const Item* Choose() {
    const Item* best = nullptr;
    for (const Item& item : items_) {
      if (covered_[Number(item.a)]) continue;
      ++steps_;
      if (branch_ == Branch::kFirst) return &item;
      if (best == nullptr || left_[Number(item.a)] < left_[Number(best->a)]) best = &item;
    }
    return best;
  }

  template <class Visit>
  void ForEachConflict(EdgeId e, const Visit& visit) const {
    for (const EdgeId other : h_.edges_of(h_.a(e))) visit(other);
    for (const BVertex b : h_.bs(e)) {
      for (const EdgeId other : edges_at_[Number(b)]) visit(other);
    }
  }

  void Hide(EdgeId e) {
    if (conflicts_[Number(e)]++ > 0) return;
    --left_[Number(h_.a(e))];
    steps_ += 1 + h_.bs(e).size();
  }

  void Restore(EdgeId e) {
    if (--conflicts_[Number(e)] > 0) return;
    ++left_[Number(h_.a(e))];
    steps_ += 1 + h_.bs(e).size();
  }

  const Hypergraph& h_;
  std::vector<Item> items_;                    // in the order that breaks ties
  std::vector<std::vector<EdgeId>> edges_at_;  // each B vertex
  std::vector<std::uint32_t> conflicts_;       // of each edge with those that are chosen
  std::vector<std::size_t> left_;              // edges of each A vertex that have no conflict
  std::vector<bool> covered_;
  Branch branch_ = Branch::kFirst;
  std::uint64_t steps_ = 0;
};

}  // namespace

bool SuitsBacktracking(const Hypergraph& h) {
  if (h.num_a() > kMostLevels || h.num_b() + h.edges().incidences() > kMostSteps) return false;
  AlgorithmX search(h);
  // The four orders that a solver is likeliest to have. They end where they began.
  for (int i = 0; i < 4; ++i) {
    if (!search.EndsInTime(Branch::kFirst) || !search.EndsInTime(Branch::kFewest)) return false;
    i % 2 == 0 ? search.ReverseEdges() : search.ReverseItems();
  }
  Random random(0);
  for (int i = 0; i < kShuffles; ++i) {
    search.ShuffleEdges(random);
    if (!search.EndsInTime(Branch::kFirst)) return false;
  }
  for (int i = 0; i < kShuffles; ++i) {
    search.ShuffleEdges(random);
    search.ShuffleItems(random);
    if (!search.EndsInTime(Branch::kFewest)) return false;
  }
  return true;
}

}  // namespace hypermatch
