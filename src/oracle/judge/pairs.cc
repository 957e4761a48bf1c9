#include "src/oracle/judge/pairs.h"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <utility>
#include <vector>

#include "invariants/state.h"
#include "src/model/parameters.h"

namespace hypermatch {
namespace {

using Edges = std::vector<EdgeId>;

// Edges of X and of Y that events of one kind have brought or taken.
struct Change {
  void Add(const auto& more_x, const auto& more_y) {
    x.insert(more_x.begin(), more_x.end());
    y.insert(more_y.begin(), more_y.end());
  }

  std::set<EdgeId> x;
  std::set<EdgeId> y;
};

// What has happened to one layer.
struct Past {
  Change swapped;
  Change extended;
  Change dropped;
  Change above;     // the layers that were discarded above it
  Change replaced;  // what it remembered before its last drop, if that was its second in a row
};

class PairFinder {
 public:
  PairFinder(const Hypergraph& h, Epsilon epsilon)
      : h_(h), p_(Parameters::For(h, epsilon)), state_(h) {}

  void Observe(const Step& step) {
    if (step.kind == StepKind::kRoot) state_.StartTree(step.root);
    if (step.kind == StepKind::kBuild) OnBuild(step.edges);
    if (step.kind == StepKind::kCollapse) OnCollapse(step.edges);
    if (step.kind == StepKind::kExtend || step.kind == StepKind::kDrop) OnSuperposedBuild(step);
    if (step.kind == StepKind::kStop) OnStop();
  }

  std::set<std::string_view> reached;

 private:
  void Note(std::string_view pair, bool is_reached) {
    if (is_reached) reached.insert(pair);
  }

  void OnBuild(const Edges& es) {
    state_.PushLayer();
    past_.emplace_back();
    Grow(es);
    const std::size_t y = state_.y_below_top();
    const auto differs = [&](std::size_t other) {
      return (es.size() <= p_.delta * y) != (es.size() <= p_.delta * other);
    };
    const auto total = [&](Change Past::*change) {
      std::size_t count = 0;
      for (const Past& past : past_) count += (past.*change).y.size();
      return count;
    };
    Note("swap/stop", differs(y + total(&Past::swapped)));
    Note("extend/stop", differs(y - std::min(y, total(&Past::extended))));
    Note("drop/stop", differs(y + total(&Past::dropped)));
    Note("above/stop", differs(y + total(&Past::above)));
  }

  void OnCollapse(const Edges& es) {
    const Past gone = std::move(past_.back());
    past_.pop_back();
    Past& past = past_.back();
    past.above.Add(state_.top().x, state_.top().y);
    past.above.Add(gone.above.x, gone.above.y);
    for (const EdgeId e : es) past.swapped.y.insert(state_.matched_by(h_.a(e)));
    state_.MakeRoomFor(es);
    for (const EdgeId e : es) state_.Match(e);
    if (!state_.has_tree()) past = {};
  }

  void OnSuperposedBuild(const Step& step) {
    const State::Layer before = state_.top();
    const Edges& es = step.edges;
    const bool committed = step.kind == StepKind::kExtend;
    Past& past = past_.back();
    Grow(es);
    const auto commit_differs = [&](std::size_t gain, std::size_t x) {
      return committed != (gain > 0 && gain >= p_.mu * x);
    };
    const std::size_t x = before.x.size();
    const std::set<BVertex> was_above = BOf({past.above.x, past.above.y});
    const auto clear = std::ranges::count_if(es, [&](EdgeId e) { return Avoids(e, was_above); });
    Note("swap/commit", committed);
    Note("extend/commit", commit_differs(es.size(), x - past.extended.x.size()));
    Note("drop/commit", commit_differs(es.size(), x + past.dropped.x.size()));
    Note("redrop/commit", commit_differs(es.size() + before.remembered_x.size(), x));
    Note("above/commit", commit_differs(static_cast<std::size_t>(clear), x));

    const auto blockers = std::span(state_.top().y).subspan(before.y.size());
    (committed ? past.extended : past.dropped).Add(es, blockers);
    past.replaced = {};
    if (committed) {
      state_.Commit();
    } else {
      past.replaced.Add(before.remembered_x, before.remembered_y);
      state_.Remember(es);
    }

    const std::size_t free = state_.ImmediatelyAddableInTop().size();
    const std::size_t now = state_.top().x.size();
    const bool collapses = free > p_.mu * now;
    Note("swap/collapse", collapses && !committed);
    Note("extend/collapse", collapses != (free > p_.mu * (now - past.extended.x.size())));
    Note("drop/collapse", collapses != (free > p_.mu * (now + past.dropped.x.size())));
  }

