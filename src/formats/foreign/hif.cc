#include "src/formats/foreign/hif.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "src/formats/foreign/hif_schema.h"
#include "src/formats/foreign/set_system.h"
#include "src/formats/labels.h"
#include "src/io/decimal.h"
#include "src/io/json.h"
#include "src/io/scanner.h"
#include "src/io/unicode.h"

namespace hypermatch {
namespace {

// Numbers the nodes, or the edges, in the order met. The integer 1 and the string "1" differ.
class Ids {
 public:
  explicit Ids(std::size_t limit) : limit_(limit) {}

  std::uint32_t Add(JsonValue id) {
    auto& numbers = id.type() == JsonType::kString ? strings_ : integers_;
    const auto [entry, is_new] = numbers.try_emplace(Text(id), size());
    if (is_new && size() == limit_) {
      id.Fail(fmt::format("the {}s are past the limit of {}", id.key(), limit_));
    }
    if (is_new) first_.push_back(id);
    return entry->second;
  }

  // The integer that is spelled like this string, if there is one.
  std::optional<std::uint32_t> Twin(std::uint32_t number) const {
    if (integers_.empty() || first_[number].type() != JsonType::kString) return std::nullopt;
    const auto found = integers_.find(Text(first_[number]));
    return found == integers_.end() ? std::nullopt : std::optional(found->second);
  }

  std::uint32_t size() const { return static_cast<std::uint32_t>(first_.size()); }
  JsonValue first(std::uint32_t number) const { return first_[number]; }

  static std::string Text(JsonValue id) {
    if (id.type() == JsonType::kString) return std::string(id.text());
    return AsInteger(id.text()).value_or("");
  }

 private:
  std::size_t limit_;
  std::unordered_map<std::string, std::uint32_t> strings_;
  std::unordered_map<std::string, std::uint32_t> integers_;
  std::vector<JsonValue> first_;
};

enum class Side : std::uint8_t { kUnmarked, kA, kB };

Side SideOf(JsonValue attribute) {
  const std::string_view text = attribute.text();
  if (attribute.key() == "side") {
    return IsKeyword(text, "A") ? Side::kA : IsKeyword(text, "B") ? Side::kB : Side::kUnmarked;
  }
  if (attribute.key() != "bipartite") return Side::kUnmarked;
  if (text == "false" || AsInteger(text) == "0") return Side::kA;
  return text == "true" || AsInteger(text) == "1" ? Side::kB : Side::kUnmarked;
}

std::uint32_t DeclaredRank(JsonValue root) {
  std::optional<JsonValue> value = root;
  for (const std::string_view key : {"metadata", "hypermatch", "rank"}) {
    value = value->Find(key);
    if (!value) return 2;
  }
  const std::string digits = AsInteger(value->text()).value_or("0");
  const int rank = digits.size() < 6 ? std::stoi(digits) : 0;
  if (rank < 2 || rank > static_cast<int>(kMaxRank)) {
    value->Fail(fmt::format("the rank r in the metadata must be from 2 to the limit of {}, not {}",
                            kMaxRank, value->Describe()));
  }
  return static_cast<std::uint32_t>(rank);
}

// Reads a document that has passed the schema.
class Reader {
 public:
  Reader(JsonValue root, std::string file) : root_(root), system_{std::move(file)} {
    system_.rank = DeclaredRank(root);
    if (const std::optional<JsonValue> list = root.Find("nodes")) {
      for (const JsonValue node : *list) nodes_.Add(node.Get("node", "a node"));
    }
    if (const std::optional<JsonValue> list = root.Find("edges")) {
      for (const JsonValue edge : *list) edges_.Add(edge.Get("edge", "an edge"));
    }
    ReadIncidences();
    for (std::uint32_t v = 0; v < nodes_.size(); ++v) {
      system_.names.push_back(Ids::Text(nodes_.first(v)));
    }
  }

  Instance Finish(const std::vector<std::string>& globs) && {
    const std::vector<bool> in_a = globs.empty() ? MarkedSide() : MatchGlobs(system_, globs);
    if (const std::uint32_t e = FirstUnfitSet(system_, in_a); e < edges_.size()) {
      throw ParseError(
          system_.file, system_.lines[e],
          fmt::format("valid HIF, but not bipartite: edge {} must have exactly one "
                      "node of side A, and has {}",
                      edges_.first(e).Describe(), ListSideA(system_, system_.sets[e], in_a)));
    }
    std::vector<Names::Twins> twins = NameTwinsApart(in_a);
    Instance instance = SplitSides(std::move(system_), in_a);
    instance.names.twins = std::move(twins);
    return instance;
  }

