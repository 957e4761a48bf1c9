#include "src/solver/solver.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "src/model/parameters.h"

namespace hypermatch {
namespace {

using Edges = std::vector<EdgeId>;

// Edges X, and the edges Y of M that block them.
struct Build {
  Edges x;
  Edges y;
};

// Definition 2.3. L_0 has no edges: its Y_0 is the root, and counts as 1.
struct Layer : Build {
  std::size_t y_below = 0;  // |Y_{<=i-1}|
  Build remembered = {};    // the last dropped superposed build
};

class Solver {
 public:
  Solver(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer)
      : h_(h),
        p_(Parameters::For(h, epsilon)),
        observer_(observer),
        m_at_a_(h.MapOverA<EdgeId>()),
        m_at_b_(h.MapOverB<EdgeId>()),
        degree_(h.MapOverA<std::uint32_t>()),
        in_x_(h.MapOverB<bool>()),
        in_y_(h.MapOverE<bool>()) {}

  Answer Run() {
    for (const AVertex root : h_.a_vertices()) {
      if (!Augment(root)) return {.status = Status::kViolation, .certificate = MakeCertificate()};
    }
    Answer answer{.status = Status::kMatching};
    for (const AVertex a : h_.a_vertices()) answer.matching.Add(h_.edge(m_at_a_[a]));
    return answer;
  }

 private:
  // Section 3.2, the main loop. True once the root is matched, false at the stop.
  bool Augment(AVertex root) {
    root_ = root;
    Report({.kind = StepKind::kRoot, .root = root});
    while (true) {
      // The building phase.
      const std::size_t y_so_far = l() == 0 ? 1 : top().y_below + top().y.size();
      tree_.push_back({BuildLayer(l() + 1), y_so_far});
      Report({.kind = StepKind::kBuild, .edges = top().x});
      if (top().x.size() <= p_.delta * y_so_far) {
        Report({.kind = StepKind::kStop});
        return false;
      }
      // The collapse phase.
      while (true) {
        const Edges addable = ImmediatelyAddable();
        if (addable.size() <= p_.mu * top().x.size()) break;
        Collapse(addable);
        if (l() == 0) return true;
        SuperposedBuild();
      }
    }
  }

  // Section 3.1: gives A(Y_{i-1}) addable edges until none is left. Returns them and their
  // blockers, which now count as part of the tree. One pass is enough, since no edge becomes
  // addable as the layer grows.
  Build BuildLayer(std::size_t i) {
    Build added;
    for (const AVertex a : AOfY(i - 1)) {
      for (const EdgeId e : h_.edges_of(a)) {
        if (degree_[a] >= p_.U || MeetsTree(e)) continue;
        added.x.push_back(e);
        ++degree_[a];
        SetOnB(in_x_, e, true);
        for (const BVertex b : h_.bs(e)) {
          const EdgeId f = m_at_b_[b];
          if (f == kNoEdge || in_y_[f]) continue;
          added.y.push_back(f);
          in_y_[f] = true;
        }
      }
    }
    return added;
  }

  // Definition 2.2: the edges of X_l that no edge of M blocks.
  Edges ImmediatelyAddable() const {
    const auto is_matched = [&](BVertex b) { return m_at_b_[b] != kNoEdge; };
    Edges addable = tree_.back().x;
    std::erase_if(addable, [&](EdgeId e) { return std::ranges::any_of(h_.bs(e), is_matched); });
    return addable;
  }

  // Collapse steps (a) and (b): each A vertex that has an immediately addable edge in X_l swaps to
  // its lowest, and L_l is discarded.
  void Collapse(const Edges& addable) {
    std::map<AVertex, EdgeId> lowest;
    for (const EdgeId e : addable) {
      EdgeId& choice = lowest[h_.a(e)];
      if (choice == kNoEdge || e < choice) choice = e;
    }
    RemoveFromTree(top());
    tree_.pop_back();

    Edges entered;
    for (const auto& [a, e] : lowest) {
      Swap(a, e);
      entered.push_back(e);
    }
    std::erase_if(top().y, [&](EdgeId f) { return m_at_a_[h_.a(f)] != f; });
    Report({.kind = StepKind::kCollapse, .edges = std::move(entered)});
  }

