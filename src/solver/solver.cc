#include "src/solver/solver.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "src/model/parameters.h"

namespace hypermatch {
namespace {

// Edges X and their blocking edges Y.
struct Build {
  std::vector<EdgeId> x;
  std::vector<EdgeId> y;
};

// Definition 2.3. L_0 has no edges: its Y_0 is the root, and counts as 1.
struct Layer : Build {
  Build remembered;         // the last dropped superposed build
  std::size_t y_below = 0;  // |Y_{<=i-1}|
};

void Clear(Build& build) {
  build.x.clear();
  build.y.clear();
}

void Append(std::vector<EdgeId>& to, const std::vector<EdgeId>& from) {
  to.insert(to.end(), from.begin(), from.end());
}

class Solver {
 public:
  Solver(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer)
      : h_(h),
        p_(Parameters::For(h, epsilon)),
        observer_(observer),
        a_(h.MapOverA<AState>()),
        b_(h.MapOverB<BState>()) {}

  Answer Run() {
    for (const AVertex root : h_.a_vertices()) {
      if (!Augment(root)) return {.status = Status::kViolation, .certificate = MakeCertificate()};
    }
    Answer answer{.status = Status::kMatching};
    for (const AVertex a : h_.a_vertices()) answer.matching.Add(h_.edge(a_[a].matched_by));
    return answer;
  }

 private:
  struct AState {
    EdgeId matched_by;
    std::uint32_t degree;  // its edges in X_{<=l}
  };
  struct BState {
    EdgeId matched_by;
    bool in_x;  // in B(X_{<=l})
    bool in_y;  // in B(Y_{<=l})
  };

  // Section 3.2, the main loop. True once the root is matched, false at the stop.
  bool Augment(AVertex root) {
    root_ = root;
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
    for (const AVertex a : Parents()) {
      for (const EdgeId e : h_.edges_of(a)) {
        if (a_[a].degree >= p_.U) break;
        if (MeetsTree(e)) continue;
        build.x.push_back(e);
        AddToX(e);
        for (const BVertex b : h_.bs(e)) {
          const EdgeId blocker = b_[b].matched_by;
          if (blocker == kNoEdge || b_[b].in_y) continue;
          build.y.push_back(blocker);
          MarkInY(blocker, true);
        }
      }
    }
  }

  // Whether more than mu |X_l| edges of X_l are immediately addable. Leaves them in addable_.
  bool IsCollapsible() {
    addable_.clear();
    for (const EdgeId e : top().x) {
      if (IsImmediatelyAddable(e)) addable_.push_back(e);
    }
    return addable_.size() > p_.mu * top().x.size();
  }

  // Collapse steps (a) and (b): discards L_l, and swaps in its immediately addable edges.
  void Collapse() {
    const auto key = [&](EdgeId e) { return std::pair(h_.a(e), e); };
    std::ranges::sort(addable_, {}, key);
    const auto surplus = std::ranges::unique(addable_, {}, [&](EdgeId e) { return h_.a(e); });
    addable_.erase(surplus.begin(), surplus.end());

    RemoveFromTree(top());
    --l_;
    for (const EdgeId e : addable_) Swap(e);
    std::erase_if(top().y, [&](EdgeId f) { return a_[h_.a(f)].matched_by != f; });
    Report(StepKind::kCollapse, addable_);
  }

  // Collapse step (c): keeps the new edges only if they grow X_l by a factor 1 + mu.
  void SuperposedBuild() {
    Layer& layer = top();
    Build& added = layer.remembered;
    Clear(added);
    BuildLayer(added);
    if (added.x.size() >= p_.mu * layer.x.size()) {
      Append(layer.x, added.x);
      Append(layer.y, added.y);
      Report(StepKind::kExtend, added.x);
      Clear(added);
    } else {
      RemoveFromTree(added);
      Report(StepKind::kDrop, added.x);
    }
  }

  // The swapping operation of section 2. The root has no edge to give up.
  void Swap(EdgeId e) {
    const EdgeId f = std::exchange(a_[h_.a(e)].matched_by, e);
    if (f != kNoEdge) {
      MarkInY(f, false);
      for (const BVertex b : h_.bs(f)) b_[b].matched_by = kNoEdge;
    }
    for (const BVertex b : h_.bs(e)) b_[b].matched_by = e;
  }

