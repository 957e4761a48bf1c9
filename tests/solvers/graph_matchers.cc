#include "tests/solvers/graph_matchers.h"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <limits>
#include <set>
#include <utility>

namespace hypermatch::variants {
namespace {

using enum Slip;
using Vertex = std::uint32_t;

// Depth-first search for an augmenting path. It follows an edge if `may_follow(a, b)`, and calls
// `gives_up(a)` for a vertex that leads nowhere.
template <class MayFollow, class GivesUp>
bool Augment(Matcher& m, Vertex root, const MayFollow& may_follow, const GivesUp& gives_up) {
  // Each vertex of the path, and how many of its edges have been tried.
  std::vector<std::pair<Vertex, std::size_t>> path = {{root, 0}};
  while (!path.empty()) {
    m.budget.Step();
    auto& [a, tried] = path.back();
    const std::size_t degree = m.bs_of[a].size() % (m.Makes(kShortDegree) ? 65'536 : kMaxEdges + 1);
    if (tried == degree || (m.Makes(kDepthLimit) && path.size() > 1000)) {
      gives_up(a);
      path.pop_back();
      continue;
    }
    const Vertex b = m.bs_of[a][tried++];
    if (!may_follow(a, b)) continue;
    if (m.mate_of_b[b] > (m.Makes(kZeroIsFree) ? 1U : 0U)) {
      path.emplace_back(m.mate_of_b[b], 0);
      continue;
    }
    for (const auto& [on_path, edges] : path) m.Pair(on_path, m.bs_of[on_path][edges - 1]);
    return true;
  }
  return false;
}

// Not inlined into itself, so that each step takes a frame as it would at any optimisation level.
[[gnu::noinline]] bool Rematch(Matcher& m, Numbers& seen_from, Vertex root, Vertex a) {
  for (const Vertex b : m.bs_of[a]) {
    if (std::exchange(seen_from[b], root) == root) continue;
    if (m.mate_of_b[b] != 0 && !Rematch(m, seen_from, root, m.mate_of_b[b])) continue;
    m.Pair(a, b);
    return true;
  }
  return false;
}

// The phases of Hopcroft-Karp. Level 0 is the unmatched A vertices, and "vertex" 0, the mate of
// every unmatched B vertex, has the level at which the shortest augmenting paths end.
class Phases {
 public:
  explicit Phases(Matcher& m) : m_(m) {}

  void Run(bool (Phases::*search)(Vertex)) {
    for (std::uint64_t done = 0; SetLevels(); ++done) {
      if (m_.Makes(kPhaseLimit) && done * done > m_.num_a) return;
      if (m_.Makes(kTwoPhases) && done == 2) return;
      if (!m_.Makes(kDeadForGood)) dead_.assign(m_.num_a + 1, false);
      bool gained = false;
      for (Vertex root = 1; root <= m_.num_a && !(gained && m_.Makes(kOnePathAPhase)); ++root) {
        if (level_[root] == 0 && (this->*search)(root)) gained = true;
      }
      if (!gained) return;
    }
  }

  bool SearchEdgeByEdge(Vertex root) {
    const auto may_follow = [&](Vertex a, Vertex b) { return LeadsOn(a, b); };
    return Augment(m_, root, may_follow, [&](Vertex a) { Bury(a); });
  }

  bool SearchByStack(Vertex root) {
    std::size_t size = 0;
    const auto push = [&](Vertex a) {
      if (size == stack_.size() && !m_.Makes(kFixedStack)) stack_.resize(2 * size);
      stack_.at(size++) = a;
    };
    push(root);
    while (size > 0) {
      Vertex a = stack_[--size];
      if (dead_[a]) continue;
      Bury(a);
      for (Vertex b : m_.bs_of[a]) {
        m_.budget.Step();
        if (!LeadsOn(a, b)) continue;
        if (m_.mate_of_b[b] != 0) {
          parent_[m_.mate_of_b[b]] = a;
          push(m_.mate_of_b[b]);
          continue;
        }
        for (; b != 0; a = parent_[a]) {
          const Vertex given_up = m_.mate_of_a[a];
          m_.Pair(a, b);
          b = given_up;
        }
        return true;
      }
    }
    return false;
  }

 private:
  bool SetLevels() {
    const std::uint32_t infinity = m_.num_a + (m_.Makes(kLowInfinity) ? 0 : 1);
    level_.assign(m_.num_a + 1, infinity);
    Numbers queue;
    for (Vertex a = 1; a <= m_.num_a; ++a) {
      m_.budget.Step();
      if (m_.mate_of_a[a] != 0 || (m_.Makes(kFirstRootOnly) && !queue.empty())) continue;
      level_[a] = 0;
      queue.push_back(a);
    }
    for (std::size_t i = 0; i < queue.size() && level_[queue[i]] < level_[0]; ++i) {
      for (const Vertex b : m_.bs_of[queue[i]]) {
        m_.budget.Step();
        const Vertex next = m_.mate_of_b[b];
        if (level_[next] != infinity) continue;
        level_[next] = level_[queue[i]] + 1;
        queue.push_back(next);
      }
    }
    return level_[0] != infinity;
  }

  bool LeadsOn(Vertex a, Vertex b) const {
    const Vertex next = m_.mate_of_b[b];
    return level_[next] == level_[a] + 1 && !dead_[next];
  }
  void Bury(Vertex a) { dead_[a] = !m_.Makes(kNoDeadEnds); }

  Matcher& m_;
  Numbers level_;
  std::vector<bool> dead_ = std::vector<bool>(m_.num_a + 1);
  Numbers parent_ = Numbers(m_.num_a + 1);
  Numbers stack_ = Numbers(m_.num_a + 1);
};

// Each B vertex's distance from an unmatched one along alternating paths, or `unreached`.
Numbers Distances(Matcher& m, std::uint32_t unreached) {
  constexpr std::uint32_t kUnseen = std::numeric_limits<std::uint32_t>::max();
  Numbers distance(m.num_b + 1, kUnseen);
  Numbers queue;
  for (Vertex b = 1; b <= m.num_b; ++b) {
    if (m.mate_of_b[b] != 0) continue;
    distance[b] = 0;
    queue.push_back(b);
  }
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Vertex a : m.as_of[queue[i]]) {
      m.budget.Step();
      const Vertex next = m.mate_of_a[a];
      if (next == 0 || distance[next] != kUnseen) continue;
      distance[next] = distance[queue[i]] + 2;
      queue.push_back(next);
    }
  }
  std::ranges::replace(distance, kUnseen, unreached);
  return distance;
}

// The heuristic of Karp and Sipser. B vertex b is vertex |A| + b here.
class Peeling {
 public:
  explicit Peeling(Matcher& m) : m_(m), neighbours_(m.bs_of) {
    for (Numbers& bs : neighbours_) {
      for (Vertex& b : bs) b += m.num_a;
    }
    neighbours_.insert(neighbours_.end(), m.as_of.begin() + 1, m.as_of.end());
    for (const Numbers& all : neighbours_) {
      const std::size_t degree =
          m.Makes(kCountsCopiesOnce) ? std::set(all.begin(), all.end()).size() : all.size();
      degree_.push_back(static_cast<std::uint32_t>(m.Makes(kByteDegree) ? degree % 256 : degree));
      if (degree_.back() == 1) forced_.push_back(static_cast<Vertex>(degree_.size() - 1));
    }
    matched_.resize(neighbours_.size());
  }