  // Collapse step (c): keeps the new edges only if they grow X_l by a factor 1 + mu.
  void SuperposedBuild() {
    const Build added = BuildLayer(l());
    Layer& layer = top();
    if (added.x.size() >= p_.mu * layer.x.size()) {
      layer.x.insert(layer.x.end(), added.x.begin(), added.x.end());
      layer.y.insert(layer.y.end(), added.y.begin(), added.y.end());
      layer.remembered = {};
      Report({.kind = StepKind::kExtend, .edges = added.x});
    } else {
      RemoveFromTree(added);
      layer.remembered = added;
      Report({.kind = StepKind::kDrop, .edges = added.x});
    }
  }

  // The swapping operation of section 2: e replaces f in M, and f leaves Y. The root has no f.
  void Swap(AVertex a, EdgeId e) {
    if (const EdgeId f = m_at_a_[a]; f != kNoEdge) {
      SetOnB(m_at_b_, f, kNoEdge);
      in_y_[f] = false;
    }
    m_at_a_[a] = e;
    SetOnB(m_at_b_, e, e);
  }

  // The set S of Lemma 4.5 and the hitting set T of Claim 4.6. The top layer is the one too small.
  Certificate MakeCertificate() const {
    std::set<AVertex> s;
    std::set<BVertex> t;
    for (std::size_t i = 1; i <= l(); ++i) {
      const Layer& layer = tree_[i];
      for (const AVertex a : AOfY(i - 1)) {
        if (degree_[a] < p_.U) s.insert(a);
      }
      for (const EdgeId e : layer.remembered.x) s.erase(h_.a(e));
      for (const Edges& edges : {layer.x, layer.y, layer.remembered.x, layer.remembered.y}) {
        for (const EdgeId e : edges) t.insert(h_.bs(e).begin(), h_.bs(e).end());
      }
    }
    return {{s.begin(), s.end()}, {t.begin(), t.end()}};
  }

  // A(Y_i), ascending.
  std::vector<AVertex> AOfY(std::size_t i) const {
    if (i == 0) return {root_};
    std::vector<AVertex> vertices;
    for (const EdgeId f : tree_[i].y) vertices.push_back(h_.a(f));
    std::ranges::sort(vertices);
    return vertices;
  }

  // Whether e meets B(X_{<=l} u Y_{<=l}). Y is part of M, so only M's edge at b can bring b into
  // B(Y).
  bool MeetsTree(EdgeId e) const {
    return std::ranges::any_of(h_.bs(e), [&](BVertex b) { return in_x_[b] || in_y_[m_at_b_[b]]; });
  }

  void RemoveFromTree(const Build& build) {
    for (const EdgeId e : build.x) {
      --degree_[h_.a(e)];
      SetOnB(in_x_, e, false);
    }
    for (const EdgeId f : build.y) in_y_[f] = false;
  }

  // Gives `value` to each B vertex of e.
  template <class Value>
  void SetOnB(VertexMap<BVertex, Value>& map, EdgeId e, Value value) const {
    for (const BVertex b : h_.bs(e)) map[b] = value;
  }

  void Report(const Step& step) const {
    if (observer_) observer_(step);
  }

  std::size_t l() const { return tree_.size() - 1; }
  Layer& top() { return tree_.back(); }

  const Hypergraph& h_;
  const Parameters p_;
  const StepObserver& observer_;

  // The matching M: its edge at each vertex, or kNoEdge.
  VertexMap<AVertex, EdgeId> m_at_a_;
  VertexMap<BVertex, EdgeId> m_at_b_;

  // The alternating tree (L_0, ..., L_l) of Definition 2.4.
  AVertex root_ = kNoVertex;
  std::vector<Layer> tree_ = {Layer{}};
  VertexMap<AVertex, std::uint32_t> degree_;  // the vertex's edges in X_{<=l}
  VertexMap<BVertex, bool> in_x_;             // B(X_{<=l})
  VertexMap<EdgeId, bool> in_y_;              // Y_{<=l}
};

}  // namespace

Answer RunAlgorithm(const Hypergraph& h, Epsilon epsilon, const StepObserver& observer) {
  return Solver(h, epsilon, observer).Run();
}

}  // namespace hypermatch
