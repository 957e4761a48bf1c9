// A peer for exact covers: Knuth's Algorithm X on dancing links, which branches on the first item
// with the fewest options. It reads a DLX file that has only primary items and no comments, prints
// one cover, and proves nothing.
#include <cstdint>
#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

namespace {

using Index = std::uint32_t;

// Node 0 heads the ring of the items, and the nodes after it each head the ring of one item.
struct Node {
  Index left, right, up, down, item;
  Index count;  // of an item: its options; of any other node: the number of its option
};

class Matrix {
 public:
  explicit Matrix(std::istream& in) {
    std::unordered_map<std::string, Index> items;
    std::string line;
    for (Index option = 0; std::getline(in, line); ++option) {
      std::istringstream words(line);
      const Index first = option == 0 ? 0 : size();
      for (std::string word; words >> word;) {
        if (option == 0) items[word] = size();
        Add(first, items.at(word), option);
      }
    }
  }

  // It recurses once for each option of a cover, which is few in a benchmark.
  bool Search() {
    Index best = n_[0].right;
    if (best == 0) return true;
    for (Index i = best; i != 0; i = n_[i].right) {
      if (n_[i].count < n_[best].count) best = i;
    }
    Cover(best);
    for (Index row = n_[best].down; row != best; row = n_[row].down) {
      for (Index x = n_[row].right; x != row; x = n_[x].right) Cover(n_[x].item);
      if (Search()) {
        std::cout << n_[row].count << '\n';
        return true;
      }
      for (Index x = n_[row].left; x != row; x = n_[x].left) Uncover(n_[x].item);
    }
    Uncover(best);
    return false;
  }

 private:
  Index size() const { return static_cast<Index>(n_.size()); }

  void Add(Index first, Index item, Index option) {
    const Index x = size();
    n_.push_back({x, first, x, item, item, option});
    n_[x].left = n_[first].left;
    n_[x].up = n_[item].up;
    n_[n_[x].left].right = n_[first].left = n_[n_[x].up].down = n_[item].up = x;
    if (x != item) ++n_[item].count;
  }

  void Cover(Index item) {
    n_[n_[item].left].right = n_[item].right;
    n_[n_[item].right].left = n_[item].left;
    for (Index row = n_[item].down; row != item; row = n_[row].down) {
      for (Index x = n_[row].right; x != row; x = n_[x].right) {
        n_[n_[x].up].down = n_[x].down;
        n_[n_[x].down].up = n_[x].up;
        --n_[n_[x].item].count;
      }
    }
  }

  void Uncover(Index item) {
    for (Index row = n_[item].up; row != item; row = n_[row].up) {
      for (Index x = n_[row].left; x != row; x = n_[x].left) {
        n_[n_[x].up].down = n_[n_[x].down].up = x;
        ++n_[n_[x].item].count;
      }
    }
    n_[n_[item].left].right = n_[n_[item].right].left = item;
  }

  std::vector<Node> n_ = {Node{}};
};

}  // namespace

int main(int argc, char** argv) try {
  std::ifstream in(argc == 2 ? argv[1] : "");
  if (!in) throw std::invalid_argument("usage: dancing_links FILE");
  const bool found = Matrix(in).Search();
  return std::cout << (found ? "s COVER" : "s NO-COVER") << std::endl ? 0 : 2;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
