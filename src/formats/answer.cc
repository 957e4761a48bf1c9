#include "src/formats/answer.h"

#include <fmt/format.h>

#include <optional>
#include <utility>
#include <vector>

#include "src/formats/answer_json.h"
#include "src/formats/answer_words.h"
#include "src/formats/exact_cover_reduction.h"
#include "src/formats/labels.h"
#include "src/io/json.h"
#include "src/io/scanner.h"
#include "src/io/text_out.h"
#include "src/io/unicode.h"
#include "src/model/hypergraph.h"

namespace hypermatch {
namespace {

bool NeedsQuotes(std::string_view name) {
  if (name.empty()) return true;
  if (IsQuotedInteger(name)) return false;
  while (!name.empty()) {
    const auto [code, size] = FirstCharacter(name);
    if (size == 0 || code == '"' || code == '\\' || IsSpaceOrControl(code)) return true;
    name.remove_prefix(size);
  }
  return false;
}

template <Id Vertex>
void AppendVertex(Vertex v, const Names& names, std::string& out) {
  out += ' ';
  if (names.empty()) return AppendNumber(Number(v), out);
  const std::string name = names.Of(v);
  out += NeedsQuotes(name) ? JsonString(name) : name;
}

// A word in quotes, which may hold spaces.
std::string_view ReadQuoted(Scanner& in) {
  const std::string_view rest = in.Rest();
  bool escaped = false;
  for (std::size_t i = 1; i < rest.size() && rest[i] != '\n' && rest[i] != '\r'; ++i) {
    if (rest[i] == '"' && !escaped) {
      // From the closing quote to the end of the word; Word() is not empty here.
      in.Skip(i);
      if (in.Word().size() != 1) in.Fail("a space must follow the quote that closes a name");
      return rest.substr(0, i + 1);
    }
    escaped = !escaped && rest[i] == '\\';
  }
  in.Fail("a name has no closing quote");
}

struct Spelling {
  std::string word;  // as it stands in the file
  std::string name;  // without its quotes
};

Spelling ReadName(Scanner& in) {
  const bool quoted = in.Rest().starts_with('"');
  std::string word = ToUtf8(quoted ? ReadQuoted(in) : in.Word());
  std::optional<std::string> name = quoted ? ParseJsonString(word) : word;
  if (!name) in.Fail(fmt::format("the quoted name {} is not a JSON string", Quoted(word)));
  return {std::move(word), std::move(*name)};
}

std::uint32_t Find(const Spelling& spelling, const SideIndex& side) {
  const std::uint32_t with_quotes = IsQuotedInteger(spelling.word) ? side.Find(spelling.word) : 0;
  return with_quotes != 0 ? with_quotes : side.Find(spelling.name);
}

std::uint32_t ReadVertex(Scanner& in, const SideIndex& side) {
  if (!side.named()) return in.Index(side.what(), kMaxVertices);
  const Spelling spelling = ReadName(in);
  const std::uint32_t number = Find(spelling, side);
  if (number == 0) in.Fail(side.NotFound(spelling.name));
  return number;
}

void ReadNamedEdge(Scanner& in, const SideIndex& side_a, const SideIndex& side_b,
                   NamedMatching& matching) {
  std::vector<NamedMatching::Word> line;
  while (!in.AtLineEnd()) {
    const Spelling spelling = ReadName(in);
    line.push_back({spelling.name, Find(spelling, side_a), Find(spelling, side_b)});
  }
  if (line.empty()) in.Fail("the `m` line is empty");
  if (const std::optional<std::string> fault = matching.Add(line)) in.Fail(*fault);
}

template <Id Vertex>
void ReadVertices(Scanner& in, const SideIndex& side, std::vector<Vertex>& vertices) {
  while (!in.AtLineEnd()) vertices.push_back(Vertex{ReadVertex(in, side)});
}

Status ReadStatus(Scanner& in) {
  const std::string_view first = in.NextKeyword();
  if (first.empty()) in.Fail("the answer is empty: it has no `s` line");
  if (!IsKeyword(first, "s")) {
    in.Fail(fmt::format("expected the `s` line first, but found {}", Quoted(first)));
  }
  const std::string_view word = in.Word();
  const std::optional<Status> status = FindStatus(word);
  if (!status) in.Fail(fmt::format("expected {}, but found {}", kStatusChoices, Quoted(word)));
  in.ExpectLineEnd("the status");
  return *status;
}

}  // namespace

Answer ReadAnswer(Source source, const Names& names) {
  Decode(source);
  if (Scanner peek(source); peek.NextLine() && peek.Rest().starts_with('{')) {
    return ReadAnswerJson(std::move(source), names);
  }
  Scanner in(source);
  const SideIndex side_a(names, 'A');
  const SideIndex side_b(names, 'B');
  Answer answer{.status = ReadStatus(in)};
  const bool takes_sets = TakesSets(answer.status);
  bool has_sets = answer.status == Status::kViolation;
  Certificate sets;
  NamedMatching named(names, side_a, side_b);
  std::vector<BVertex> bs;
  for (std::string_view word = in.NextKeyword(); !word.empty(); word = in.NextKeyword()) {
    const bool is_edge = TakesEdges(answer.status) && IsKeyword(word, "m");
    if (is_edge && !names.empty()) {
      ReadNamedEdge(in, side_a, side_b, named);
    } else if (is_edge) {
      const AVertex a{ReadVertex(in, side_a)};
      bs.assign(1, BVertex{ReadVertex(in, side_b)});
      ReadVertices(in, side_b, bs);
      answer.matching.Add({a, bs});
    } else if (takes_sets && IsKeyword(word, "a")) {
      has_sets = true;
      ReadVertices(in, side_a, sets.s);
    } else if (takes_sets && IsKeyword(word, "b")) {
      has_sets = true;
      ReadVertices(in, side_b, sets.t);
    } else if (IsKeyword(word, "s")) {
      in.Fail("a second `s` line");
    } else {
      in.Fail(fmt::format("a line that starts with {} has no place after `s {}`", Quoted(word),
                          Name(answer.status)));
    }
  }
  if (TakesEdges(answer.status) && !names.empty()) answer.matching = std::move(named).Finish();
  if (has_sets) answer.certificate = std::move(sets);
  return answer;
}

std::string WriteAnswer(const Answer& answer, const Names& names) {
  std::string out = fmt::format("s {}\n", Name(answer.status));
  const bool lists_options = !names.cover.options.empty();
  for (const Edge edge : answer.matching) {
    if (lists_options && !TakesOption(names.cover, edge)) continue;
    out += 'm';
    if (!lists_options) AppendVertex(edge.a, names, out);
    for (const BVertex b : edge.bs) AppendVertex(b, names, out);
    out += '\n';
  }
  if (answer.certificate) {
    out += 'a';
    for (const AVertex a : answer.certificate->s) AppendVertex(a, names, out);
    out += "\nb";
    for (const BVertex b : answer.certificate->t) AppendVertex(b, names, out);
    out += '\n';
  }
  return out;
}

}  // namespace hypermatch
