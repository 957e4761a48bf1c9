#include "src/formats/proof.h"

#include <stdexcept>

#include "invariants/proof_checker.h"
#include "src/formats/native.h"
#include "src/io/unicode.h"
#include "tests/fuzz/proof.h"

namespace hypermatch {
namespace {

// The seeds refute the first. Each of the others differs from it a little, and has a matching.
constexpr const char* kInstances[] = {
    "p hypermatch 2 4 5 4\ne 1 1 3\ne 1 2 4\ne 2 1 4\ne 2 2 3\ne 2 1 2 3",
    "p hypermatch 2 4 5 4\ne 1 1 3\ne 1 2 4\ne 2 1 4\ne 2 2 3\ne 2 1 3",
    "p hypermatch 2 4 5 4\ne 1 1 3\ne 1 2 4\ne 2 1 4\ne 2 2 4\ne 2 1 2 3",
    "p hypermatch 2 5 5 4\ne 1 1 5\ne 1 2 4\ne 2 1 4\ne 2 2 3\ne 2 1 2 3",
};

}  // namespace

bool FuzzProof(const std::string& bytes) {
  Proof proof;
  try {
    proof = ReadProof({"f", bytes});
  } catch (const ParseError& refusal) {
    const std::string message = refusal.what();
    if (IsUtf8(message) && message.find_first_of("\r\n\x1B") == std::string::npos) return false;
    throw;
  }
  if (ReadProof({"written", WriteProof(proof)}) != proof) throw std::logic_error("proof changed");
  for (const char* const& text : kInstances) {
    if (CheckProof(ReadNative({"instance", text}), proof).verified() && &text != kInstances) {
      throw std::logic_error(std::string("a perfect matching was refuted:\n") + text);
    }
  }
  return true;
}

}  // namespace hypermatch