  // Adds the edges of a build to the top layer.
  void Grow(const Edges& es) {
    for (const EdgeId e : es) state_.Add(e);
    const auto count = [&](AVertex a, Change Past::*change) {
      std::size_t edges = 0;
      for (const Past& past : past_) edges += CountOf(a, (past.*change).x);
      return edges;
    };
    for (const AVertex a : AOf(es)) {
      Note("drop/degree", state_.degree(a) + count(a, &Past::dropped) > p_.U);
      Note("above/degree", state_.degree(a) + count(a, &Past::above) > p_.U);
    }
    const auto is_addable = [&](EdgeId e) { return state_.tree_b().Avoids(e); };
    for (const AVertex a : AOf(past_.back().extended.x)) {
      Note("extend/degree", std::ranges::any_of(h_.edges_of(a), is_addable));
    }
  }

  void OnStop() {
    std::set<AVertex> s;
    std::set<EdgeId> tree;
    std::set<EdgeId> remembered;
    for (std::size_t i = 1; i <= state_.depth(); ++i) {
      const State::Layer& layer = state_.layer(i);
      for (const AVertex a : state_.parents(i)) {
        if (state_.degree(a) < p_.U && CountOf(a, layer.remembered_x) == 0) s.insert(a);
      }
      tree.insert(layer.x.begin(), layer.x.end());
      tree.insert(layer.y.begin(), layer.y.end());
      remembered.insert(layer.remembered_x.begin(), layer.remembered_x.end());
      remembered.insert(layer.remembered_y.begin(), layer.remembered_y.end());
    }
    const std::set<BVertex> t = BOf({tree, remembered});
    Note("last/S", Misses(AOf(state_.top().x), t));
    Note("drop/T", Misses(s, BOf({tree})));
    for (std::size_t i = 1; i <= state_.depth(); ++i) {
      const Past& past = past_[i];
      const State::Layer& layer = state_.layer(i);
      std::set<AVertex> below_bound = AOf(layer.remembered_x);
      std::erase_if(below_bound, [&](AVertex a) { return state_.degree(a) >= p_.U; });
      Note("swap/S", Misses(AOf(past.swapped.y), t));
      Note("above/S", Misses(AOf(past.above.y), t));
      Note("extend/S", layer.remembered_x.empty() && Misses(AOf(past.extended.x), t));
      Note("drop/S", Misses(below_bound, t));
      Note("extend/T", Misses(s, BOf({Without(tree, past.extended.y), remembered})));

      std::set<EdgeId> as_now = Without(remembered, layer.remembered_y);
      for (const EdgeId e : layer.remembered_x) {
        state_.ForEachBlocker(e, [&](EdgeId f) { as_now.insert(f); });
      }
      Note("above/T", Misses(s, BOf({tree, as_now})));

      if (past.replaced.x.empty()) continue;
      for (const AVertex a : AOf(past.replaced.x)) below_bound.erase(a);
      const auto others = Without(Without(remembered, layer.remembered_x), layer.remembered_y);
      Note("redrop/S", Misses(below_bound, t));
      Note("redrop/T", Misses(s, BOf({tree, others, past.replaced.x, past.replaced.y})));
    }
  }

  static std::set<EdgeId> Without(std::set<EdgeId> edges, const auto& gone) {
    for (const EdgeId e : gone) edges.erase(e);
    return edges;
  }
  std::size_t CountOf(AVertex a, const auto& edges) const {
    return static_cast<std::size_t>(
        std::ranges::count_if(edges, [&](EdgeId e) { return h_.a(e) == a; }));
  }
  std::set<AVertex> AOf(const auto& edges) const {
    std::set<AVertex> as;
    for (const EdgeId e : edges) as.insert(h_.a(e));
    return as;
  }
  std::set<BVertex> BOf(std::initializer_list<std::set<EdgeId>> sets) const {
    std::set<BVertex> bs;
    for (const std::set<EdgeId>& edges : sets) {
      for (const EdgeId e : edges) bs.insert(h_.bs(e).begin(), h_.bs(e).end());
    }
    return bs;
  }
  bool Avoids(EdgeId e, const std::set<BVertex>& bs) const {
    return std::ranges::none_of(h_.bs(e), [&](BVertex b) { return bs.contains(b); });
  }
  bool Misses(const std::set<AVertex>& s, const std::set<BVertex>& t) const {
    return std::ranges::any_of(s, [&](AVertex a) {
      return std::ranges::any_of(h_.edges_of(a), [&](EdgeId e) { return Avoids(e, t); });
    });
  }

  const Hypergraph& h_;
  const Parameters p_;
  State state_;
  std::vector<Past> past_ = {Past{}};  // of each layer, from L_0
};

}  // namespace

std::set<std::string_view> PairsOf(const Hypergraph& h, Epsilon epsilon,
                                   std::span<const Step> steps) {
  PairFinder finder(h, epsilon);
  for (const Step& step : steps) finder.Observe(step);
  return std::move(finder.reached);
}

}  // namespace hypermatch
