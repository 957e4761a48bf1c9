#include "tests/solvers/plain.h"

#include <algorithm>
#include <set>
#include <stdexcept>
#include <utility>
#include <vector>

#include "src/oracle/families/random.h"
#include "tests/solvers/thresholds.h"

namespace hypermatch::variants {
namespace {

using Edges = std::vector<EdgeId>;

struct Growth {
  Edges x;
  Edges y;
};

struct Level {
  Growth edges;
  Growth dropped;
  std::size_t y_by_extend = 0;
};

class Plain {
 public:
  Plain(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer, Mistake mistake,
        std::optional<std::uint64_t> seed)
      : h_(h), observer_(observer), mistake_(mistake), rule_(Parameters::For(h, epsilon), mistake) {
    if (seed) random_.emplace(*seed);
  }

  Answer Run() {
    std::vector<AVertex> roots;
    for (const AVertex a : h_.a_vertices()) roots.push_back(a);
    BreakTies(roots);
    for (const AVertex root : roots) {
      if (Match(root)) continue;
      if (Makes(Mistake::kFreshBuilds)) {
        for (std::size_t i = 0; i + 1 < tree_.size(); ++i) tree_[i].dropped = FreshBuild(i);
      }
      return {Status::kViolation, {}, Certify()};
    }
    Answer answer{Status::kMatching};
    for (const AVertex a : h_.a_vertices()) {
      if (mate_[a] != kNoEdge) answer.matching.Add(h_.edge(mate_[a]));
    }
    return answer;
  }

 private:
  bool Makes(Mistake mistake) const { return mistake_ == mistake; }

  template <class T>
  void BreakTies(std::vector<T>& items) {
    if (random_) random_->Shuffle(items);
  }

  void Say(StepKind kind, const Edges& edges = {}) const {
    if (observer_) observer_({kind, kind == StepKind::kRoot ? root_ : AVertex{}, edges});
  }

  bool Match(AVertex root) {
    root_ = root;
    Say(StepKind::kRoot);
    do {
      if (Makes(Mistake::kTrustsProposition42)) AssertProposition42();
      std::size_t y_below = 1 + y_edges_;
      if (Makes(Mistake::kCountMissesExtend)) {
        for (const Level& level : tree_) y_below -= std::min(y_below, level.y_by_extend);
      }
      tree_.push_back({Grow(Parents(tree_.size())), {}});
      Say(StepKind::kBuild, tree_.back().edges.x);
      if (rule_.Stops(tree_.back().edges.x.size(), y_below) &&
          !(Makes(Mistake::kCollapseBeforeStop) && TopCollapses())) {
        Say(StepKind::kStop);
        return false;
      }
      while (!tree_.empty() && TopCollapses()) {
        CollapseTop();
        if (!tree_.empty()) Superpose();
      }
    } while (!tree_.empty());
    return true;
  }

  // A(Y_i).
  std::set<AVertex> Parents(std::size_t i) const {
    if (i == 0) return {root_};
    std::set<AVertex> parents;
    for (const EdgeId f : tree_[i - 1].edges.y) parents.insert(h_.a(f));
    return parents;
  }

  // Offers each edge of the parents once, and enters what it takes in the tree's counts.
  Growth Grow(const std::set<AVertex>& parents) {
    Edges offers;
    for (const AVertex a : parents) {
      for (const EdgeId e : h_.edges_of(a)) offers.push_back(e);
    }
    BreakTies(offers);
    Growth grown;
    for (const EdgeId e : offers) {
      const AVertex a = h_.a(e);
      if (!rule_.HasRoom(static_cast<std::uint64_t>(degree_[a]), a == root_)) continue;
      if (std::ranges::any_of(h_.bs(e), [&](BVertex b) { return uses_[b] > 0; })) continue;
      if (Makes(Mistake::kNotMaximal) && degree_[a] > 0) continue;
      Growth one{{e}, Blockers(e)};
      Count(one, 1);
      Join(grown, one);
    }
    return grown;
  }

  Edges Blockers(EdgeId e) const {
    Edges blockers;
    for (const BVertex b : h_.bs(e)) {
      const EdgeId f = holder_[b];
      if (f != kNoEdge && std::ranges::count(blockers, f) == 0) blockers.push_back(f);
    }
    return blockers;
  }

  static void Join(Growth& to, const Growth& more) {
    for (const EdgeId e : more.x) to.x.push_back(e);
    for (const EdgeId f : more.y) to.y.push_back(f);
  }

  // Enters edges in the tree's counts with sign 1, and takes them out with -1.
  void Count(const Growth& edges, int sign) {
    for (const EdgeId e : edges.x) degree_[h_.a(e)] += sign;
    for (const Edges* side : {&edges.x, &edges.y}) {
      for (const EdgeId e : *side) {
        for (const BVertex b : h_.bs(e)) uses_[b] += sign;
      }
    }
    y_edges_ = sign > 0 ? y_edges_ + edges.y.size() : y_edges_ - edges.y.size();
  }

  Edges Unblocked() const {
    Edges unblocked = tree_.back().edges.x;
    std::erase_if(unblocked, [&](EdgeId e) { return !Blockers(e).empty(); });
    return unblocked;
  }

  bool TopCollapses() const {
    return rule_.Collapses(Unblocked().size(), tree_.back().edges.x.size());
  }