  // The set S of Lemma 4.5 and the hitting set of Claim 4.6. The top layer is the one too small.
  Certificate MakeCertificate() {
    std::vector<AVertex> in_tree = {root_};
    std::vector<AVertex> in_remembered_build;
    Certificate certificate;
    std::vector<BVertex>& t = certificate.t;
    for (std::size_t i = 1; i <= l_; ++i) {
      const Layer& layer = layers_[i];
      if (i < l_) {
        for (const EdgeId f : layer.y) in_tree.push_back(h_.a(f));
      }
      for (const EdgeId e : layer.remembered.x) in_remembered_build.push_back(h_.a(e));
      for (const auto* edges : {&layer.x, &layer.y, &layer.remembered.x, &layer.remembered.y}) {
        for (const EdgeId e : *edges) t.insert(t.end(), h_.bs(e).begin(), h_.bs(e).end());
      }
    }
    std::ranges::sort(in_tree);
    std::ranges::sort(in_remembered_build);
    for (const AVertex a : in_tree) {
      if (a_[a].degree < p_.U && !std::ranges::binary_search(in_remembered_build, a)) {
        certificate.s.push_back(a);
      }
    }
    std::ranges::sort(t);
    t.erase(std::unique(t.begin(), t.end()), t.end());
    return certificate;
  }

  // Discarded layers stay in layers_, so that their memory is used again.
  Layer& PushLayer() {
    const std::size_t y_below = l_ == 0 ? 1 : top().y_below + top().y.size();
    if (++l_ == layers_.size()) layers_.emplace_back();
    Clear(top());
    Clear(top().remembered);
    top().y_below = y_below;
    return top();
  }

  Layer& top() { return layers_[l_]; }

  // A(Y_{l-1}), ascending.
  const std::vector<AVertex>& Parents() {
    parents_.clear();
    if (l_ == 1) parents_.push_back(root_);
    for (const EdgeId f : layers_[l_ - 1].y) parents_.push_back(h_.a(f));
    std::ranges::sort(parents_);
    return parents_;
  }

  bool MeetsTree(EdgeId e) const {
    return std::ranges::any_of(h_.bs(e), [&](BVertex b) { return b_[b].in_x || b_[b].in_y; });
  }

  bool IsImmediatelyAddable(EdgeId e) const {
    return std::ranges::all_of(h_.bs(e), [&](BVertex b) { return b_[b].matched_by == kNoEdge; });
  }

  void AddToX(EdgeId e) {
    ++a_[h_.a(e)].degree;
    for (const BVertex b : h_.bs(e)) b_[b].in_x = true;
  }

  void MarkInY(EdgeId f, bool in_y) {
    for (const BVertex b : h_.bs(f)) b_[b].in_y = in_y;
  }

  void RemoveFromTree(const Build& build) {
    for (const EdgeId e : build.x) {
      --a_[h_.a(e)].degree;
      for (const BVertex b : h_.bs(e)) b_[b].in_x = false;
    }
    for (const EdgeId f : build.y) MarkInY(f, false);
  }

  void Report(StepKind kind, std::span<const EdgeId> edges = {}) {
    if (!observer_) return;
    step_.kind = kind;
    step_.root = kind == StepKind::kRoot ? root_ : AVertex{};
    step_.edges.assign(edges.begin(), edges.end());
    observer_(step_);
  }

  const Hypergraph& h_;
  const Parameters p_;
  const StepObserver& observer_;

  // The matching M and the alternating tree (L_0, ..., L_l) of Definition 2.4.
  VertexMap<AVertex, AState> a_;
  VertexMap<BVertex, BState> b_;
  AVertex root_{};
  std::vector<Layer> layers_ = {Layer{}};
  std::size_t l_ = 0;

  std::vector<AVertex> parents_;
  std::vector<EdgeId> addable_;
  Step step_;
};

}  // namespace

Answer RunAlgorithm(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  return Solver(h, epsilon, observer).Run();
}

}  // namespace hypermatch
