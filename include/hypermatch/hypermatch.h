// The public interface of hypermatch, in namespace hypermatch. Include only the headers of this
// folder: where the others live, and whatever they declare that docs/library.md does not name, may
// change.
#pragma once

#if __cplusplus <= 201703L
#error "hypermatch needs C++20: compile with -std=c++20 or later"
#else

#include "include/library_mode.h"

// What is solved, and what comes back.
#include "src/model/answer.h"           // Answer, Certificate, Verdict
#include "src/model/epsilon.h"          // Epsilon
#include "src/model/hypergraph.h"       // Hypergraph, HypergraphBuilder
#include "src/model/proof.h"            // Proof
#include "src/model/step.h"             // Step, StepObserver

// Solving.
#include "src/api/solve.h"              // Solve
#include "src/exact/exact.h"            // SolveExact, CheckWithSearch
#include "src/exact/maximum.h"          // SolveMaximum

// Judging answers and runs.
#include "invariants/answer_checker.h"  // CheckAnswer
#include "invariants/monitor.h"         // Monitor, InvariantFailure
#include "invariants/proof_checker.h"   // CheckProof

// Testing a solver.
#include "src/oracle/conform.h"         // Conform, ConformOptions, ConformReport

// Files.
#include "src/formats/answer.h"         // ReadAnswer, WriteAnswer
#include "src/formats/foreign/read.h"   // ReadSource, ReadInstance
#include "src/formats/native.h"         // ReadNative, WriteNative
#include "src/formats/proof.h"          // ReadProof, WriteProof

#endif
