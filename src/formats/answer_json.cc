#include "src/formats/answer_json.h"

#include <fmt/format.h>

#include <charconv>
#include <map>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "src/formats/answer_words.h"
#include "src/formats/exact_cover_reduction.h"
#include "src/io/decimal.h"
#include "src/io/json.h"
#include "src/model/hypergraph.h"

namespace hypermatch {
namespace {

// Marks an answer in which 1 and "1" are different vertices: see TellsTwinsByType.
constexpr std::string_view kTypedIds = "typed_ids";

// Tools differ on whether 1 is written 1, 1.0 or "1".
std::string TextOf(JsonValue value, std::string_view what) {
  if (value.type() == JsonType::kString) return std::string(value.text());
  return AsInteger(value.Expect(JsonType::kNumber, what).text())
      .value_or(std::string(value.text()));
}

// The type tells twins apart, except in what version 1.0 wrote: there each vertex is a string, and
// a string twin has quotes inside. Such an answer is known by those quotes, or by its other
// members.
bool TellsTwinsByType(JsonValue root, const SideIndex& side_a, const SideIndex& side_b) {
  if (root.Find(kTypedIds)) return true;
  std::vector<JsonValue> holders;  // of "a" and "b"
  if (const std::optional<JsonValue> sets = root.Find("certificate")) holders.push_back(*sets);
  if (const std::optional<JsonValue> matching = root.Find("matching")) {
    for (const JsonValue edge : *matching) holders.push_back(edge);
  }
  bool has_number = false;
  bool is_old = root.Find("comment") || root.Find("epsilon");
  const auto look_at = [&](JsonValue vertex, const SideIndex& side) {
    has_number = has_number || vertex.type() == JsonType::kNumber;
    const std::uint32_t number = side.Find(vertex.text());
    const Names::Twins* const twins = side.TwinsOf(number);
    is_old = is_old || (twins != nullptr && twins->string == number);
  };
  for (const JsonValue holder : holders) {
    for (const JsonValue member : holder) {
      if (member.key() != "a" && member.key() != "b") continue;
      const SideIndex& side = member.key() == "a" ? side_a : side_b;
      look_at(member, side);
      for (const JsonValue vertex : member) look_at(vertex, side);
    }
  }
  return has_number || !is_old;
}

class Reader {
 public:
  Reader(JsonValue root, const Names& names)
      : names_(names),
        side_a_(names, 'A'),
        side_b_(names, 'B'),
        typed_(!names.twins.empty() && TellsTwinsByType(root, side_a_, side_b_)) {}

  EdgeList Matching(JsonValue list) const {
    EdgeList edges;
    for (const JsonValue edge : list) {
      const AVertex a{Vertex(edge.Get("a", "an edge"), side_a_)};
      const std::vector<BVertex> bs = Vertices<BVertex>(edge.Get("b", "an edge"), side_b_);
      if (bs.empty()) edge.Fail("an edge needs at least one B vertex");
      edges.Add({a, bs});
    }
    return edges;
  }

  EdgeList MatchingByNames(std::optional<JsonValue> list) const {
    NamedMatching matching(names_, side_a_, side_b_);
    if (!list) return std::move(matching).Finish();
    for (const JsonValue edge : *list) {
      std::vector<NamedMatching::Word> line = {Word(edge.Get("a", "an edge"), side_a_)};
      for (const JsonValue b : List(edge.Get("b", "an edge"))) line.push_back(Word(b, side_b_));
      if (const std::optional<std::string> fault = matching.Add(line)) edge.Fail(*fault);
    }
    return std::move(matching).Finish();
  }

  Certificate Sets(JsonValue sets) const {
    return {Vertices<AVertex>(sets.Get("a", "the certificate"), side_a_),
            Vertices<BVertex>(sets.Get("b", "the certificate"), side_b_)};
  }

 private:
  static JsonValue List(JsonValue v) { return v.Expect(JsonType::kArray, "a list of vertices"); }

  // 0 if there is none.
  std::uint32_t Find(JsonValue value, const std::string& text, const SideIndex& side) const {
    const std::uint32_t number = side.Find(text);
    const Names::Twins* const twins = side.TwinsOf(number);
    return twins != nullptr && typed_ && value.type() == JsonType::kString ? twins->string : number;
  }

