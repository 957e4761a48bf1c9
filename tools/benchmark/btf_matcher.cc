// A peer for graphs: SuiteSparse's depth-first matcher, with hypermatch's own reader and writer.
#include <suitesparse/btf.h>

#include <cstddef>
#include <exception>
#include <iostream>
#include <vector>

#include "src/formats/answer.h"
#include "src/formats/native.h"

int main(int argc, char** argv) try {
  using namespace hypermatch;
  const Hypergraph h = ReadNative(ReadSource(argc > 1 ? argv[1] : "-"));
  // A column for each A vertex, and a row for each B vertex.
  std::vector<int> starts = {0};
  std::vector<int> rows;
  for (const AVertex a : h.a_vertices()) {
    for (const EdgeId e : h.edges_of(a)) rows.push_back(static_cast<int>(Number(h.bs(e)[0])) - 1);
    starts.push_back(static_cast<int>(rows.size()));
  }
  std::vector<int> column_of(h.num_b());
  std::vector<int> scratch(std::size_t{5} * h.num_a());
  double work = 0;
  btf_maxtrans(static_cast<int>(h.num_b()), static_cast<int>(h.num_a()), starts.data(), rows.data(),
               /*maxwork=*/0, &work, column_of.data(), scratch.data());

  Answer answer{.status = Status::kMaximum};
  for (const BVertex b : h.b_vertices()) {
    const int column = column_of[Number(b) - 1];
    if (column >= 0) answer.matching.Add({static_cast<AVertex>(column + 1), {&b, 1}});
  }
  return std::cout << WriteAnswer(answer) << std::flush ? 0 : 2;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
