#include "tests/solvers/dancing_links.h"

#include <algorithm>
#include <cstdint>
#include <set>
#include <stdexcept>
#include <vector>

namespace hypermatch::variants {
namespace {

using enum Misstep;

// Node 0 heads the list of primary items. The items follow, and then the options.
class Links {
 public:
  Links(Misstep misstep, const CoverProblem& problem, const CoverSink& sink, Budget& budget)
      : misstep_(misstep), sink_(sink), budget_(budget), size_(problem.num_items() + 1) {
    std::size_t primary = Makes(kAllPrimary) ? problem.num_items() : problem.num_primary;
    if (Makes(kNoOptionsIsSolved) && problem.options.empty()) primary = 0;
    for (std::size_t i = 0; i <= problem.num_items(); ++i) nodes_.push_back({i, i, i, i, i, 0});

    std::set<std::set<std::size_t>> seen;
    for (std::size_t option = 0; option < problem.options.size(); ++option) {
      const std::vector<std::size_t>& items = problem.options[option];
      if (Makes(kMergesEqualOptions) && !seen.emplace(items.begin(), items.end()).second) continue;
      if (Makes(kFirstItemIsPrimary) && items[0] >= primary) continue;
      const std::size_t first = nodes_.size();
      for (const std::size_t item : items) {
        if (Makes(kSecondaryIgnored) && item >= primary) continue;
        if (Makes(kItemsInAWord) && item >= 64) continue;
        AppendToRow(AddNode(item + 1, option), first);
      }
    }
    while (Makes(kItemsFromOptions) && primary > 0 && size_[primary] == 0) --primary;
    for (std::size_t item = 1; item <= primary; ++item) AppendToRow(item, 0);
    max_levels_ = Makes(kLevelLimit) ? 100 : problem.num_items() + 1;
  }

  // True if it found a cover.
  bool Search(std::size_t level) {
    if (level >= max_levels_) throw std::length_error("too many levels");
    std::vector<std::size_t> items;  // to branch on
    Walk(0, &Node::right, [&](std::size_t item) {
      if (Makes(kSkipsEmptyItem) && size_[item] <= 0) return;
      if (items.empty() || Makes(kBranchesOnEveryItem))
        items.push_back(item);
      else if (SizeOf(item) < SizeOf(items[0]))
        items[0] = item;
    });
    if (items.empty()) {
      if (!Makes(kReportsStaleLevels) && !Makes(kKeepsFailedChoice)) chosen_.resize(level);
      sink_(chosen_);
      return true;
    }
    bool found = false;
    for (const std::size_t item : items) found = Branch(item, level) || found;
    return found;
  }

 private:
  struct Node {
    std::size_t left;
    std::size_t right;
    std::size_t up;
    std::size_t down;
    std::size_t item;
    std::size_t option;
  };

  bool Makes(Misstep misstep) const { return misstep_ == misstep; }

  std::int64_t SizeOf(std::size_t item) const {
    return Makes(kSizesInAByte) ? size_[item] % 256 : size_[item];
  }

  void AppendToRow(std::size_t node, std::size_t head) {
    nodes_[node].left = nodes_[head].left;
    nodes_[node].right = head;
    nodes_[nodes_[node].left].right = node;
    nodes_[head].left = node;
  }

  std::size_t AddNode(std::size_t item, std::size_t option) {
    const std::size_t node = nodes_.size();
    if (Makes(kOptionsInTwoBytes)) option %= 65536;
    nodes_.push_back({node, node, nodes_[item].up, item, item, option});
    nodes_[nodes_[item].up].down = node;
    nodes_[item].up = node;
    ++size_[item];
    return node;
  }

  // Visits the other nodes of a circular list.
  template <class Visit>
  void Walk(std::size_t start, std::size_t Node::*direction, const Visit& visit) {
    std::size_t length = 0;
    for (std::size_t i = nodes_[start].*direction; i != start; i = nodes_[i].*direction) {
      if (++length > nodes_.size()) throw std::runtime_error("a list has no end");
      budget_.Step();
      visit(i);
    }
  }

  void Cover(std::size_t item) {
    const Node head = nodes_[item];
    if (!Makes(kItemStaysListed)) {
      nodes_[head.left].right = head.right;
      if (!Makes(kItemHalfUnlinked)) nodes_[head.right].left = head.left;
    }
    Walk(item, &Node::down, [&](std::size_t row) {
      if (Makes(kLastOptionNotHidden) && nodes_[row].down == item) return;
      Walk(row, &Node::right, [&](std::size_t i) {
        if (Makes(kLastNodeNotHidden) && nodes_[i].right == row) return;
        nodes_[nodes_[i].up].down = nodes_[i].down;
        if (!Makes(kNodeHalfUnlinked)) nodes_[nodes_[i].down].up = nodes_[i].up;
        --size_[nodes_[i].item];
      });
    });
  }

