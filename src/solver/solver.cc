#include "src/solver/solver.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "src/model/keep_if.h"
#include "src/model/parameters.h"

namespace hypermatch {
namespace {

// Edges X and their blocking edges Y. These are in M, so their A vertices stand for them.
struct Build {
  std::vector<EdgeId> x;
  std::vector<AVertex> y;
};

// Definition 2.3. L_0 has no edges, and its Y_0 is the root.
struct Layer : Build {
  std::size_t y_below = 0;  // |Y_{<=i-1}|
  // The last dropped superposed build, with its blocking edges as they were then.
  std::vector<EdgeId> remembered_x;
  std::vector<EdgeId> remembered_y;
};

struct BState {
  AVertex owner : 31;  // of the edge of M that has this vertex
  bool in_x : 1;       // in B(X_{<=l})
};

template <class... Vectors>
void Clear(Vectors&... vectors) {
  (vectors.clear(), ...);
}

template <class T, class Range>
void Append(std::vector<T>& to, const Range& from) {
  to.insert(to.end(), from.begin(), from.end());
}

class Solver {
 public:
  Solver(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer)
      : h_(h),
        p_(Parameters::For(h, epsilon)),
        observer_(observer),
        matched_by_(h.MapOverA<EdgeId>()),
        b_(h.MapOverB<BState>()),
        degree_(h.MapOverA<std::uint32_t>()),
        in_y_(h.MapOverA<bool>()) {}

  Answer Run() {
    for (const AVertex root : h_.a_vertices()) {
      if (!Augment(root)) return {.status = Status::kViolation, .certificate = MakeCertificate()};
    }
    Answer answer{.status = Status::kMatching};
    for (const AVertex a : h_.a_vertices()) answer.matching.Add(h_.edge(matched_by_[a]));
    return answer;
  }

 private:
  // Section 3.2, the main loop. True once the root is matched, false at the stop.
  bool Augment(AVertex root) {
    layers_[0].y = {root};
    Report(StepKind::kRoot);
    while (true) {
      Layer& layer = PushLayer();
      BuildLayer(layer);
      Report(StepKind::kBuild, layer.x);
      if (layer.x.size() <= p_.delta * layer.y_below) {
        Report(StepKind::kStop);
        return false;
      }
      while (IsCollapsible()) {
        Collapse();
        if (l_ == 0) return true;
        SuperposedBuild();
      }
    }
  }

  // Section 3.1: gives A(Y_{l-1}) addable edges until none is left, and puts them and their
  // blockers in `build`. One pass is enough, since no edge becomes addable as the layer grows.
  void BuildLayer(Build& build) {
    std::vector<AVertex>& parents = layers_[l_ - 1].y;
    if (!std::ranges::is_sorted(parents)) std::ranges::sort(parents);
    for (const AVertex a : parents) {
      Prefetch(a);
      std::uint32_t& degree = degree_[a];
      for (const EdgeId e : h_.edges_of(a)) {
        if (degree >= p_.U) break;
        if (MeetsTree(e)) continue;
        build.x.push_back(e);
        ++degree;
        for (const BVertex b : h_.bs(e)) {
          BState& vertex = b_[b];
          const AVertex blocker = vertex.owner;
          vertex.in_x = true;
          if (in_y_[blocker]) continue;
          in_y_[blocker] = blocker != kNoVertex;
          build.y.push_back(blocker);
        }
      }
    }
    // Unmatched vertices were listed too, to save a branch on each.
    KeepIf(build.y, [](AVertex blocker) { return blocker != kNoVertex; });
  }

  // Whether more than mu |X_l| edges of X_l are immediately addable. Leaves them in addable_.
  bool IsCollapsible() {
    addable_ = top().x;
    KeepIf(addable_, [&](EdgeId e) { return IsImmediatelyAddable(e); });
    return addable_.size() > p_.mu * top().x.size();
  }

  // Collapse steps (a) and (b): discards L_l, and swaps in its immediately addable edges.
  void Collapse() {
    // Each A vertex takes its lowest such edge.
    std::ranges::sort(addable_, {}, [&](EdgeId e) { return std::pair(h_.a(e), e); });
    const auto same_a = [&](EdgeId e, EdgeId f) { return h_.a(e) == h_.a(f); };
    addable_.erase(std::unique(addable_.begin(), addable_.end(), same_a), addable_.end());

    RemoveFromTree(top());
    --l_;
    for (const EdgeId e : addable_) Swap(e);
    KeepIf(top().y, [&](AVertex a) { return in_y_[a]; });
    Report(StepKind::kCollapse, addable_);
  }

