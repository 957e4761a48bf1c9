// Generators for RapidCheck, which you link yourself: see docs/library.md. Each shrinks as
// `hypermatch conform` does, and only to instances that are still what its name says.
#pragma once

#include <hypermatch/hypermatch.h>
#include <rapidcheck.h>

// RC_GTEST_PROP, if GoogleTest is in use. hypermatch/gtest.h does the same for the other order.
#define HYPERMATCH_HAS_RAPIDCHECK
#ifdef GTEST_TEST
#include <rapidcheck/gtest.h>
#endif

#include <cstdint>
#include <optional>
#include <utility>

#include "src/oracle/frameworks/candidates.h"
#include "src/oracle/frameworks/printing.h"
#include "src/oracle/frameworks/samples.h"  // SampleOptions

namespace hypermatch {
namespace detail {

inline rc::Gen<Hypergraph> Generator(const SampleSpace& space) {
  struct Sequence {
    Candidates candidates;
    rc::Maybe<Hypergraph> operator()() {
      std::optional<Hypergraph> next = candidates.Next();
      if (!next) return rc::Nothing;
      return std::move(*next);
    }
  };
  RequireValid(space.options);
  return [space](rc::Random source, int /*size*/) {
    Random random(source.next());
    return rc::shrinkable::shrinkRecur(RandomSample(space, random), [space](const Hypergraph& h) {
      return rc::Seq<Hypergraph>(Sequence{Candidates(h, space)});
    });
  };
}

}  // namespace detail

// Each of these four throws std::invalid_argument for options out of range.

// With and without a perfect matching, and often close to the line between the two.
inline rc::Gen<Hypergraph> Hypergraphs(const SampleOptions& options = {}) {
  return detail::Generator({options});
}

// Each edge has one B vertex.
inline rc::Gen<Hypergraph> Graphs(std::uint32_t max_a = kDefaultMaxA) {
  return Hypergraphs({.max_rank = 2, .max_a = max_a});
}

// Each has a perfect matching, hidden among other edges.
inline rc::Gen<Hypergraph> PlantedHypergraphs(const SampleOptions& options = {}) {
  return detail::Generator({options, SampleKind::kWithMatching});
}

// Each meets Haxell's condition with `epsilon`.
inline rc::Gen<Hypergraph> HaxellHypergraphs(Epsilon epsilon = {},
                                             const SampleOptions& options = {}) {
  return detail::Generator({options, SampleKind::kMeetsCondition, epsilon});
}

// 0, 1, 1/2, 1/3 or 10^-18.
inline rc::Gen<Epsilon> Epsilons() {
  return [](rc::Random source, int /*size*/) {
    Random random(source.next());
    return rc::shrinkable::just(RandomEpsilon(random));
  };
}

}  // namespace hypermatch

template <>
struct rc::Arbitrary<hypermatch::Hypergraph> {
  static rc::Gen<hypermatch::Hypergraph> arbitrary() { return hypermatch::Hypergraphs(); }
};

template <>
struct rc::Arbitrary<hypermatch::Epsilon> {
  static rc::Gen<hypermatch::Epsilon> arbitrary() { return hypermatch::Epsilons(); }
};
