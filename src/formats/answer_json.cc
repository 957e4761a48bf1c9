#include "src/formats/answer_json.h"

#include <fmt/core.h>

#include <charconv>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "src/formats/answer_words.h"
#include "src/io/decimal.h"
#include "src/io/json.h"
#include "src/model/hypergraph.h"

namespace hypermatch {
namespace {

std::uint32_t ReadVertex(JsonValue value, const SideIndex& side) {
  // Tools differ on whether 1 is written 1, 1.0 or "1".
  const std::string text = value.type() == JsonType::kString
                               ? std::string(value.text())
                               : AsInteger(value.Expect(JsonType::kNumber, side.what()).text())
                                     .value_or(std::string(value.text()));
  if (side.named()) {
    const std::uint32_t number = side.Find(text);
    if (number == 0) value.Fail(side.NotFound(text));
    return number;
  }
  std::uint32_t number = 0;
  const char* const end = text.data() + text.size();
  if (std::from_chars(text.data(), end, number).ptr != end || number == 0 ||
      number > kMaxVertices) {
    value.Fail(fmt::format("{} is not {}: numbering starts at 1, and the limit is {}",
                           value.Describe(), side.what(), kMaxVertices));
  }
  return number;
}

template <Id Vertex>
std::vector<Vertex> ReadVertices(JsonValue list, const SideIndex& side) {
  std::vector<Vertex> vertices;
  for (const JsonValue value : list.Expect(JsonType::kArray, "a list of vertices")) {
    vertices.push_back(Vertex{ReadVertex(value, side)});
  }
  return vertices;
}

template <Id Vertex>
void AppendVertex(Vertex v, const Names& names, std::string& out) {
  if (names.empty()) return AppendNumber(Number(v), out);
  out += JsonString(names.Of(v));
}

template <Id Vertex>
void AppendList(std::span<const Vertex> vertices, const Names& names, std::string& out) {
  out += '[';
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (i > 0) out += ", ";
    AppendVertex(vertices[i], names, out);
  }
  out += ']';
}

std::string MatchingJson(const EdgeList& matching, const Names& names) {
  std::string out = "[";
  for (const Edge edge : matching) {
    if (out.size() > 1) out += ", ";
    out += "{\"a\": ";
    AppendVertex(edge.a, names, out);
    out += ", \"b\": ";
    AppendList(edge.bs, names, out);
    out += '}';
  }
  out += ']';
  return out;
}

std::string CertificateJson(const Certificate& certificate, const Names& names) {
  std::string out = "{\"a\": ";
  AppendList<AVertex>(certificate.s, names, out);
  out += ", \"b\": ";
  AppendList<BVertex>(certificate.t, names, out);
  out += '}';
  return out;
}

// A member that only some statuses allow. Null stands for none.
std::optional<JsonValue> FindPart(JsonValue root, std::string_view key, bool allowed) {
  const std::optional<JsonValue> part = root.Find(key);
  if (!part || part->type() == JsonType::kNull) return std::nullopt;
  if (!allowed) part->Fail(fmt::format("{} has no place with this status", Quoted(key)));
  return part;
}

}  // namespace

Answer ReadAnswerJson(Source source, const Names& names) {
  const JsonDocument document(std::move(source));
  const JsonValue root = document.root();
  const JsonValue word = root.Get("status", "the answer");
  const std::optional<Status> status = FindStatus(word.text());
  if (!status) word.Fail(fmt::format("expected {}, but found {}", kStatusChoices, word.Describe()));

  const SideIndex side_a(names, 'A');
  const SideIndex side_b(names, 'B');
  Answer answer{.status = *status};
  if (const auto matching = FindPart(root, "matching", TakesEdges(*status))) {
    for (const JsonValue edge : matching->Expect(JsonType::kArray, "the matching")) {
      const AVertex a{ReadVertex(edge.Get("a", "an edge"), side_a)};
      const std::vector<BVertex> bs = ReadVertices<BVertex>(edge.Get("b", "an edge"), side_b);
      if (bs.empty()) edge.Fail("an edge needs at least one B vertex");
      answer.matching.Add({a, bs});
    }
  }
  if (status == Status::kViolation) answer.certificate.emplace();
  if (const auto sets = FindPart(root, "certificate", TakesSets(*status))) {
    answer.certificate = {ReadVertices<AVertex>(sets->Get("a", "the certificate"), side_a),
                          ReadVertices<BVertex>(sets->Get("b", "the certificate"), side_b)};
  }
  return answer;
}

std::string WriteAnswerJson(const Answer& answer, const Names& names, const JsonFields& extra) {
  JsonFields fields = {{"status", JsonString(Name(answer.status))}};
  if (TakesEdges(answer.status)) {
    fields.emplace_back("matching", MatchingJson(answer.matching, names));
  }
  if (answer.certificate) {
    fields.emplace_back("certificate", CertificateJson(*answer.certificate, names));
  }
  fields.insert(fields.end(), extra.begin(), extra.end());
  return JsonObject(fields) + '\n';
}

}  // namespace hypermatch
