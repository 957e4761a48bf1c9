#include "proptests/proof_samples.h"

#include <algorithm>
#include <climits>
#include <cstdint>
#include <stdexcept>
#include <utility>

#include "src/exact/backtracking/backtracking.h"
#include "src/exact/counting/counting.h"
#include "src/exact/sat/encoding.h"
#include "src/exact/sat/sat.h"

namespace hypermatch {
namespace {

using Numbers = std::vector<std::uint32_t>;

template <class List>
std::uint32_t IndexIn(const List& list, Random& random) {
  return random.Below(static_cast<std::uint32_t>(list.size()));
}

void DamageNumber(std::uint32_t& number, Random& random) {
  number = random.Below(2) == 0 ? number + 1 - 2 * random.Below(2) : 1 + random.Below(number + 3);
}

void DamageList(Numbers& list, Random& random) {
  const std::uint32_t kind = list.empty() ? 0 : random.Below(3);
  if (kind == 0) list.push_back(1 + random.Below(8));
  if (kind == 1) list.erase(list.begin() + IndexIn(list, random));
  if (kind == 2) DamageNumber(list[IndexIn(list, random)], random);
}

// Throws std::invalid_argument if the damage leaves a step ill formed.
Proof TryDamage(const Proof& proof, Random& random) {
  std::vector<ProofStep> steps;
  for (std::size_t i = 0; i < proof.size(); ++i) steps.push_back(proof[i]);
  const auto victim = steps.begin() + IndexIn(steps, random);
  Numbers damaged;
  switch (const std::uint32_t kind = random.Below(10)) {
    case 0:
      steps.erase(victim);
      break;
    case 1:
      std::swap(*victim, steps[IndexIn(steps, random)]);
      break;
    case 2:
      victim->rule = static_cast<ProofRule>(random.Below(9));
      break;
    case 3:
      DamageNumber(random.Below(2) == 0 ? victim->number : victim->vertex, random);
      break;
    default:
      ProofStep::Numbers& list = kind < 6   ? victim->negative
                                 : kind < 8 ? victim->positive
                                            : victim->list;
      damaged.assign(list.begin(), list.end());
      DamageList(damaged, random);
      list = damaged;
  }
  Proof result;
  for (const ProofStep& step : steps) result.Add(step);
  return result;
}

}  // namespace

std::vector<Finding> FindingsOfEachFinder(const Hypergraph& h) {
  Deadline never;
  std::vector<Finding> findings;
  const auto keep = [&](std::optional<Finding> found) {
    if (!found) throw std::logic_error("a search with no limit did not end");
    findings.push_back(std::move(*found));
  };
  for (const Deductions& known : {Deductions{}, Count(h, {}, never)}) {
    if (known.impossible) {
      findings.push_back({.refutation = known.weighings});
      continue;
    }
    keep(Backtracker(h, known, never).Continue(UINT64_MAX));
    const Cnf cnf = Encode(h, known, never);
    keep(SatSearch(cnf, known.weighings, never).Continue(INT_MAX));
  }
  return findings;
}

Proof DamagedProof(const Proof& proof, Random& random) {
  for (;;) {
    try {
      if (Proof damaged = TryDamage(proof, random); damaged != proof) return damaged;
    } catch (const std::invalid_argument&) {
      continue;
    }
  }
}

Hypergraph Neighbour(const Hypergraph& h, Random& random) {
  const EdgeId victim{1 + random.Below(h.num_edges())};
  std::vector<BVertex> bs(h.bs(victim).begin(), h.bs(victim).end());
  bs.erase(bs.begin() + IndexIn(bs, random));
  const BVertex other{1 + random.Below(h.num_b() + 1)};
  if (bs.empty() || (random.Below(2) == 0 && std::ranges::count(bs, other) == 0)) {
    bs.push_back(other);
  }
  const bool replaces = random.Below(4) != 0;
  HypergraphBuilder builder(h.num_a(), h.num_b() + 1, h.rank());
  for (const EdgeId e : h.edge_ids()) {
    builder.AddEdge(h.a(e), replaces && e == victim ? bs : h.bs(e));
  }
  if (!replaces) builder.AddEdge(h.a(victim), bs);
  return builder.Build();
}

}  // namespace hypermatch