  void CollapseTop() {
    Edges offers = Unblocked();
    std::ranges::sort(offers, {}, [&](EdgeId e) { return std::pair(h_.a(e), e); });
    BreakTies(offers);
    if (Makes(Mistake::kPartialSwap)) offers.resize(1);
    Count(tree_.back().edges, -1);
    tree_.pop_back();

    std::set<AVertex> served;
    Edges entered;
    for (const EdgeId e : offers) {
      if (!served.insert(h_.a(e)).second) continue;
      Hold(mate_[h_.a(e)], kNoEdge);
      mate_[h_.a(e)] = e;
      Hold(e, e);
      entered.push_back(e);
    }
    if (!tree_.empty()) {
      Growth& below = tree_.back().edges;
      Count(below, -1);
      std::erase_if(below.y, [&](EdgeId f) { return served.contains(h_.a(f)); });
      Count(below, 1);
    }
    Say(StepKind::kCollapse, entered);
  }

  void Hold(EdgeId vertices_of, EdgeId holder) {
    if (vertices_of == kNoEdge) return;
    for (const BVertex b : h_.bs(vertices_of)) holder_[b] = holder;
  }

  void Superpose() {
    Level& top = tree_.back();
    top.dropped = {};
    Growth grown;
    if (!Makes(Mistake::kNoSuperposedBuild)) {
      grown = Grow(Parents(tree_.size() - (Makes(Mistake::kWrongParents) ? 0 : 1)));
    }
    if (rule_.Commits(grown.x.size(), top.edges.x.size())) {
      Join(top.edges, grown);
      top.y_by_extend += grown.y.size();
      Say(StepKind::kExtend, grown.x);
    } else {
      Count(grown, -1);
      Say(StepKind::kDrop, grown.x);
      top.dropped = std::move(grown);
    }
  }

  // A superposed build on tree_[i] as it is now, made while the layers above are ignored. Only a
  // layer that dropped some edges can have any addable.
  Growth FreshBuild(std::size_t i) {
    if (tree_[i].dropped.x.empty()) return {};
    for (std::size_t j = i + 1; j < tree_.size(); ++j) Count(tree_[j].edges, -1);
    Growth fresh = Grow(Parents(i));
    Count(fresh, -1);
    for (std::size_t j = i + 1; j < tree_.size(); ++j) Count(tree_[j].edges, 1);
    return fresh;
  }

  void AssertProposition42() {
    for (std::size_t i = 0; i < tree_.size(); ++i) {
      if (rule_.Commits(FreshBuild(i).x.size(), tree_[i].edges.x.size())) {
        throw std::logic_error("Proposition 4.2 does not hold");
      }
    }
  }

  Certificate Certify() const {
    std::set<AVertex> s;
    std::set<BVertex> t;
    const auto hit = [&](const Edges& edges, bool omitted) {
      if (omitted) return;
      for (const EdgeId e : edges) t.insert(h_.bs(e).begin(), h_.bs(e).end());
    };
    for (std::size_t i = 0; i < tree_.size(); ++i) {
      const Level& level = tree_[i];
      const bool last = i + 1 == tree_.size();
      for (const AVertex a : Parents(i)) {
        const bool room = rule_.HasRoom(static_cast<std::uint64_t>(degree_[a]), a == root_);
        const bool overlooked =
            Makes(Mistake::kKeepSaturated) || (last && Makes(Mistake::kKeepSaturatedInLast));
        if (room || overlooked) s.insert(a);
      }
      if (last && Makes(Mistake::kOmitLastLayer)) continue;
      hit(level.edges.x, false);
      hit(level.edges.y,
          Makes(Mistake::kOmitBlockers) || (last && Makes(Mistake::kOmitLastBlockers)));
      if (Makes(Mistake::kForgetRemembered)) continue;
      hit(level.dropped.x, Makes(Mistake::kOmitRememberedEdges));
      hit(level.dropped.y,
          Makes(Mistake::kOmitRememberedBlockers) || Makes(Mistake::kBlockersOfNow));
      for (const EdgeId e : level.dropped.x) hit(Blockers(e), !Makes(Mistake::kBlockersOfNow));
      if (Makes(Mistake::kKeepRemembered)) continue;
      for (const EdgeId e : level.dropped.x) s.erase(h_.a(e));
    }
    if (Makes(Mistake::kOmitRoot)) s.erase(root_);
    return {{s.begin(), s.end()}, {t.begin(), t.end()}};
  }

  const Hypergraph& h_;
  const StepObserver& observer_;
  const Mistake mistake_;
  const Thresholds rule_;
  std::optional<Random> random_;

  VertexMap<AVertex, EdgeId> mate_ = h_.MapOverA<EdgeId>();
  VertexMap<BVertex, EdgeId> holder_ = h_.MapOverB<EdgeId>();

  AVertex root_{};
  std::vector<Level> tree_;  // tree_[i] is L_{i+1}
  // How many edges of X each A vertex is in, how many of X and Y each B vertex is in, and |Y|.
  VertexMap<AVertex, int> degree_ = h_.MapOverA<int>();
  VertexMap<BVertex, int> uses_ = h_.MapOverB<int>();
  std::size_t y_edges_ = 0;
};

}  // namespace

Answer RunPlain(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer, Mistake mistake,
                std::optional<std::uint64_t> seed) {
  return Plain(h, epsilon, observer, mistake, seed).Run();
}

}  // namespace hypermatch::variants
