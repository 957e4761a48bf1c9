#include "proptests/damage.h"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace hypermatch {
namespace {

struct Line {
  AVertex a;
  std::vector<BVertex> bs;
};

template <class Vertex>
Vertex AnyVertex(std::uint32_t count, Random& random) {
  if (count == 0 || random.Below(8) == 0) return Vertex{random.Below(2) * (count + 1)};
  return Vertex{1 + random.Below(count)};
}

template <class Item>
auto AnyOf(std::vector<Item>& items, Random& random) {
  return items.begin() + random.Below(static_cast<std::uint32_t>(items.size()));
}

template <class Item>
void Edit(std::vector<Item>& items, const Item& other, Random& random) {
  if (items.empty()) return items.push_back(other);
  const auto item = AnyOf(items, random);
  switch (random.Below(5)) {
    case 0:
      items.erase(item);
      return;
    case 1:
      return items.push_back(Item(*item));
    case 2:
      *item = other;
      return;
    case 3:
      return items.push_back(other);
    default:
      return random.Shuffle(items);
  }
}

Line ToLine(Edge edge) { return {edge.a, {edge.bs.begin(), edge.bs.end()}}; }

EdgeList DamagedMatching(const Hypergraph& h, const EdgeList& matching, Random& random) {
  std::vector<Line> lines;
  for (const Edge edge : matching) lines.push_back(ToLine(edge));
  const Line other = h.num_edges() == 0 ? Line{AVertex{1}, {BVertex{1}}}
                                        : ToLine(h.edges()[random.Below(h.num_edges())]);
  const std::uint32_t kind = lines.empty() ? 0 : random.Below(4);
  if (kind == 0) {
    Edit(lines, other, random);
  } else if (kind == 1) {
    const auto a = AnyVertex<AVertex>(h.num_a(), random);
    AnyOf(lines, random)->a = a;
  } else if (kind == 2) {
    const auto b = AnyVertex<BVertex>(h.num_b(), random);
    Edit(AnyOf(lines, random)->bs, b, random);
  } else {
    // A real edge of the same vertex, so that only disjointness is in doubt.
    for (Line& line : lines) {
      if (line.a == other.a) line = other;
    }
  }
  EdgeList damaged;
  for (const Line& line : lines) damaged.Add({line.a, line.bs});
  return damaged;
}

Certificate DamagedSets(const Hypergraph& h, Certificate sets, Random& random) {
  if (random.Below(2) == 0) {
    Edit(sets.s, AnyVertex<AVertex>(h.num_a(), random), random);
  } else {
    Edit(sets.t, AnyVertex<BVertex>(h.num_b(), random), random);
  }
  return sets;
}

Answer DamagedMaximum(const Hypergraph& h, Answer answer, Random& random) {
  const std::uint32_t kind = random.Below(5);
  if (kind == 0) {
    answer.certificate.reset();
  } else if (kind <= 2) {
    answer.matching = DamagedMatching(h, answer.matching, random);
  } else {
    answer.certificate = DamagedSets(h, answer.certificate.value_or(Certificate{}), random);
  }
  return answer;
}

Answer WithAnotherStatus(const Answer& answer, Random& random) {
  const auto status =
      static_cast<Status>((static_cast<unsigned>(answer.status) + 1 + random.Below(3)) % 4);
  const bool keep =
      status == Status::kViolation || (status == Status::kNoMatching && random.Below(2) == 0);
  return {.status = status, .certificate = keep ? answer.certificate : std::nullopt};
}

}  // namespace

Answer Damaged(const Hypergraph& h, const Answer& answer, Random& random) {
  if (answer.status == Status::kMaximum) return DamagedMaximum(h, answer, random);
  if (answer.status == Status::kUnknown || random.Below(5) == 0) {
    return WithAnotherStatus(answer, random);
  }
  if (answer.status == Status::kMatching) {
    return {.status = answer.status, .matching = DamagedMatching(h, answer.matching, random)};
  }
  return {.status = answer.status,
          .certificate = DamagedSets(h, answer.certificate.value_or(Certificate{}), random)};
}

}  // namespace hypermatch
