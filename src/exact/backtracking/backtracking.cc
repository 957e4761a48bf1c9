#include "src/exact/backtracking/backtracking.h"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "src/exact/backtracking/live_edges.h"
#include "src/exact/proof/proof_builder.h"

namespace hypermatch {
namespace {

using Vertex = LiveEdges::Vertex;
using Numbers = std::vector<std::uint32_t>;

constexpr Vertex kNone = UINT32_MAX;
constexpr std::uint64_t kWorkBetweenClocks = 1 << 16;
// Scans may look at this many vertices for each edge that the tournament has missed.
constexpr std::uint64_t kScanOfEdge = 128;

}  // namespace

class Backtracker::Search {
 public:
  // Writes the lemmas to `proof`, unless that is null.
  Search(const Subgraph& g, const Deductions& known, Deadline& deadline, ProofBuilder* proof)
      : deadline_(deadline),
        proof_(proof),
        edges_(g, known),
        open_(edges_.num_needy()),
        num_open_(edges_.num_needy()),
        clause_of_(edges_.num_needy()),
        least_(2 * std::size_t{edges_.num_needy()}, UINT64_MAX),
        removed_by_(std::size_t{g.whole().num_edges()} + 1),
        is_blamed_(edges_.num_needy()) {
    std::iota(open_.begin(), open_.end(), 0);
    place_in_open_ = open_;
    for (const Vertex v : open_) {
      SetRank(v, Rank(v));
      if (edges_.live(v) <= 1) NoteScarce(v);
    }
  }

  // Returns whether the search is over.
  bool Run(std::uint64_t work) {
    const std::uint64_t end = work_ + std::min(work, UINT64_MAX - work_);
    for (std::uint64_t next_clock = work_; work_ < end;) {
      if (work_ >= next_clock) {
        deadline_.Check();
        next_clock = work_ + kWorkBetweenClocks;
      }
      if (num_open_ == 0) return true;
      const Vertex v = MostConstrained();
      if (edges_.live(v) == 1) {
        Choose(edges_.edge(v, 0), v);
        continue;
      }
      Branch(v);
      while (nodes_[depth_ - 1].untried.empty()) {
        if (!Retreat()) return true;
      }
      std::vector<EdgeId>& untried = nodes_[depth_ - 1].untried;
      Choose(untried.back(), kNone);
      untried.pop_back();
    }
    return false;
  }

  // Once the search is over.
  std::optional<std::vector<EdgeId>> Matching() const {
    if (num_open_ != 0) return std::nullopt;
    std::vector<EdgeId> matching;
    matching.reserve(moves_.size());
    for (const Move& move : moves_) matching.push_back(move.edge);
    return matching;
  }

 private:
  // An edge of the partial matching. Elsewhere a move is known by its index in moves_.
  struct Move {
    EdgeId edge;
    Vertex forced_by;  // the vertex that had no other edge, or kNone for a choice
    std::uint32_t open_before;
    std::size_t removed_before;
  };

  // A vertex whose live edges are tried in turn. A dead end is one that has none.
  struct Node {
    Vertex vertex = kNone;        // kNone once it has turned out not to matter
    std::uint32_t move = 0;       // the one that tries an edge
    std::vector<EdgeId> untried;  // the next is last
    Numbers blamed;               // the earlier moves that made the tried edges fail
    Numbers lemmas;               // that say so
  };

  bool IsOpen(Vertex v) const { return place_in_open_[v] < num_open_; }
  std::uint64_t Rank(Vertex v) const { return std::uint64_t{edges_.live(v)} << 32 | v; }

  void NoteScarce(Vertex v) {
    if (!IsOpen(v)) return;
    if (edges_.live(v) == 0) starved_ = v;
    scarce_.push_back(v);
  }

  Vertex MostConstrained() {
    if (starved_ != kNone) return starved_;
    while (next_scarce_ < scarce_.size()) {
      if (const Vertex v = scarce_[next_scarce_++]; IsOpen(v)) return v;
    }
    // Where a move touches most vertices, a scan is cheaper than keeping them in order. So they are
    // put in order only once the scans have cost well more than that will.
    scanned_ += num_open_;
    if (scanned_ > kScanOfEdge * (stale_.size() + removed_.size() - num_ranked_)) {
      UpdateRanks();
      return static_cast<Vertex>(least_[1]);
    }
    std::uint64_t best = UINT64_MAX;
    for (const Vertex v : std::span(open_).first(num_open_)) best = std::min(best, Rank(v));
    work_ += num_open_;
    return static_cast<Vertex>(best);
  }

