#include "src/exact/finders.h"

#include <algorithm>
#include <bit>
#include <climits>
#include <cstddef>
#include <utility>

#include "src/exact/sat/encoding.h"

namespace hypermatch {
namespace {

using Work = Finders::Work;

// What the searches' own units cost.
constexpr Work kWorkOfIncidence = 5;
constexpr Work kWorkOfEdge = 80;
constexpr Work WorkOfConflict(Work size) { return 25'000 + 8 * size; }

Work SizeOf(const Hypergraph& h) { return h.num_edges() + h.edges().incidences(); }

}  // namespace

Finders::Finders(const Hypergraph& h, const ExactOptions& options, Deadline& deadline)
    : h_(h),
      deadline_(deadline),
      reduction_(Reduction::Of(h)),
      searched_size_(reduction_ ? reduction_->size() : SizeOf(h)),
      paper_(h, options, deadline) {
  // A first turn is short, or else about as long as the finder needs to get started. Backtracking
  // so comes after counting, whose deductions it needs unless the instance is a reduction.
  const auto first = [](Work work) { return std::max(kShortTurn, work); };
  const Work search = first(256 * searched_size_);
  const Work counting = reduction_ ? first(512 * SizeOf(h)) : search;
  const Work paths = first(8 * SizeOf(h));
  const Work cadical =
      search * std::bit_ceil(1 + (2 * kShortTurn + 1024 * searched_size_) / search);
  // The paper's algorithm opens, with enough for an easy hypergraph of any size.
  const Work beyond_graph = h.edges().incidences() - h.num_edges();
  const Work paper = kShortTurn + (reduction_ ? 0 : 2 * SizeOf(h) + 500 * beyond_graph);
  const bool is_nearly_graph = 2 * beyond_graph < h.num_edges();

  finders_ = {{
      {"the paper's algorithm", &Finders::RunPaper, paper, reduction_ ? 32U : 2U, kShortTurn},
      {"counting", &Finders::RunCounting, counting, reduction_ ? 16U : 8U},
      {"a backtracking search", &Finders::RunBacktracking, search, 1},
      {h.is_graph() ? "Hopcroft-Karp" : "a search along paths", &Finders::RunPaths, paths,
       is_nearly_graph ? 1U : 16U},
      {"a search with CaDiCaL", &Finders::RunCadical, cadical, reduction_ ? 2U : 1U},
  }};
  if (!SatSearch::IsUsable()) finders_[kCadical].due = kNever;
  // A header may declare millions of isolated vertices, of which counting needs only the first.
  if (reduction_ || h.num_a() > h.num_edges()) finders_[kPaths].due = kNever;
  if (reduction_) known_ = reduction_->Narrowed({});
}

std::size_t Finders::Next() const {
  return static_cast<std::size_t>(std::ranges::min_element(finders_, {}, &Finder::due) -
                                  finders_.begin());
}

std::optional<Finding> Finders::TakeTurn() {
  Finder& finder = finders_[Next()];
  const Work work = finder.length;
  finder.length *= 2;
  finder.due = finder.length * finder.handicap;
  return (this->*finder.run)(work);
}

std::optional<Finding> Finders::RunPaper(Work work) {
  std::optional<Answer> answer = paper_.Try(work);
  if (!answer) return std::nullopt;
  std::optional<Certificate>& violation = answer->certificate;
  if (!violation) {
    std::vector<EdgeId> matching;
    for (const Edge edge : answer->matching) matching.push_back(h_.Find(edge));
    return Finding{.matching = std::move(matching)};
  }
  if (violation->t.size() < violation->s.size())
    return Finding{.certificate = std::move(violation)};
  suspects_ = std::move(violation->t);
  finders_[kPaper].due = kNever;
  return std::nullopt;
}

std::optional<Finding> Finders::RunCounting(Work work) {
  Deductions found = Count(h_, suspects_, deadline_, work);
  if (found.impossible) {
    return Finding{.refutation = std::move(found.weighings),
                   .certificate = std::move(found.certificate)};
  }
  if (reduction_) found = reduction_->Narrowed(std::move(found));
  const auto amount = [](const Deductions& d) { return d.forced.size() + d.ruled_out.size(); };
  if (amount(found) > amount(known_)) {
    // The searches start again, since each deduction may save them an exponential.
    backtracker_.reset();
    sat_.reset();
    known_ = std::move(found);
  }
  return std::nullopt;
}

std::optional<Finding> Finders::RunBacktracking(Work work) {
  if (!backtracker_) backtracker_.emplace(h_, known_, deadline_);
  return Completed(backtracker_->Continue(work / kWorkOfIncidence));
}

std::optional<Finding> Finders::RunPaths(Work work) {
  if (!paths_) paths_.emplace(h_, deadline_);
  paths_->Avoid(known_.ruled_out);
  return paths_->Continue(work / kWorkOfEdge);
}

std::optional<Finding> Finders::RunCadical(Work work) {
  if (!sat_) sat_.emplace(Encode(h_, known_, deadline_), known_.weighings, deadline_);
  const Work conflicts = std::min<Work>(work / WorkOfConflict(searched_size_), INT_MAX);
  return Completed(sat_->Continue(static_cast<int>(conflicts)));
}

std::optional<Finding> Finders::Completed(std::optional<Finding> found) const {
  if (reduction_ && found && found->matching) {
    found->matching = reduction_->Completed(*found->matching);
  }
  return found;
}

}  // namespace hypermatch
