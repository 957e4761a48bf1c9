#include "invariants/failure.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

namespace hypermatch {
namespace {

struct Description {
  std::string_view name;
  std::string_view rule;
};

// In the order of the enumeration.
constexpr Description kDescriptions[] = {
    {"step-order", "section 3.2, main loop"},
    {"ids-exist", "Definition 2.1"},
    {"whole-run", "Theorem 5.4"},
    {"matching", "section 2, partial matching"},
    {"matched-set", "section 3.2"},
    {"x-outside-matching", "Definition 2.3, clause 1"},
    {"x-disjoint", "Definition 2.3, clause 2"},
    {"y-is-blockers", "Definition 2.3, clause 3"},
    {"y-meets-one-edge", "Definition 2.3, clause 4"},
    {"root-unmatched", "Definition 2.4, clause 1"},
    {"parents-in-layer-below", "Definition 2.4, clause 3"},
    {"layers-disjoint", "Definition 2.4, clause 4"},
    {"degree-bound", "section 3.1, step a"},
    {"build-maximal", "section 3.1, step b"},
    {"collapse-threshold", "section 3.2, collapse phase"},
    {"collapse-swaps", "section 3.2, collapse step a"},
    {"commit-threshold", "section 3.2, collapse step c"},
    {"stop-threshold", "Theorem 5.4"},
    {"not-collapsible", "Proposition 4.1"},
    {"remembered-build", "Proposition 4.2, repaired"},
    {"growth", "Theorem 4.3"},
    {"depth", "Lemma 4.7"},
    {"signature-decreases", "Lemma 5.1"},
    {"signature-monotone", "Proposition 5.2"},
    {"answer", "Theorem 5.4"},
};
static_assert(std::size(kDescriptions) == kNumChecks);

}  // namespace

std::string_view Name(Check check) { return kDescriptions[static_cast<int>(check)].name; }

std::string_view Rule(Check check) { return kDescriptions[static_cast<int>(check)].rule; }

std::string Failure::ToString() const {
  std::string text = fmt::format("check {} ({}) failed at step {}, layer {}", Name(check),
                                 Rule(check), step, layer);
  if (!edges.empty()) text += edges.size() == 1 ? ", edge" : ", edges";
  for (std::size_t i = 0; i < std::min(edges.size(), kEdgesShown); ++i) {
    text += fmt::format(" {}", Shown(edges[i], from_zero));
  }
  if (edges.size() > kEdgesShown) text += fmt::format(" and {} more", edges.size() - kEdgesShown);
  return text + ": " + cause;
}

}  // namespace hypermatch
