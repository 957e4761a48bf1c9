#include "src/formats/trace.h"

#include <fmt/format.h>

#include <utility>

#include "src/io/text_out.h"
#include "src/io/unicode.h"
#include "src/model/hypergraph.h"

namespace hypermatch {
namespace {

Source Decoded(Source source) {
  Decode(source);
  return source;
}

StepKind KindOf(std::string_view word, const Scanner& in) {
  using enum StepKind;
  for (const StepKind kind : {kRoot, kBuild, kCollapse, kExtend, kDrop, kStop}) {
    if (IsKeyword(word, Name(kind))) return kind;
  }
  in.Fail(fmt::format("expected root, build, collapse, extend, drop or stop, but found {}",
                      Quoted(word)));
}

}  // namespace

TraceReader::TraceReader(Source source) : source_(Decoded(std::move(source))), in_(source_) {}

bool TraceReader::Next(Step& step) {
  const std::string_view word = in_.NextKeyword();
  if (word.empty()) return false;
  step.kind = KindOf(word, in_);
  step.root = {};
  step.edges.clear();
  if (step.kind == StepKind::kRoot) {
    step.root = AVertex{in_.Index("the root", kMaxVertices)};
    in_.ExpectLineEnd("the root");
  } else if (step.kind == StepKind::kStop) {
    in_.ExpectLineEnd("`stop`");
  }
  while (!in_.AtLineEnd()) step.edges.push_back(EdgeId{in_.Index("an edge", kMaxEdges)});
  return true;
}

void AppendStep(const Step& step, std::string& out) {
  out += Name(step.kind);
  if (step.kind == StepKind::kRoot) {
    out += ' ';
    AppendNumber(Number(step.root), out);
  }
  for (const EdgeId e : step.edges) {
    out += ' ';
    AppendNumber(Number(e), out);
  }
  out += '\n';
}

}  // namespace hypermatch