  NamedMatching::Word Word(JsonValue value, const SideIndex& expected) const {
    const std::string text = TextOf(value, expected.what());
    return {text, Find(value, text, side_a_), Find(value, text, side_b_)};
  }

  std::uint32_t Vertex(JsonValue value, const SideIndex& side) const {
    const std::string text = TextOf(value, side.what());
    if (side.named()) {
      const std::uint32_t number = Find(value, text, side);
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

  template <Id V>
  std::vector<V> Vertices(JsonValue list, const SideIndex& side) const {
    std::vector<V> vertices;
    for (const JsonValue value : List(list)) vertices.push_back(V{Vertex(value, side)});
    return vertices;
  }

  const Names& names_;
  SideIndex side_a_;
  SideIndex side_b_;
  bool typed_;
};

class Writer {
 public:
  explicit Writer(const Names& names) : names_(names) {
    for (const auto& [side, integer, string] : names.twins) {
      const std::string digits =
          side == 'A' ? names.Of(AVertex{integer}) : names.Of(BVertex{integer});
      twins_[{side, integer}] = digits;
      twins_[{side, string}] = JsonString(digits);
    }
  }

  // An option is written as its first item and the rest, so that every edge has one shape.
  std::string Matching(const EdgeList& matching) const {
    const bool lists_options = !names_.cover.options.empty();
    std::string out = "[";
    for (const Edge edge : matching) {
      if (lists_options && !TakesOption(names_.cover, edge)) continue;
      if (out.size() > 1) out += ", ";
      out += "{\"a\": ";
      lists_options ? Append(edge.bs[0], out) : Append(edge.a, out);
      out += ", \"b\": ";
      AppendList(edge.bs.subspan(lists_options ? 1 : 0), out);
      out += '}';
    }
    out += ']';
    return out;
  }

  std::string Sets(const Certificate& certificate) const {
    std::string out = "{\"a\": ";
    AppendList<AVertex>(certificate.s, out);
    out += ", \"b\": ";
    AppendList<BVertex>(certificate.t, out);
    out += '}';
    return out;
  }

 private:
  template <Id Vertex>
  void Append(Vertex v, std::string& out) const {
    if (names_.empty()) return AppendNumber(Number(v), out);
    const auto twin = twins_.find({std::is_same_v<Vertex, AVertex> ? 'A' : 'B', Number(v)});
    out += twin == twins_.end() ? JsonString(names_.Of(v)) : twin->second;
  }

  template <Id Vertex>
  void AppendList(std::span<const Vertex> vertices, std::string& out) const {
    out += '[';
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      if (i > 0) out += ", ";
      Append(vertices[i], out);
    }
    out += ']';
  }

  const Names& names_;
  std::map<std::pair<char, std::uint32_t>, std::string> twins_;  // their JSON text
};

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

  const Reader reader(root, names);
  Answer answer{.status = *status};
  const std::optional<JsonValue> matching = FindPart(root, "matching", TakesEdges(*status));
  if (matching) matching->Expect(JsonType::kArray, "the matching");
  if (TakesEdges(*status) && !names.empty()) {
    answer.matching = reader.MatchingByNames(matching);
  } else if (matching) {
    answer.matching = reader.Matching(*matching);
  }
  if (status == Status::kViolation) answer.certificate.emplace();
  if (const auto sets = FindPart(root, "certificate", TakesSets(*status))) {
    answer.certificate = reader.Sets(*sets);
  }
  return answer;
}

std::string WriteAnswerJson(const Answer& answer, const Names& names, const JsonFields& extra) {
  const Writer writer(names);
  JsonFields fields = {{"status", JsonString(Name(answer.status))}};
  if (TakesEdges(answer.status)) fields.emplace_back("matching", writer.Matching(answer.matching));
  if (answer.certificate) fields.emplace_back("certificate", writer.Sets(*answer.certificate));
  if (!names.twins.empty()) fields.emplace_back(kTypedIds, "true");
  fields.insert(fields.end(), extra.begin(), extra.end());
  return JsonObject(fields) + '\n';
}

}  // namespace hypermatch