  void Uncover(std::size_t item) {
    Walk(item, &Node::up, [&](std::size_t row) {
      Walk(row, &Node::left, [&](std::size_t i) {
        nodes_[nodes_[i].up].down = i;
        if (!Makes(kNodeHalfRelinked)) nodes_[nodes_[i].down].up = i;
        if (!Makes(kSizesNotRestored)) ++size_[nodes_[i].item];
      });
    });
    if (Makes(kItemNotRelinked)) return;
    nodes_[nodes_[item].left].right = item;
    if (!Makes(kItemHalfRelinked)) nodes_[nodes_[item].right].left = item;
  }

  bool Branch(std::size_t item, std::size_t level) {
    if (SizeOf(item) <= 0 && !Makes(kDeadEndNotUncovered)) return false;
    Cover(item);
    if (size_[item] == 0) return false;
    bool found = false;
    Walk(item, &Node::down, [&](std::size_t row) {
      if (found && Makes(kLeavesLevelAfterCover) && level > 0) return;
      if (found && Makes(kStopsAtFirst)) return;
      if (Makes(kSkipsLastOption) && size_[item] > 1 && nodes_[row].down == item) return;
      found = Try(row, level) || found;
    });
    if (!Makes(kChosenItemNotUncovered)) Uncover(item);
    return found;
  }

  bool Try(std::size_t row, std::size_t level) {
    if (Makes(kKeepsFailedChoice) || chosen_.size() <= level) chosen_.emplace_back();
    (Makes(kKeepsFailedChoice) ? chosen_.back() : chosen_.at(level)) = nodes_[row].option;
    Walk(row, &Node::right, [&](std::size_t i) {
      if (!Makes(kLastItemNotCovered) || nodes_[i].right != row) Cover(nodes_[i].item);
    });
    const bool found = Search(level + 1);
    if (found && Makes(kKeepsFailedChoice)) chosen_.pop_back();
    if (Makes(kOptionNotUncovered)) return found;
    Walk(row, Makes(kUncoversForward) ? &Node::right : &Node::left,
         [&](std::size_t i) { Uncover(nodes_[i].item); });
    return found;
  }

  const Misstep misstep_;
  const CoverSink& sink_;
  Budget& budget_;
  std::vector<Node> nodes_;
  std::vector<std::int64_t> size_;  // of each item
  ExactCover chosen_;
  std::size_t max_levels_ = 0;
};

CoverProblem AsProblem(const Hypergraph& h, Misstep misstep) {
  CoverProblem problem{h.num_a(), h.num_b()};
  for (const auto [a, bs] : h.edges()) {
    if (misstep == kOneWord && problem.options.size() == 64) break;
    std::vector<std::size_t>& option = problem.options.emplace_back();
    option.push_back(Number(a) - 1);
    for (const BVertex b : bs) {
      if (misstep != kFourItems || option.size() < 4) option.push_back(h.num_a() + Number(b) - 1);
    }
  }
  return problem;
}

// B is too small even for the smallest edges.
bool LacksRoom(const Hypergraph& h, Misstep misstep) {
  std::size_t smallest = h.rank() - 1;
  for (const Edge edge : h.edges()) smallest = std::min(smallest, edge.bs.size());
  const std::size_t needed = smallest * h.num_a();
  return needed > 0 && h.num_b() < needed + (misstep == kNeedsSpareVertex ? 1 : 0);
}

}  // namespace

void DanceLinks(Misstep misstep, const CoverProblem& problem, const CoverSink& sink) {
  Budget endless;
  Links(misstep, problem, sink, endless).Search(0);
}

Answer MatchByLinks(const Hypergraph& h, Misstep misstep, Budget& budget) {
  if (LacksRoom(h, misstep)) return {Status::kNoMatching};
  struct Found {
    ExactCover cover;
  };
  try {
    const CoverSink stop = [](const ExactCover& cover) { throw Found{cover}; };
    Links(misstep, AsProblem(h, misstep), stop, budget).Search(0);
    return {Status::kNoMatching};
  } catch (const Found& found) {
    if (misstep == kEmptyIsFailure && found.cover.empty()) return {Status::kNoMatching};
    // The level that finds nothing left to cover takes a place too.
    if (misstep == kNeedsSpareEdge && found.cover.size() == std::max(h.num_edges(), 1U)) {
      throw std::length_error("too many levels");
    }
    Answer answer{Status::kMatching};
    for (const std::size_t option : found.cover) {
      answer.matching.Add(h.edge(EdgeId{static_cast<std::uint32_t>(option + 1)}));
    }
    return answer;
  }
}

}  // namespace hypermatch::variants
