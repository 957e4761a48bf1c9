// Proofs of NO-MATCHING, one line for each step: see docs/proofs.md.
#pragma once

#include <string>

#include "src/io/source.h"
#include "src/io/text_sink.h"
#include "src/model/proof.h"

namespace hypermatch {

// Reads the steps and judges none. Throws ParseError.
Proof ReadProof(Source source);

void WriteProof(const Proof& proof, const TextSink& out);
std::string WriteProof(const Proof& proof);

}  // namespace hypermatch