 private:
  void ReadIncidences() {
    Lists edge_of;  // each incidence
    std::vector<std::uint32_t> node_of;
    for (const JsonValue incidence : root_.Get("incidences", "the top level")) {
      const std::uint32_t edge = edges_.Add(incidence.Get("edge", "an incidence"));
      edge_of.Add({&edge, 1});
      node_of.push_back(nodes_.Add(incidence.Get("node", "an incidence")));
    }
    const Lists incidences_of = edge_of.Inverse(edges_.size());
    std::vector<std::uint32_t> last_edge_with(nodes_.size(), edges_.size());
    std::vector<std::uint32_t> members;
    for (std::uint32_t e = 0; e < edges_.size(); ++e) {
      members.clear();
      for (const std::uint32_t i : incidences_of[e]) {
        if (std::exchange(last_edge_with[node_of[i]], e) != e) members.push_back(node_of[i]);
      }
      system_.sets.Add(members);
      system_.lines.push_back(edges_.first(e).line());
    }
  }

  std::vector<Side> ReadMarks() {
    std::vector<Side> sides(nodes_.size(), Side::kUnmarked);
    const std::optional<JsonValue> list = root_.Find("nodes");
    if (!list) return sides;
    for (const JsonValue node : *list) {
      const std::optional<JsonValue> attributes = node.Find("attrs");
      if (!attributes) continue;
      const JsonValue id = node.Get("node", "a node");
      Side& side = sides[nodes_.Add(id)];
      for (const JsonValue attribute : *attributes) {
        const Side mark = SideOf(attribute);
        if (mark == Side::kUnmarked) continue;
        if (side != Side::kUnmarked && side != mark) {
          attribute.Fail(fmt::format("valid HIF, but node {} is put on both side A and side B",
                                     id.Describe()));
        }
        side = mark;
      }
    }
    return sides;
  }

  std::vector<bool> MarkedSide() {
    std::vector<bool> in_a;
    bool any_mark = false;
    for (const Side side : ReadMarks()) {
      in_a.push_back(side == Side::kA);
      any_mark = any_mark || side != Side::kUnmarked;
    }
    if (any_mark || in_a.empty()) return in_a;
    const bool has_edge = edges_.size() > 0;
    const JsonValue at = has_edge ? edges_.first(0) : nodes_.first(0);
    at.Fail(fmt::format(
        "valid HIF, but it does not say which nodes are side A{}: give them the attribute "
        "\"side\": \"A\" or \"bipartite\": 0, or name them with --side-a GLOB",
        has_edge ? ", of which edge " + at.Describe() + " must have one" : ""));
  }

  // See IsQuotedInteger.
  std::vector<Names::Twins> NameTwinsApart(const std::vector<bool>& in_a) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
    for (std::uint32_t v = 0; v < nodes_.size(); ++v) {
      const std::optional<std::uint32_t> twin = nodes_.Twin(v);
      if (twin && in_a[*twin] == in_a[v]) pairs.emplace_back(*twin, v);
    }
    if (pairs.empty()) return {};
    UniqueNames side[2];
    std::uint32_t count[2] = {};
    std::vector<std::uint32_t> number;  // of each node, on its side
    for (std::uint32_t v = 0; v < nodes_.size(); ++v) {
      side[in_a[v]].Take(system_.names[v]);
      number.push_back(++count[in_a[v]]);
    }
    std::vector<Names::Twins> twins;
    for (const auto& [integer, string] : pairs) {
      system_.names[string] = side[in_a[string]].TakeLike(JsonString(system_.names[string]));
      twins.push_back({in_a[string] ? 'A' : 'B', number[integer], number[string]});
    }
    return twins;
  }

  JsonValue root_;
  SetSystem system_;
  Ids nodes_{2 * std::size_t{kMaxVertices}};
  Ids edges_{kMaxEdges};
};

// Short enough for every JSON reader to hold exactly.
bool IsPlainInteger(std::string_view name) { return name.size() <= 15 && AsInteger(name) == name; }

// The JSON text of each node's id. Names that are integers are written as integers, which leaves
// the string for a twin on either side.
class NodeIds {
 public:
  explicit NodeIds(const Names& names)
      : labels_(WithTwinsMarked(names), [](const std::string& name) { return name; }) {}

