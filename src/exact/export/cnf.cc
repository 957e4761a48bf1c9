#include "src/exact/export/cnf.h"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "src/exact/sat/encoding.h"

namespace hypermatch {
namespace {

void WriteDimacs(const Hypergraph& h, const Cnf& cnf, const TextSink& out) {
  out("c Satisfiable exactly if there is a perfect matching.\n");
  out(fmt::format("c Variable N is edge N, for N up to {}.\n", h.num_edges()));
  out(fmt::format("p cnf {} {}\n", cnf.variables,
                  std::count(cnf.literals.begin(), cnf.literals.end(), 0)));
  for (const int literal : cnf.literals) out(literal == 0 ? "0\n" : std::to_string(literal) + ' ');
}

}  // namespace

void WriteCnf(const Hypergraph& h, const TextSink& out) { WriteDimacs(h, Encode(h), out); }

void WritePlainCnf(const Hypergraph& h, const TextSink& out) {
  Deadline never;
  WriteDimacs(h, Encode(h, {}, never), out);
}

}  // namespace hypermatch
