// A parsed JSON text whose values know their line, so that a reader can say where it objects.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "src/io/source.h"

namespace hypermatch {

inline constexpr std::size_t kMaxJsonDepth = 256;

enum class JsonType : std::uint8_t { kNull, kBoolean, kNumber, kString, kArray, kObject };

class JsonValue;

class JsonDocument {
 public:
  // Takes NaN, Infinity and -Infinity for numbers, as Python does. Throws ParseError, also for
  // nesting past kMaxJsonDepth.
  explicit JsonDocument(Source source);
  JsonValue root() const;

 private:
  friend class JsonValue;
  class Builder;
  // Nodes are in the order of the text, so a value's first child is the node after it.
  struct Node {
    std::size_t key;   // where its key starts in strings_; the key ends where the text starts
    std::size_t text;  // the text ends where the next node's key starts
    std::size_t next;  // the first node that is not inside this one
    std::uint32_t line;
    JsonType type;
  };

  std::string name_;
  std::deque<Node> nodes_;
  std::string strings_;
};

// A view into a document.
class JsonValue {
 public:
  struct Iterator {
    const JsonDocument* document;
    std::size_t index;
    JsonValue operator*() const { return {document, index}; }
    void operator++() { index = document->nodes_[index].next; }
    bool operator==(const Iterator&) const = default;
  };

  JsonType type() const { return node().type; }
  std::size_t line() const { return node().line; }
  // Of a member of an object.
  std::string_view key() const;
  // A string's content, a number's digits (never rounded), `true`, `false` or `null`.
  std::string_view text() const;
  // The elements of an array, or the members of an object.
  Iterator begin() const { return {document_, index_ + 1}; }
  Iterator end() const { return {document_, node().next}; }

  // These throw ParseError at the value's line. `what` names the value, as in "an incidence".
  [[noreturn]] void Fail(std::string_view cause) const;
  JsonValue Expect(JsonType wanted, std::string_view what) const;
  // An object's member. A key that is there twice is refused, since readers differ on which wins.
  std::optional<JsonValue> Find(std::string_view wanted) const;
  JsonValue Get(std::string_view wanted, std::string_view what) const;
  // For a message: a scalar as it is written, or "an array" or "an object".
  std::string Describe() const;

 private:
  friend class JsonDocument;
  JsonValue(const JsonDocument* document, std::size_t index) : document_(document), index_(index) {}
  const JsonDocument::Node& node() const { return document_->nodes_[index_]; }

  const JsonDocument* document_;
  std::size_t index_;
};

// The content of one JSON string, given with its quotes; nothing if it is not one.
std::optional<std::string> ParseJsonString(std::string_view quoted);

}  // namespace hypermatch
