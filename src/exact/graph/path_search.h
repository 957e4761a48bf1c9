// A finder for a graph, and for an instance that is nearly one.
//
// An edge is *thin* if other edges want at most one of its B vertices, and otherwise *wide*. The
// thin edges form a graph, which Hopcroft-Karp matches. Each A vertex left over then looks along
// the alternating paths of that graph. If they lead to no free edge, it makes room for the least
// tried edge that a wide one is involved in, and those whom that drives out look in their turn. If
// there is no such edge either, the paths have shown a deficient set. So a graph is always settled,
// but otherwise the search may never end.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "src/exact/finding.h"
#include "src/io/clock.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

class PathSearch {
 public:
  // Runs Hopcroft-Karp. It refers to its arguments, and its memory follows |A|. Throws OutOfTime.
  PathSearch(const Hypergraph& h, Deadline& deadline);

  // Makes room for these edges only as a last resort.
  void Avoid(std::span<const EdgeId> edges);

  // Searches on for about `work` looks at an edge. Nothing if that was not enough; otherwise the
  // search is over. Throws OutOfTime.
  std::optional<Finding> Continue(std::uint64_t work);

 private:
  std::span<const BVertex> Wanted(EdgeId e) const;
  bool IsWide(EdgeId e) const;
  VertexMap<AVertex, EdgeId> MatchThinEdges() const;
  EdgeId Seek(AVertex root);
  void Take(EdgeId e);
  void Release(AVertex a);
  Certificate Deficiency() const;

  const Hypergraph& h_;
  Deadline& deadline_;
  std::uint64_t work_ = 0;
  VertexMap<BVertex, std::uint32_t> degree_;  // unless it is a graph
  VertexMap<EdgeId, std::uint32_t> tries_;

  // The matching, by its edge at each vertex.
  VertexMap<AVertex, EdgeId> at_a_;
  VertexMap<BVertex, EdgeId> at_b_;
  std::uint32_t roots_ = 0;        // the A vertices up to this have been matched once
  std::vector<AVertex> released_;  // some of which are matched again

  // The last Seek.
  std::vector<AVertex> reached_;       // the root first
  VertexMap<AVertex, EdgeId> led_by_;  // the edge that wants this vertex's place
};

}  // namespace hypermatch
