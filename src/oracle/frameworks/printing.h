// Readable text for a test framework's messages. Only the frameworks' headers include this, so a
// program that prints these types in its own way can still use <hypermatch/hypermatch.h>.
#pragma once

#include <ostream>

#include "src/model/answer.h"
#include "src/model/epsilon.h"
#include "src/model/hypergraph.h"
#include "src/model/step.h"
#include "src/oracle/report/results.h"
#include "src/oracle/suite/suite.h"

namespace hypermatch {

// As their files have them, but only the first 200 lines.
std::ostream& operator<<(std::ostream& out, const Hypergraph& h);
std::ostream& operator<<(std::ostream& out, const Answer& answer);
std::ostream& operator<<(std::ostream& out, const Step& step);

std::ostream& operator<<(std::ostream& out, Edge edge);
std::ostream& operator<<(std::ostream& out, const EdgeList& edges);
std::ostream& operator<<(std::ostream& out, const Certificate& certificate);
std::ostream& operator<<(std::ostream& out, const Verdict& verdict);
std::ostream& operator<<(std::ostream& out, Epsilon epsilon);
std::ostream& operator<<(std::ostream& out, const Case& c);

template <Id T>
std::ostream& operator<<(std::ostream& out, T id) {
  return out << Number(id);
}

inline std::ostream& operator<<(std::ostream& out, Status value) { return out << Name(value); }
inline std::ostream& operator<<(std::ostream& out, Outcome value) { return out << Name(value); }
inline std::ostream& operator<<(std::ostream& out, StepKind value) { return out << Name(value); }
inline std::ostream& operator<<(std::ostream& out, Promise value) { return out << Name(value); }
inline std::ostream& operator<<(std::ostream& out, CaseResult value) { return out << Name(value); }

}  // namespace hypermatch
