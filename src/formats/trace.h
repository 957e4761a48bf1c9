// Traces, one line for each step: see docs/formats.md.
#pragma once

#include <cstddef>
#include <string>

#include "src/io/scanner.h"
#include "src/io/source.h"
#include "src/model/step.h"

namespace hypermatch {

// Reads the steps and judges none. The constructor and Next throw ParseError.
class TraceReader {
 public:
  explicit TraceReader(Source source);
  TraceReader(const TraceReader&) = delete;
  TraceReader& operator=(const TraceReader&) = delete;

  // False at the end of the trace.
  bool Next(Step& step);
  // Of the step last read.
  std::size_t line() const { return in_.line(); }

 private:
  const Source source_;
  Scanner in_;
};

void AppendStep(const Step& step, std::string& out);

}  // namespace hypermatch
