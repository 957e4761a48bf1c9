// A case as a file: a native instance, under comments that say how to run it again. An
// exact-cover problem is plain DLX, so that its solver can read the file as it is.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "src/io/source.h"
#include "src/oracle/suite/manifest.h"

namespace hypermatch {

Case CoverCase(std::string id, std::string family, CoverProblem problem);

// Of an exact-cover problem: its primary items, its secondary ones, its options, and the most items
// in one.
struct CaseSize {
  std::uint64_t a;
  std::uint64_t b;
  std::uint32_t edges;
  std::uint64_t rank;

  bool IsWithin(std::uint64_t max_rank, std::uint64_t max_edges, std::uint64_t max_vertices) const {
    return rank <= max_rank && edges <= max_edges && a + b <= max_vertices;
  }
};
CaseSize SizeOf(const Case& c);

// What a solver is sent, and the ending for a file that holds it.
std::string InstanceText(const Case& c);
inline std::string FileEnding(const Case& c) { return c.cover ? ".dlx" : ".hm"; }

// The `c KEY VALUE` lines before the first other line. Any more words make it a plain comment.
// Where nothing else gives an epsilon, the `c aims at --epsilon E` of `gen` does.
void ReadComments(const Source& source, Recorded& recorded);

// The `c earlier:` lines, which hold what a persistent solver is sent before the case.
std::vector<Case> ReadEarlier(const Source& source);

// For an exact-cover problem, that is a file of its own beside it, with this ending.
inline constexpr char kEarlierEnding[] = ".earlier";
std::vector<Case> ReadEarlierCovers(Source source);

// `remark` is for people, and may hold anything.
std::string WriteCase(const Case& c, std::string_view remark, std::span<const Case> earlier);

// What a persistent solver is sent.
std::string PersistentRequest(const Case& c);
std::string PersistentRequests(std::span<const Case> cases);

// The condition is too hard to prove again, so a file records it, tied to the instance and epsilon
// that it was proved for. Trusting it can fail a right solver but never pass a wrong one. Whether
// a perfect matching exists could, so that is never read back.
std::string ConditionStamp(const Hypergraph& h, Epsilon epsilon);
bool IsStamped(const Case& c, const Recorded& recorded);

}  // namespace hypermatch
