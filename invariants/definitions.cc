#include "invariants/definitions.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "invariants/distinct.h"

namespace hypermatch {
namespace {

using EdgeAt = VertexMap<BVertex, EdgeId>;

class Definitions {
 public:
  Definitions(const Hypergraph& h, const Constants& p, const Snapshot& now, const Fail& fail)
      : h_(h),
        p_(p),
        now_(now),
        fail_(fail),
        m_at_(h_.MapOverB<EdgeId>()),
        x_at_(h_.MapOverB<EdgeId>()),
        owner_(h_.MapOverB<Owner>()),
        parent_in_(h_.MapOverA<std::size_t>()),
        degree_(h_.MapOverA<std::uint64_t>()) {}

  void CheckAll() {
    IsMatching();
    MatchedSetIsEarlierRoots();
    if (now_.has_tree) RootIsUnmatched();
    for (std::size_t i = 1; i <= now_.depth(); ++i) {
      XIsOutsideMatching(i);
      XIsDisjoint(i);
      YIsTheBlockingEdges(i);
      EachOfYMeetsOneOfX(i);
      ParentsAreInLayerBelow(i);
      IsDisjointFromLowerLayers(i);
      DegreesAreBounded(i);
    }
  }

 private:
  struct Owner {
    EdgeId edge;
    std::size_t layer;
  };

  // M has one edge for each matched A vertex, so only B vertices can clash. Fills m_at_.
  void IsMatching() {
    fail_.Ran(Check::kMatching);
    for (const AVertex a : now_.matched) {
      Occupy(m_at_, now_.edge_of[a], Check::kMatching, now_.depth(), "M");
    }
  }

  void MatchedSetIsEarlierRoots() const {
    fail_.Ran(Check::kMatchedSet);
    std::span<const AVertex> earlier = now_.roots;
    if (now_.has_tree) earlier = earlier.first(earlier.size() - 1);
    if (std::ranges::equal(now_.matched, earlier)) return;
    fail_(Check::kMatchedSet, now_.depth(), {},
          "A(M) is not the set of roots whose augmentations have ended");
  }

  void RootIsUnmatched() const {
    fail_.Ran(Check::kRootUnmatched);
    const EdgeId e = now_.edge_of[now_.roots.back()];
    if (e != kNoEdge) fail_(Check::kRootUnmatched, 0, {e}, "the root is matched");
  }

  void XIsOutsideMatching(std::size_t i) const {
    fail_.Ran(Check::kXOutsideMatching);
    for (const EdgeId e : X(i)) {
      if (now_.edge_of[h_.a(e)] != e) continue;
      fail_(Check::kXOutsideMatching, i, {e}, "the edge is in both X and M");
    }
  }

  // Leaves the edges of X_i, and no others, in x_at_.
  void XIsDisjoint(std::size_t i) {
    fail_.Ran(Check::kXDisjoint);
    for (const EdgeId e : X(i - 1)) {
      for (const BVertex b : h_.bs(e)) x_at_[b] = kNoEdge;
    }
    for (const EdgeId e : X(i)) Occupy(x_at_, e, Check::kXDisjoint, i, "X");
  }

  void YIsTheBlockingEdges(std::size_t i) const {
    fail_.Ran(Check::kYIsBlockers);
    const std::vector<EdgeId> blockers = EdgesMeeting(m_at_, X(i));
    std::vector<EdgeId> y = Y(i);
    std::ranges::sort(y);
    std::vector<EdgeId> wrong;
    std::ranges::set_symmetric_difference(blockers, y, std::back_inserter(wrong));
    if (!wrong.empty()) {
      fail_(Check::kYIsBlockers, i, wrong, "Y is not the set of blocking edges of X");
    }
  }

  void EachOfYMeetsOneOfX(std::size_t i) const {
    fail_.Ran(Check::kYMeetsOneEdge);
    for (const EdgeId& f : Y(i)) {
      std::vector<EdgeId> met = EdgesMeeting(x_at_, {&f, 1});
      if (met.size() == 1) continue;
      const std::string cause =
          fmt::format("edge {} of Y meets {} edges of X", fail_.Of(f), met.size());
      met.insert(met.begin(), f);
      fail_(Check::kYMeetsOneEdge, i, met, cause);
    }
  }

  void ParentsAreInLayerBelow(std::size_t i) {
    fail_.Ran(Check::kParentsInLayerBelow);
    for (const AVertex a : now_.Parents(h_, i)) parent_in_[a] = i;
    for (const EdgeId e : X(i)) {
      if (parent_in_[h_.a(e)] == i) continue;
      fail_(Check::kParentsInLayerBelow, i, {e},
            fmt::format("A vertex {} of X_{} is not in A(Y_{})", fail_.Of(h_.a(e)), i, i - 1));
    }
  }

  void IsDisjointFromLowerLayers(std::size_t i) {
    fail_.Ran(Check::kLayersDisjoint);
    for (const std::vector<EdgeId>& edges : {X(i), Y(i)}) {
      for (const EdgeId e : edges) {
        for (const BVertex b : h_.bs(e)) {
          const Owner other = std::exchange(owner_[b], {e, i});
          if (other.edge == kNoEdge || other.layer == i) continue;
          fail_(Check::kLayersDisjoint, i, {e, other.edge},
                fmt::format("B vertex {} is in L_{} too", fail_.Of(b), other.layer));
        }
      }
    }
  }

  void DegreesAreBounded(std::size_t i) {
    fail_.Ran(Check::kDegreeBound);
    for (const EdgeId e : X(i)) {
      if (++degree_[h_.a(e)] <= p_.U) continue;
      fail_(Check::kDegreeBound, i, {e},
            fmt::format("A vertex {} has more than U = {} edges in X", fail_.Of(h_.a(e)),
                        p_.U.str()));
    }
  }

  // Enters e in `at`, where no B vertex of it may be taken yet.
  void Occupy(EdgeAt& at, EdgeId e, Check check, std::size_t layer, const char* set) const {
    for (const BVertex b : h_.bs(e)) {
      const EdgeId other = std::exchange(at[b], e);
      if (other == kNoEdge) continue;
      fail_(check, layer, {e, other},
            fmt::format("two edges of {} share B vertex {}", set, fail_.Of(b)));
    }
  }

  // The edges of `at` that share a B vertex with any of `edges`, ascending.
  std::vector<EdgeId> EdgesMeeting(const EdgeAt& at, std::span<const EdgeId> edges) const {
    std::vector<EdgeId> met;
    for (const EdgeId e : edges) {
      for (const BVertex b : h_.bs(e)) {
        if (at[b] != kNoEdge) met.push_back(at[b]);
      }
    }
    return Distinct(std::move(met));
  }

  const std::vector<EdgeId>& X(std::size_t i) const { return now_.layers[i].x; }
  const std::vector<EdgeId>& Y(std::size_t i) const { return now_.layers[i].y; }

  const Hypergraph& h_;
  const Constants& p_;
  const Snapshot& now_;
  const Fail& fail_;
  EdgeAt m_at_;
  EdgeAt x_at_;
  VertexMap<BVertex, Owner> owner_;
  VertexMap<AVertex, std::size_t> parent_in_;
  VertexMap<AVertex, std::uint64_t> degree_;
};

}  // namespace

void CheckDefinitions(const Hypergraph& h, const Constants& p, const Snapshot& now,
                      const Fail& fail) {
  Definitions(h, p, now, fail).CheckAll();
}

}  // namespace hypermatch
