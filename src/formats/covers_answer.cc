#include "src/formats/covers_answer.h"

#include <fmt/format.h>

#include <utility>

#include "src/io/scanner.h"
#include "src/io/text_out.h"
#include "src/io/unicode.h"
#include "src/model/hypergraph.h"

namespace hypermatch {

bool ReadCovers(Source source, const std::function<bool(ExactCover)>& take, std::size_t longest) {
  Decode(source);
  Scanner in(source);
  const std::string_view first = in.NextKeyword();
  if (first.empty()) in.Fail("the answer is empty: it has no line `s COVERS`");
  if (!IsKeyword(first, "s")) {
    in.Fail(fmt::format("expected the line `s COVERS` first, but found {}", Quoted(first)));
  }
  const std::string_view status = in.Word();
  const bool gave_up = IsKeyword(status, "UNKNOWN");
  if (!gave_up && !IsKeyword(status, "COVERS")) {
    in.Fail(fmt::format("expected COVERS, even if there are none, but found {}", Quoted(status)));
  }
  in.ExpectLineEnd("the status");
  if (gave_up) return false;

  for (std::string_view word = in.NextKeyword(); !word.empty(); word = in.NextKeyword()) {
    if (!IsKeyword(word, "o")) {
      in.Fail(fmt::format("only `o` lines may follow `s COVERS`, but found {}", Quoted(word)));
    }
    ExactCover cover;
    while (!in.AtLineEnd()) {
      const std::size_t option = in.Index("an option", kMaxEdges) - 1;
      if (cover.size() < longest) cover.push_back(option);
    }
    if (!take(std::move(cover))) break;
  }
  return true;
}

std::string CoverLine(const ExactCover& cover) {
  std::string line = "o";
  for (const std::size_t option : cover) {
    line += ' ';
    AppendNumber(option + 1, line);
  }
  return line;
}

}  // namespace hypermatch
