// A case as a file: a native instance, under comments that say how to run it again.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "src/io/source.h"
#include "src/oracle/suite/manifest.h"

namespace hypermatch {

// The `c KEY VALUE` lines before the first other line. Any more words make it a plain comment.
// Where nothing else gives an epsilon, the `c aims at --epsilon E` of `gen` does.
void ReadComments(const Source& source, Recorded& recorded);

// The `c earlier:` lines, which hold what a persistent solver is sent before the case.
std::vector<Case> ReadEarlier(const Source& source);

// `remark` is for people, and may hold anything.
std::string WriteCase(const Case& c, std::string_view remark, std::span<const Case> earlier);

// What a persistent solver is sent.
std::string PersistentRequest(const Case& c);

// The condition is too hard to prove again, so a file records it, tied to the instance and epsilon
// that it was proved for. Trusting it can fail a right solver but never pass a wrong one. Whether
// a perfect matching exists could, so that is never read back.
std::string ConditionStamp(const Hypergraph& h, Epsilon epsilon);
bool IsStamped(const Case& c, const Recorded& recorded);

}  // namespace hypermatch
