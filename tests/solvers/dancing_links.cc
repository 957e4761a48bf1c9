#include "tests/solvers/dancing_links.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace hypermatch::variants {
namespace {

using enum Misstep;

// Node 0 heads the list of primary items. The items follow, A before B, and then the options.
class Links {
 public:
  Links(const Hypergraph& h, Misstep misstep, Budget& budget)
      : h_(h), misstep_(misstep), budget_(budget) {
    const std::size_t items = h.num_a() + h.num_b();
    for (std::size_t i = 0; i <= items; ++i) {
      nodes_.push_back({i, i, i, i, i, kNoEdge});
      if (i > 0 && (i <= h.num_a() || Makes(kAllPrimary))) AppendToRow(i, 0);
    }
    size_.resize(items + 1);
    for (const EdgeId e : h.edge_ids()) {
      if (Makes(kOneWord) && Number(e) > 64) break;
      const std::size_t first = AddNode(Number(h.a(e)), e);
      if (Makes(kSecondaryIgnored)) continue;
      const std::size_t room = Makes(kFourItems) ? 3 : kMaxRank;
      for (const BVertex b : h.bs(e).first(std::min(room, h.bs(e).size())))
        AppendToRow(AddNode(h.num_a() + Number(b), e), first);
    }
    // The level that finds nothing left to cover takes a place too.
    const std::size_t levels =
        Makes(kNeedsSpareEdge) ? std::max(h.num_edges(), 1U) : h.num_edges() + 1;
    chosen_.resize(Makes(kLevelLimit) ? 100 : levels);
  }

  Answer Run() {
    if (LacksRoom() || !Search() || (Makes(kEmptyIsFailure) && level_ == 0)) {
      return {Status::kNoMatching};
    }
    Answer answer{Status::kMatching};
    for (std::size_t i = 0; i < level_; ++i) answer.matching.Add(h_.edge(chosen_[i]));
    return answer;
  }

 private:
  struct Node {
    std::size_t left;
    std::size_t right;
    std::size_t up;
    std::size_t down;
    std::size_t item;
    EdgeId edge;
  };

  bool Makes(Misstep misstep) const { return misstep_ == misstep; }

  void AppendToRow(std::size_t node, std::size_t head) {
    nodes_[node].left = nodes_[head].left;
    nodes_[node].right = head;
    nodes_[nodes_[head].left].right = node;
    nodes_[head].left = node;
  }

  std::size_t AddNode(std::size_t item, EdgeId e) {
    const std::size_t node = nodes_.size();
    nodes_.push_back({node, node, nodes_[item].up, item, item, e});
    nodes_[nodes_[item].up].down = node;
    nodes_[item].up = node;
    ++size_[item];
    return node;
  }

  // B is too small even for the smallest edges.
  bool LacksRoom() const {
    std::size_t smallest = h_.rank() - 1;
    for (const Edge edge : h_.edges()) smallest = std::min(smallest, edge.bs.size());
    const std::size_t needed = smallest * h_.num_a();
    return needed > 0 && h_.num_b() < needed + (Makes(kNeedsSpareVertex) ? 1 : 0);
  }

  // Visits the other nodes of a circular list.
  template <class Visit>
  void Walk(std::size_t start, std::size_t Node::*direction, const Visit& visit) {
    for (std::size_t i = nodes_[start].*direction; i != start; i = nodes_[i].*direction) {
      budget_.Step();
      visit(i);
    }
  }

  void Cover(std::size_t item) {
    nodes_[nodes_[item].left].right = nodes_[item].right;
    nodes_[nodes_[item].right].left = nodes_[item].left;
    Walk(item, &Node::down, [&](std::size_t option) {
      Walk(option, &Node::right, [&](std::size_t i) {
        nodes_[nodes_[i].up].down = nodes_[i].down;
        nodes_[nodes_[i].down].up = nodes_[i].up;
        --size_[nodes_[i].item];
      });
    });
  }

  void Uncover(std::size_t item) {
    Walk(item, &Node::up, [&](std::size_t option) {
      Walk(option, &Node::left, [&](std::size_t i) {
        nodes_[nodes_[i].up].down = nodes_[nodes_[i].down].up = i;
        if (!Makes(kSizesNotRestored)) ++size_[nodes_[i].item];
      });
    });
    nodes_[nodes_[item].left].right = nodes_[nodes_[item].right].left = item;
  }

  bool Search() {
    chosen_.at(level_) = kNoEdge;
    std::size_t item = 0;
    Walk(0, &Node::right, [&](std::size_t i) {
      if (Makes(kSkipsEmptyItem) && size_[i] == 0) return;
      if (item == 0 || size_[i] < size_[item]) item = i;
    });
    if (item == 0) return true;
    if (size_[item] <= 0) return false;
    Cover(item);
    for (std::size_t option = nodes_[item].down; option != item; option = nodes_[option].down) {
      budget_.Step();
      chosen_.at(level_++) = nodes_[option].edge;
      Walk(option, &Node::right, [&](std::size_t i) { Cover(nodes_[i].item); });
      if (Search()) return true;
      Walk(option, Makes(kUncoversForward) ? &Node::right : &Node::left,
           [&](std::size_t i) { Uncover(nodes_[i].item); });
      if (!Makes(kKeepsFailedChoice)) --level_;
    }
    Uncover(item);
    return false;
  }

  const Hypergraph& h_;
  const Misstep misstep_;
  Budget& budget_;
  std::vector<Node> nodes_;
  std::vector<std::int64_t> size_;  // of each item
  std::vector<EdgeId> chosen_;
  std::size_t level_ = 0;
};

}  // namespace

Answer DancingLinks(const Hypergraph& h, Misstep misstep, Budget& budget) {
  return Links(h, misstep, budget).Run();
}

}  // namespace hypermatch::variants
