// The shrinker of `conform`, for a framework that asks for one candidate at a time.
#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <utility>

#include "src/model/hypergraph.h"
#include "src/oracle/frameworks/samples.h"

namespace hypermatch {

// The instances of `space` that are one step smaller than `h`, which must be in it. Coarse to fine.
class Candidates {
 public:
  Candidates(Hypergraph h, const SampleSpace& space) : h_(std::move(h)), space_(space) {}

  std::optional<Hypergraph> Next();

 private:
  void Refill();

  Hypergraph h_;
  SampleSpace space_;
  std::deque<Hypergraph> ready_;
  std::size_t seen_ = 0;  // of the shrinker's candidates
  bool seen_all_ = false;
};

}  // namespace hypermatch