  void Run() {
    MatchForced(true);
    for (Vertex a = 1; a <= m_.num_a; ++a) {
      if (!matched_[a] && Choice(a) < neighbours_[a].size()) Match(a, false);
      MatchForced(m_.Makes(kForcedAfterGuess));
    }
  }

 private:
  // The place of the first unmatched neighbour, or the end.
  std::size_t Choice(Vertex v) const {
    std::size_t i = 0;
    while (i < neighbours_[v].size() && matched_[neighbours_[v][i]]) ++i;
    return i;
  }

  void MatchForced(bool for_good) {
    for (; !forced_.empty(); forced_.pop_front()) {
      const Vertex v = forced_.front();
      if (matched_[v]) continue;
      if (m_.Makes(kStaleQueue) || Choice(v) < neighbours_[v].size()) Match(v, for_good);
    }
  }

  void Match(Vertex v, bool for_good) {
    const Vertex mate = neighbours_[v].at(Choice(v));
    const auto [a, b] = std::minmax(v, mate);
    m_.Pair(a, b - m_.num_a);
    // No augmenting path passes a vertex that has no edges.
    if (for_good) m_.bs_of[a].clear();
    matched_[a] = matched_[b] = true;
    for (const Vertex end : {a, b}) {
      for (const Vertex neighbour : neighbours_[end]) {
        if (--degree_[neighbour] == 1) forced_.push_back(neighbour);
      }
    }
  }