  // Collapse step (c): keeps the new edges only if they grow X_l by a factor 1 + mu.
  void SuperposedBuild() {
    Layer& layer = top();
    Clear(added_.x, added_.y, layer.remembered_x, layer.remembered_y);
    BuildLayer(added_);
    if (added_.x.size() >= p_.mu * layer.x.size()) {
      Append(layer.x, added_.x);
      Append(layer.y, added_.y);
      Report(StepKind::kExtend, added_.x);
    } else {
      RemoveFromTree(added_);
      layer.remembered_x = added_.x;
      for (const AVertex a : added_.y) layer.remembered_y.push_back(matched_by_[a]);
      Report(StepKind::kDrop, added_.x);
    }
  }

  // The swapping operation of section 2. The root has no edge to give up.
  void Swap(EdgeId e) {
    const AVertex a = h_.a(e);
    if (const EdgeId f = matched_by_[a]; f != kNoEdge) {
      for (const BVertex b : h_.bs(f)) b_[b].owner = kNoVertex;
    }
    for (const BVertex b : h_.bs(e)) b_[b].owner = a;
    matched_by_[a] = e;
    in_y_[a] = false;
  }

  // The set S of Lemma 4.5 and the hitting set of Claim 4.6. The top layer is the one too small.
  Certificate MakeCertificate() const {
    std::vector<AVertex> s;
    std::vector<AVertex> in_remembered_build;
    std::vector<BVertex> t;
    for (std::size_t i = 1; i <= l_; ++i) {
      const Layer& layer = layers_[i];
      Append(s, layers_[i - 1].y);
      for (const EdgeId e : layer.remembered_x) in_remembered_build.push_back(h_.a(e));
      for (const auto* edges : {&layer.x, &layer.remembered_x, &layer.remembered_y}) {
        for (const EdgeId e : *edges) Append(t, h_.bs(e));
      }
      for (const AVertex a : layer.y) Append(t, h_.bs(matched_by_[a]));
    }
    std::ranges::sort(in_remembered_build);
    std::erase_if(s, [&](AVertex a) {
      return degree_[a] >= p_.U || std::ranges::binary_search(in_remembered_build, a);
    });
    std::ranges::sort(s);
    std::ranges::sort(t);
    t.erase(std::unique(t.begin(), t.end()), t.end());
    return {std::move(s), std::move(t)};
  }

  // Discarded layers stay in layers_, so that their memory is used again.
  Layer& PushLayer() {
    const std::size_t y_below = top().y_below + top().y.size();
    if (++l_ == layers_.size()) layers_.emplace_back();
    Layer& layer = top();
    Clear(layer.x, layer.y, layer.remembered_x, layer.remembered_y);
    layer.y_below = y_below;
    return layer;
  }

  Layer& top() { return layers_[l_]; }

  // Whether e meets B(X_{<=l} u Y_{<=l}). Here and below, leaving the loop early would cost more in
  // mispredicted branches than it saves.
  bool MeetsTree(EdgeId e) const {
    bool meets = false;
    for (const BVertex b : h_.bs(e)) {
      const BState vertex = b_[b];
      meets |= vertex.in_x | in_y_[vertex.owner];
    }
    return meets;
  }

  bool IsImmediatelyAddable(EdgeId e) const {
    bool blocked = false;
    for (const BVertex b : h_.bs(e)) blocked |= b_[b].owner != kNoVertex;
    return !blocked;
  }

  void RemoveFromTree(const Build& build) {
    for (const EdgeId e : build.x) {
      --degree_[h_.a(e)];
      for (const BVertex b : h_.bs(e)) b_[b].in_x = false;
    }
    for (const AVertex a : build.y) in_y_[a] = false;
  }

  void Prefetch(AVertex a) const {
    for (const EdgeId e : h_.edges_of(a)) {
      for (const BVertex b : h_.bs(e)) b_.Prefetch(b);
    }
  }

  void Report(StepKind kind, std::span<const EdgeId> edges = {}) {
    if (!observer_) return;
    step_.kind = kind;
    step_.root = kind == StepKind::kRoot ? layers_[0].y[0] : kNoVertex;
    step_.edges.assign(edges.begin(), edges.end());
    observer_(step_);
  }

  const Hypergraph& h_;
  const Parameters p_;
  const StepObserver& observer_;

  // The matching M.
  VertexMap<AVertex, EdgeId> matched_by_;
  VertexMap<BVertex, BState> b_;

  // The alternating tree (L_0, ..., L_l) of Definition 2.4.
  std::vector<Layer> layers_ = {Layer{}};
  std::size_t l_ = 0;
  VertexMap<AVertex, std::uint32_t> degree_;  // the vertex's edges in X_{<=l}
  VertexMap<AVertex, bool> in_y_;             // its edge of M is in Y_{<=l}

  // Buffers, kept for their memory.
  Build added_;
  std::vector<EdgeId> addable_;
  Step step_;
};

}  // namespace

Answer RunAlgorithm(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  return Solver(h, epsilon, observer).Run();
}

}  // namespace hypermatch
