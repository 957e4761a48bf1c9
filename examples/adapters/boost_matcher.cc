// Boost.Graph's matcher, behind hypermatch's formats:
//   hypermatch conform --promise exact --max-rank 2 -- ./boost_matcher
#include <sys/resource.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

int main() try {
  // Boost recurses along an augmenting path, and the longest case overflows the default stack.
  if (rlimit stack{}; getrlimit(RLIMIT_STACK, &stack) == 0) {
    stack.rlim_cur = stack.rlim_max;
    setrlimit(RLIMIT_STACK, &stack);
  }

  // `conform` sends the header, and then one line for each edge. A saved failure has comments
  // first.
  std::string word;
  while ((std::cin >> std::ws).peek() == 'c') std::getline(std::cin, word);
  std::size_t num_a = 0, num_b = 0, num_edges = 0, rank = 0;
  if (!(std::cin >> word >> word >> num_a >> num_b >> num_edges >> rank) || rank != 2) {
    std::cerr << "expected `p hypermatch A B E 2`: use --max-rank 2\n";
    return 1;
  }

  // The file numbers each side from 1. Boost numbers A and then B, from 0.
  Graph graph(num_a + num_b);
  for (std::size_t a = 0, b = 0; std::cin >> word >> a >> b;) {
    boost::add_edge(a - 1, num_a + b - 1, graph);
  }
  std::vector<Graph::vertex_descriptor> mate(num_a + num_b);
  // Edmonds' algorithm from a first-fit matching. From Boost's default start, it takes quadratic
  // time on a long path.
  using Index = boost::property_map<Graph, boost::vertex_index_t>::type;
  boost::matching<Graph, Graph::vertex_descriptor*, Index, boost::edmonds_augmenting_path_finder,
                  boost::greedy_matching, boost::no_matching_verifier>(
      graph, mate.data(), get(boost::vertex_index, graph));

  if (boost::matching_size(graph, mate.data()) < num_a) {
    std::cout << "s NO-MATCHING\n";
    return 0;
  }
  std::cout << "s MATCHING\n";
  for (std::size_t a = 0; a < num_a; ++a) {
    std::cout << "m " << a + 1 << ' ' << mate[a] - num_a + 1 << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