  void SetRank(Vertex v, std::uint64_t rank) {
    for (std::size_t at = least_.size() / 2 + v; at > 0 && least_[at] != rank; at /= 2) {
      least_[at] = rank;
      rank = std::min(rank, least_[at ^ 1]);
    }
  }

  void UpdateRanks() {
    for (; num_ranked_ < removed_.size(); ++num_ranked_) stale_.push_back(removed_[num_ranked_]);
    for (const EdgeId e : stale_) {
      for (const Vertex v : edges_.vertices(e)) {
        if (v < edges_.num_needy()) SetRank(v, IsOpen(v) ? Rank(v) : UINT64_MAX);
      }
      work_ += edges_.vertices(e).size();
    }
    stale_.clear();
    scanned_ = 0;
  }

  void Choose(EdgeId chosen, Vertex forced_by) {
    const auto move = static_cast<std::uint32_t>(moves_.size());
    moves_.push_back({chosen, forced_by, num_open_, removed_.size()});
    for (const Vertex v : edges_.vertices(chosen)) {
      if (v >= edges_.num_needy()) continue;
      const Vertex last = open_[--num_open_];
      std::swap(open_[place_in_open_[v]], open_[num_open_]);
      std::swap(place_in_open_[v], place_in_open_[last]);
    }
    for (const Vertex v : edges_.vertices(chosen)) {
      while (edges_.live(v) > 0) {
        const EdgeId e = edges_.edge(v, edges_.live(v) - 1);
        edges_.Remove(e, [this](Vertex scarce) { NoteScarce(scarce); });
        removed_.push_back(e);
        removed_by_[Number(e)] = move;
        work_ += edges_.vertices(e).size();
      }
    }
  }

  // Back to where no vertex was scarce.
  void UndoFrom(std::uint32_t move) {
    const std::size_t kept = moves_[move].removed_before;
    while (num_ranked_ > kept) stale_.push_back(removed_[--num_ranked_]);
    for (; removed_.size() > kept; removed_.pop_back()) edges_.Restore(removed_.back());
    num_open_ = moves_[move].open_before;
    moves_.resize(move);
    starved_ = kNone;
    scarce_.clear();
    next_scarce_ = 0;
  }

  void Branch(Vertex v) {
    if (depth_ == nodes_.size()) nodes_.emplace_back();
    Node& node = nodes_[depth_++];
    node.vertex = v;
    node.move = static_cast<std::uint32_t>(moves_.size());
    node.blamed.clear();
    node.lemmas.clear();
    for (std::uint32_t i = 0; i < edges_.live(v); ++i) node.untried.push_back(edges_.edge(v, i));
    std::sort(node.untried.rbegin(), node.untried.rend());
  }

  // Leaves the deepest node, all of whose edges have failed. Returns false if that was the root.
  bool Retreat() {
    const Node& node = nodes_[--depth_];
    Node* const parent = depth_ == 0 ? nullptr : &nodes_[depth_ - 1];
    Explain(node, parent == nullptr ? 0 : parent->move);
    const std::uint32_t lemma = proof_ == nullptr ? 0 : Record(*proof_, node);
    if (parent == nullptr) return false;
    UndoFrom(parent->move);
    if (std::erase(culprits_, parent->move) == 0) {
      parent->vertex = kNone;
      parent->untried.clear();
      parent->blamed.clear();
      parent->lemmas.clear();
    }
    parent->blamed.insert(parent->blamed.end(), culprits_.begin(), culprits_.end());
    parent->lemmas.push_back(lemma);
    return true;
  }

  // Finds the culprits of a node's failure, and the forced moves that lead from them to it. A move
  // that was forced since `first_move` is about to be undone, so what forced it is blamed instead.
  void Explain(const Node& node, std::uint32_t first_move) {
    Numbers& blamed = scratch_;
    blamed.clear();
    const auto blame = [&](std::uint32_t move) {
      if (std::exchange(is_blamed_[move], 1) == 0) blamed.push_back(move);
    };
    const auto blame_removals = [&](Vertex v, EdgeId but) {
      for (std::uint32_t i = edges_.live(v); i < edges_.degree(v); ++i) {
        if (const EdgeId e = edges_.edge(v, i); e != but) blame(removed_by_[Number(e)]);
      }
      work_ += edges_.degree(v);
    };
    for (const std::uint32_t move : node.blamed) blame(move);
    work_ += node.blamed.size();
    if (node.vertex != kNone) blame_removals(node.vertex, kNoEdge);
    culprits_.clear();
    derived_.clear();
    for (std::size_t done = 0; done < blamed.size();) {
      const std::uint32_t index = blamed[done++];
      const Move& move = moves_[index];
      const bool is_derived = move.forced_by != kNone && index >= first_move;
      (is_derived ? derived_ : culprits_).push_back(index);
      if (is_derived) blame_removals(move.forced_by, move.edge);
    }
    for (const std::uint32_t move : blamed) is_blamed_[move] = 0;
  }