  template <Id Vertex>
  std::string Of(Vertex v) const {
    const std::string label = labels_.Of(v);
    if (label.starts_with(kTwinMark)) return JsonString(label.substr(1));
    return IsPlainInteger(label) ? label : JsonString(label);
  }
  std::vector<std::string> Notes() const { return labels_.Notes(); }

 private:
  static constexpr char kTwinMark = '\xFF';  // in no name, since it is not UTF-8

  static Names WithTwinsMarked(Names names) {
    std::unordered_set<std::string> twinned;
    for (std::vector<std::string>* side : {&names.a, &names.b}) {
      std::unordered_set<std::string> integers;
      for (std::string& name : *side) {
        name = ToUtf8(name);
        if (IsPlainInteger(name)) integers.insert(name);
      }
      for (std::string& name : *side) {
        if (!IsQuotedInteger(name)) continue;
        const std::string digits = name.substr(1, name.size() - 2);
        if (integers.contains(digits) && twinned.insert(digits).second) name = kTwinMark + digits;
      }
    }
    const std::unordered_set<std::string> side_a(names.a.begin(), names.a.end());
    for (std::string& name : names.b) {
      if (IsPlainInteger(name) && side_a.contains(name) && twinned.insert(name).second) {
        name.insert(name.begin(), kTwinMark);
      }
    }
    return names;
  }

  Labels labels_;
};

// A member of the top level that is an array, with one element on each line.
class ArrayWriter {
 public:
  ArrayWriter(std::string_view key, const TextSink& out) : out_(out) {
    out_(fmt::format(",\n  \"{}\": [", key));
  }
  void Add(const std::string& element) {
    out_(std::exchange(empty_, false) ? "\n    " : ",\n    ");
    out_(element);
  }
  void Close() const { out_(empty_ ? "]" : "\n  ]"); }

 private:
  const TextSink& out_;
  bool empty_ = true;
};

bool HasBooleanWeight(JsonValue root) {
  for (const JsonValue records : root) {
    if (records.type() != JsonType::kArray) continue;
    for (const JsonValue record : records) {
      const std::optional<JsonValue> weight = record.Find("weight");
      if (weight && weight->type() == JsonType::kBoolean) return true;
    }
  }
  return false;
}

}  // namespace

Instance ReadHif(Source source, const ReadOptions& options) {
  std::string file = source.name;
  const JsonDocument document(std::move(source));
  CheckHifSchema(document.root());
  Instance instance = Reader(document.root(), std::move(file)).Finish(options.side_a);
  const std::optional<JsonValue> type = document.root().Find("network-type");
  if (type && type->text() == "directed") {
    instance.notes.emplace_back("directions are ignored: an edge is its head and tail together");
  } else if (type && type->text() == "asc") {
    instance.notes.emplace_back("only the listed faces of the simplicial complex are edges");
  }
  if (HasBooleanWeight(document.root())) {
    instance.notes.emplace_back(
        "a weight is true or false, where HIF wants a number; all weights are ignored");
  }
  return instance;
}

std::vector<std::string> WriteHif(const Instance& instance, const TextSink& out) {
  const Hypergraph& h = instance.graph;
  const NodeIds ids(instance.names);
  out("{\n  \"network-type\": \"undirected\",\n");
  out(fmt::format(R"(  "metadata": {{"hypermatch": {{"rank": {}}}}})", h.rank()));

  ArrayWriter nodes("nodes", out);
  const auto add_node = [&](const std::string& id, char side) {
    nodes.Add(fmt::format(R"({{"node": {}, "attrs": {{"side": "{}"}}}})", id, side));
  };
  for (const AVertex a : h.a_vertices()) add_node(ids.Of(a), 'A');
  for (const BVertex b : h.b_vertices()) add_node(ids.Of(b), 'B');
  nodes.Close();

  ArrayWriter incidences("incidences", out);
  for (const EdgeId e : h.edge_ids()) {
    const auto add_incidence = [&](const std::string& id) {
      incidences.Add(fmt::format(R"({{"edge": {}, "node": {}}})", Number(e), id));
    };
    add_incidence(ids.Of(h.a(e)));
    for (const BVertex b : h.bs(e)) add_incidence(ids.Of(b));
  }
  incidences.Close();
  out("\n}\n");
  return ids.Notes();
}

}  // namespace hypermatch
