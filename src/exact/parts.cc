#include "src/exact/parts.h"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace hypermatch {
namespace {

using Numbers = std::vector<std::uint32_t>;

// The parts, with only their A vertices and their edges filled in.
std::vector<Part> Components(const Hypergraph& h, Deadline& deadline) {
  const std::size_t size = std::size_t{h.num_a()} + 1;
  boost::disjoint_sets_with_storage<> sets(size);
  auto first_user = h.MapOverB<std::uint32_t>();
  for (const auto [a, bs] : h.edges()) {
    deadline.Tick();
    for (const BVertex b : bs) {
      if (first_user[b] == 0) first_user[b] = Number(a);
      sets.union_set(first_user[b], Number(a));
    }
  }
  std::vector<bool> is_wide(size);
  for (const auto [a, bs] : h.edges()) {
    if (bs.size() > 1) is_wide[sets.find_set(Number(a))] = true;
  }

  std::vector<Part> parts;
  Numbers part_of_set(size);  // from 1; set 0 stands for all the graphs
  Numbers part_of(size);
  for (const AVertex a : h.a_vertices()) {
    const std::size_t set = sets.find_set(Number(a));
    std::uint32_t& part = part_of_set[is_wide[set] ? set : 0];
    if (part == 0) {
      parts.emplace_back();
      part = static_cast<std::uint32_t>(parts.size());
    }
    part_of[Number(a)] = part - 1;
    parts[part - 1].a.push_back(a);
  }
  for (const EdgeId e : h.edge_ids()) parts[part_of[Number(h.a(e))]].edges.push_back(e);
  return parts;
}

template <Id T>
void Lift(std::vector<T>& ids, const std::vector<T>& in_whole) {
  for (T& id : ids) id = in_whole.at(Number(id) - 1);
}

// The rest of the whole weighs nothing and needs nothing, so each step stays valid.
Proof LiftedProof(const Proof& proof, const Part& part, const Hypergraph& whole) {
  const auto variable = [&](std::uint32_t x) {
    const std::uint32_t edges = part.h.num_edges();
    return x <= edges ? Number(part.edges[x - 1]) : x - edges + whole.num_edges();
  };
  const auto variables = [&](ProofStep::Numbers xs, Numbers& lifted) {
    lifted.resize(xs.size());
    std::ranges::transform(xs, lifted.begin(), variable);
    return ProofStep::Numbers(lifted);
  };
  Proof lifted;
  Numbers negative;
  Numbers positive;
  Numbers list;
  for (std::size_t i = 0; i < proof.size(); ++i) {
    using enum ProofRule;
    ProofStep step = proof[i];
    step.negative = variables(step.negative, negative);
    step.positive = variables(step.positive, positive);
    if (step.rule == kCoverA || step.rule == kExclusionA) {
      step.vertex = Number(part.a.at(step.vertex - 1));
    } else if (step.rule == kCoverB || step.rule == kExclusionB) {
      step.vertex = Number(part.b.at(step.vertex - 1));
    } else if (step.rule == kVariable) {
      step.number = variable(step.number);
      step.list = variables(step.list, list);
    } else if (step.rule == kWeights) {
      list.assign(step.list.begin(), step.list.end());
      for (std::size_t j = 0; j < list.size(); j += 2) list[j] = Number(part.b.at(list[j] - 1));
      step.list = list;
    }
    lifted.Add(step);
  }
  return lifted;
}

}  // namespace

std::vector<Part> Split(const Hypergraph& whole, Deadline& deadline) {
  if (whole.is_graph()) return {};
  for (const AVertex a : whole.a_vertices()) {
    if (whole.edges_of(a).empty()) return {};
  }
  std::vector<Part> parts = Components(whole, deadline);
  if (parts.size() < 2) return {};

  auto a_in_part = whole.MapOverA<AVertex>();
  auto b_in_part = whole.MapOverB<BVertex>();
  std::vector<BVertex> bs;
  for (Part& part : parts) {
    std::size_t widest = 1;
    for (const EdgeId e : part.edges) {
      widest = std::max(widest, whole.bs(e).size());
      for (const BVertex b : whole.bs(e)) {
        if (std::exchange(b_in_part[b], b) != b) part.b.push_back(b);
      }
    }
    std::ranges::sort(part.b);
    HypergraphBuilder builder(0, 0, widest + 1);
    for (const AVertex a : part.a) a_in_part[a] = builder.AddA();
    for (const BVertex b : part.b) b_in_part[b] = builder.AddB();
    for (const EdgeId e : part.edges) {
      deadline.Tick();
      bs.clear();
      for (const BVertex b : whole.bs(e)) bs.push_back(b_in_part[b]);
      builder.AddEdge(a_in_part[whole.a(e)], bs);
    }
    part.h = builder.Build();
  }
  return parts;
}

Finding Lifted(Finding found, const Part& part, const Hypergraph& whole) {
  if (found.matching) Lift(*found.matching, part.edges);
  if (found.certificate) {
    Lift(found.certificate->s, part.a);
    Lift(found.certificate->t, part.b);
  }
  found.refutation = LiftedProof(found.refutation, part, whole);
  return found;
}

}  // namespace hypermatch