  // Returns the number of the lemma that not all the culprits are in a perfect matching.
  std::uint32_t Record(ProofBuilder& proof, const Node& node) {
    if (node.vertex == kNone && derived_.empty()) return node.lemmas[0];
    std::ranges::sort(derived_);
    hints_.clear();
    for (const std::uint32_t move : derived_) {
      hints_.push_back(ClauseOf(proof, moves_[move].forced_by));
    }
    hints_.insert(hints_.end(), node.lemmas.begin(), node.lemmas.end());
    if (node.vertex != kNone) hints_.push_back(ClauseOf(proof, node.vertex));
    scratch_.clear();
    for (const std::uint32_t move : culprits_) scratch_.push_back(Number(moves_[move].edge));
    return proof.AddClause({.rule = ProofRule::kLemma, .negative = scratch_, .list = hints_});
  }

  // The number of the clause that `v` has one of its edges.
  std::uint32_t ClauseOf(ProofBuilder& proof, Vertex v) {
    if (clause_of_[v] != 0) return clause_of_[v];
    Numbers all(edges_.degree(v));
    for (std::uint32_t i = 0; i < edges_.degree(v); ++i) all[i] = Number(edges_.edge(v, i));
    std::ranges::sort(all);
    const ProofRule rule = v < edges_.num_a() ? ProofRule::kCoverA : ProofRule::kCoverB;
    clause_of_[v] = proof.AddClause({.rule = rule, .vertex = edges_.number(v), .positive = all});
    return clause_of_[v];
  }

  Deadline& deadline_;
  ProofBuilder* const proof_;
  LiveEdges edges_;
  std::uint64_t work_ = 0;

  // The needy vertices, with those that have no edge yet in front.
  std::vector<Vertex> open_;
  std::uint32_t num_open_;
  Numbers place_in_open_;
  Numbers clause_of_;
  // Open vertices that are down to one live edge, and one that has none.
  std::vector<Vertex> scarce_;
  std::size_t next_scarce_ = 0;
  Vertex starved_ = kNone;

  // A tournament of the ranks at the last update: node i has the lesser of nodes 2i and 2i + 1.
  // The edges removed then were `stale_` and the first `num_ranked_` of `removed_`.
  std::vector<std::uint64_t> least_;
  std::vector<EdgeId> stale_;
  std::size_t num_ranked_ = 0;
  std::uint64_t scanned_ = 0;  // vertices, since then

  Numbers removed_by_;  // by edge: the move, while it is removed
  std::vector<EdgeId> removed_;
  std::vector<Move> moves_;
  std::vector<Node> nodes_;  // those from depth_ on only keep their memory
  std::size_t depth_ = 0;

  std::vector<std::uint8_t> is_blamed_;  // by move; all 0 outside Explain
  Numbers culprits_;
  Numbers derived_;
  Numbers hints_;
  Numbers scratch_;
};

Backtracker::Backtracker(const Hypergraph& h, const Deductions& known, Deadline& deadline)
    : known_(known),
      deadline_(deadline),
      g_(h, known.ruled_out, deadline),
      search_(std::make_unique<Search>(g_, known, deadline, nullptr)) {}

Backtracker::~Backtracker() = default;

std::optional<Finding> Backtracker::Continue(std::uint64_t work) {
  if (!search_->Run(work)) return std::nullopt;
  if (auto matching = search_->Matching()) return Finding{.matching = std::move(matching)};
  // Lemmas would fill the memory in a long search that may end otherwise, so it is run again.
  search_.reset();
  ProofBuilder proof(known_.weighings);
  Search(g_, known_, deadline_, &proof).Run(UINT64_MAX);
  return Finding{.refutation = proof.Trimmed()};
}

}  // namespace hypermatch