  Matcher& m_;
  std::vector<Numbers> neighbours_;
  Numbers degree_;
  std::vector<bool> matched_;
  std::deque<Vertex> forced_;
};

}  // namespace

Matcher::Matcher(const Hypergraph& h, Slip its_slip, Budget& its_budget)
    : slip(its_slip),
      budget(its_budget),
      num_a(h.num_a()),
      num_b(h.num_b()),
      bs_of(num_a + 1),
      as_of(num_b + 1),
      mate_of_a(num_a + 1),
      mate_of_b(num_b + 1) {
  for (const Edge edge : h.edges()) {
    bs_of[Number(edge.a)].push_back(Number(edge.bs[0]));
    as_of[Number(edge.bs[0])].push_back(Number(edge.a));
  }
}

Answer Matcher::ToAnswer() const {
  Answer answer{Status::kMaximum, {}, cover};
  for (Vertex a = 1; a <= num_a; ++a) {
    const BVertex b{mate_of_a[a]};
    if (Number(b) != 0) answer.matching.Add({AVertex{a}, {&b, 1}});
  }
  return answer;
}

void Kuhn(Matcher& m) {
  Numbers marks((m.Makes(kSquare) ? m.num_a : m.num_b) + 1);
  const std::uint32_t roots = m.Makes(kSmallerSide) ? std::min(m.num_a, m.num_b) : m.num_a;
  for (Vertex root = 1; root <= roots; ++root) {
    const std::uint32_t mark = m.Makes(kMarksKept) ? 1 : m.Makes(kByteMarks) ? root % 256 : root;
    const auto may_follow = [&](Vertex, Vertex b) {
      return std::exchange(marks.at(b), mark) != mark;
    };
    const auto gives_up = [&](Vertex a) {
      if (m.Makes(kUnmarks)) marks[m.mate_of_a[a]] = 0;
    };
    if (!Augment(m, root, may_follow, gives_up) && m.Makes(kStopsAtFailure)) return;
  }
}

void RecursiveKuhn(Matcher& m) {
  Numbers seen_from(m.num_b + 1);
  for (Vertex root = 1; root <= m.num_a; ++root) Rematch(m, seen_from, root, root);
}

