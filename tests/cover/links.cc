#include "tests/cover/links.h"

#include <algorithm>
#include <cstdint>
#include <set>
#include <stdexcept>
#include <vector>

namespace hypermatch::variants {
namespace {

using enum Slip;

// Node 0 heads the list of primary items. The items follow, and then the options.
class Links {
 public:
  Links(Slip slip, const CoverProblem& problem, const CoverSink& sink)
      : slip_(slip), sink_(sink), size_(problem.num_items() + 1) {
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
    max_levels_ = Makes(kLevelLimit) ? 100 : problem.num_items();
  }

  // True if it found a cover.
  bool Search(std::size_t level) {
    if (level > max_levels_) throw std::length_error("too many levels");
    std::vector<std::size_t> items;
    Walk(0, &Node::right, [&](std::size_t item) {
      if (!Makes(kSkipsEmptyItem) || size_[item] > 0) items.push_back(item);
    });
    if (items.empty()) {
      if (!Makes(kReportsStaleLevels) && !Makes(kKeepsFailedChoice)) chosen_.resize(level);
      sink_(chosen_);
      return true;
    }
    const auto size = [&](std::size_t item) { return SizeOf(item); };
    if (!Makes(kBranchesOnEveryItem)) items = {std::ranges::min(items, {}, size)};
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

  bool Makes(Slip slip) const { return slip_ == slip; }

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

  const Slip slip_;
  const CoverSink& sink_;
  std::vector<Node> nodes_;
  std::vector<std::int64_t> size_;  // of each item
  ExactCover chosen_;
  std::size_t max_levels_ = 0;
};

}  // namespace

void DanceLinks(Slip slip, const CoverProblem& problem, const CoverSink& sink) {
  Links(slip, problem, sink).Search(0);
}

}  // namespace hypermatch::variants
