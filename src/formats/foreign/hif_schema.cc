#include "src/formats/foreign/hif_schema.h"

#include <fmt/format.h>

#include <algorithm>
#include <initializer_list>
#include <span>
#include <string>

#include "src/io/decimal.h"
#include "src/io/text_out.h"

namespace hypermatch {
namespace {

struct Field {
  std::string_view key;
  void (*check)(JsonValue);
  bool required = false;
};

[[noreturn]] void Invalid(JsonValue value, const std::string& cause) {
  value.Fail("invalid HIF: " + cause);
}

void Require(bool holds, JsonValue member, std::string_view expected) {
  if (holds) return;
  Invalid(member,
          fmt::format("{} must be {}, not {}", Quoted(member.key()), expected, member.Describe()));
}

bool IsOneOf(JsonValue value, std::initializer_list<std::string_view> choices) {
  return std::find(choices.begin(), choices.end(), value.text()) != choices.end();
}

// The schema's objects allow no member but their own.
void CheckRecord(JsonValue record, std::string_view what, std::span<const Field> fields) {
  if (record.type() != JsonType::kObject) {
    Invalid(record, fmt::format("{} must be an object, not {}", what, record.Describe()));
  }
  for (const JsonValue member : record) {
    const auto field = std::find_if(fields.begin(), fields.end(),
                                    [&](const Field& f) { return f.key == member.key(); });
    if (field == fields.end()) {
      Invalid(member, fmt::format("{} cannot have the key {}", what, Quoted(member.key())));
    }
    field->check(member);
  }
  for (const Field& field : fields) {
    if (!record.Find(field.key) && field.required) {
      Invalid(record, fmt::format("{} has no {}", what, Quoted(field.key)));
    }
  }
}

void CheckRecords(JsonValue list, std::string_view what, std::span<const Field> fields) {
  Require(list.type() == JsonType::kArray, list, "an array");
  for (const JsonValue record : list) CheckRecord(record, what, fields);
}

// In JSON Schema, 1.0 is an integer too.
void CheckId(JsonValue v) {
  Require(v.type() == JsonType::kString || (v.type() == JsonType::kNumber && AsInteger(v.text())),
          v, "a string or an integer");
}
// The schema wants a number, but SimpleHypergraphs.jl writes `true`.
void CheckWeight(JsonValue v) {
  Require(v.type() == JsonType::kNumber || v.type() == JsonType::kBoolean, v, "a number");
}
void CheckObject(JsonValue v) { Require(v.type() == JsonType::kObject, v, "an object"); }
void CheckDirection(JsonValue v) { Require(IsOneOf(v, {"head", "tail"}), v, "head or tail"); }
void CheckNetworkType(JsonValue v) {
  Require(IsOneOf(v, {"undirected", "directed", "asc"}), v, "undirected, directed or asc");
}

constexpr Field kNodeId = {"node", CheckId, true};
constexpr Field kEdgeId = {"edge", CheckId, true};
constexpr Field kWeight = {"weight", CheckWeight};
constexpr Field kAttrs = {"attrs", CheckObject};

constexpr Field kNode[] = {kNodeId, kWeight, kAttrs};
constexpr Field kEdge[] = {kEdgeId, kWeight, kAttrs};
constexpr Field kIncidence[] = {kEdgeId, kNodeId, kWeight, {"direction", CheckDirection}, kAttrs};
constexpr Field kFile[] = {
    {"network-type", CheckNetworkType},
    {"metadata", CheckObject},
    {"nodes", [](JsonValue v) { CheckRecords(v, "a node", kNode); }},
    {"edges", [](JsonValue v) { CheckRecords(v, "an edge", kEdge); }},
    {"incidences", [](JsonValue v) { CheckRecords(v, "an incidence", kIncidence); }, true},
};

}  // namespace

void CheckHifSchema(JsonValue root) { CheckRecord(root, "the top level", kFile); }

}  // namespace hypermatch