void PhasedKuhn(Matcher& m) {
  const auto is_free = [&](Vertex b) { return m.mate_of_b[b] == 0; };
  for (Vertex a = 1; a <= m.num_a; ++a) {
    const auto b = std::ranges::find_if(m.bs_of[a], is_free);
    if (b != m.bs_of[a].end()) m.Pair(a, *b);
  }
  // A matched B vertex stays so, and the look at an A vertex goes on where it ended.
  std::vector<std::size_t> looked(m.num_a + 1);
  const auto has_free = [&](Vertex a) {
    while (looked[a] < m.bs_of[a].size() && !is_free(m.bs_of[a][looked[a]])) ++looked[a];
    return looked[a] < m.bs_of[a].size();
  };
  for (bool gained = true; std::exchange(gained, false);) {
    std::vector<char> marked(m.num_b + 1);
    const auto may_follow = [&](Vertex a, Vertex b) {
      return has_free(a) ? is_free(b) : std::exchange(marked[b], 1) == 0;
    };
    for (Vertex root = 1; root <= m.num_a; ++root) {
      if (m.mate_of_a[root] == 0 && Augment(m, root, may_follow, [](Vertex) {})) gained = true;
    }
  }
}

void HopcroftKarp(Matcher& m) { Phases(m).Run(&Phases::SearchEdgeByEdge); }

void StackHopcroftKarp(Matcher& m) { Phases(m).Run(&Phases::SearchByStack); }

// A label never exceeds its vertex's distance, so one at the limit leads to no unmatched vertex.
void PushRelabel(Matcher& m) {
  const std::uint32_t limit = std::min(m.num_a, m.num_b) * (m.Makes(kLowLimit) ? 1 : 2);
  Numbers label(m.num_b + 1);
  std::deque<Vertex> active;
  for (Vertex a = 1; a <= m.num_a; ++a) active.push_back(a);
  for (std::uint64_t turn = 1; !active.empty(); ++turn, active.pop_front()) {
    if (turn % (m.num_a + m.num_b) == 0 && !m.Makes(kNoGlobalRelabel)) {
      label = Distances(m, m.Makes(kUnreachedIsZero) ? 0 : limit);
    }
    const Vertex a = active.front();
    if (m.bs_of[a].empty() && !m.Makes(kEmptyRow)) continue;
    Vertex lowest = m.bs_of[a].at(0);
    for (const Vertex b : m.bs_of[a]) {
      m.budget.Step();
      if (label[b] < label[lowest]) lowest = b;
    }
    if (label[lowest] >= limit && !m.Makes(kNoLimit)) continue;
    const Vertex evicted = m.mate_of_b[lowest];
    m.Pair(a, lowest);
    label[lowest] += 2;
    if (!m.Makes(kStaleMate)) m.mate_of_a[evicted] = 0;
    if (evicted != 0 && !m.Makes(kEvictedIsLost)) active.push_back(evicted);
  }
}

void KarpSipser(Matcher& m) {
  Peeling(m).Run();
  if (!m.Makes(kHeuristicOnly)) HopcroftKarp(m);
}

// S and T are what alternating paths reach from the unmatched A vertices.
void Konig(Matcher& m) {
  HopcroftKarp(m);
  std::set<AVertex> s;
  std::set<BVertex> t;
  Numbers layer;
  const auto reach = [&](Vertex a) {
    if (s.insert(AVertex{a}).second) layer.push_back(a);
  };
  for (Vertex a = 1; a <= m.num_a && !(m.Makes(kOneRoot) && !s.empty()); ++a) {
    if (m.mate_of_a[a] == 0 && !(m.Makes(kSkipsIsolated) && m.bs_of[a].empty())) reach(a);
  }
  const std::uint32_t layers = m.Makes(kNoSearch) ? 0 : m.Makes(kShallow) ? 500 : m.num_a;
  for (std::uint32_t depth = 0; depth < layers && !layer.empty(); ++depth) {
    for (const Vertex a : std::exchange(layer, {})) {
      for (const Vertex b : m.bs_of[a]) {
        if (!t.insert(BVertex{b}).second) continue;
        for (const Vertex next : m.as_of[b]) {
          if (next == m.mate_of_b[b] || m.Makes(kAnyEdge)) reach(next);
        }
      }
    }
  }
  m.cover = {{s.begin(), s.end()}, {t.begin(), t.end()}};
}

}  // namespace hypermatch::variants
