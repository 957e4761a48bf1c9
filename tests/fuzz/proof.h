#pragma once

#include <string>

namespace hypermatch {

// The FuzzTarget for proofs. What the reader accepts also goes to the checker, which must reject it
// for an instance that has a perfect matching.
bool FuzzProof(const std::string& bytes);

}  // namespace hypermatch
