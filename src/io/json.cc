#include "src/io/json.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "src/io/text_out.h"
#include "src/io/unicode.h"

namespace hypermatch {
namespace {

// The parser tells its listener no positions, so it reads through an iterator that counts lines.
struct Progress {
  std::uint32_t line = 1;
  std::uint32_t token_line = 1;  // of the last character that is not white space
};

struct CountingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at;  // in a std::string, so at[1] exists
  Progress* progress;

  reference operator*() const { return *at; }
  CountingIterator& operator++() {
    if (*at == '\n' || (*at == '\r' && at[1] != '\n')) {
      ++progress->line;
    } else if (*at != ' ' && *at != '\t' && *at != '\r') {
      progress->token_line = progress->line;
    }
    ++at;
    return *this;
  }
  bool operator==(const CountingIterator&) const = default;
};

// `token` is the text that the library read last, up to the character that it refused.
std::string CauseOf(std::string_view message, std::string_view token) {
  if (message.find("invalid literal") != std::string_view::npos) {
    if (token.ends_with('/') || token.ends_with('#')) return "it has no comments";
  }
  if (message.find("ill-formed UTF-8") != std::string_view::npos) return "save the file as UTF-8";
  // The library's own words, without its error code, its position and its echo of the input.
  for (const std::string_view before : {"] ", " - "}) {
    const std::size_t found = message.find(before);
    if (found != std::string_view::npos) message.remove_prefix(found + before.size());
  }
  return std::string(
      message.substr(0, std::min(message.find("; last read"), message.find(" parsing '"))));
}

// Python writes NaN, Infinity and -Infinity, which JSON lacks. This spells them `null` for the
// library, and returns what each `null` of the text then stands for; nothing if there is no need.
std::vector<std::string_view> ReplaceNonFinite(std::string& text) {
  constexpr std::string_view kWords[] = {"null", "NaN", "Infinity", "-Infinity"};
  if (text.find("NaN") == std::string::npos && text.find("Infinity") == std::string::npos)
    return {};
  std::vector<std::string_view> nulls;
  std::string replaced;
  bool in_string = false;
  for (std::string_view rest = text; !rest.empty();) {
    const auto starts = [&](std::string_view word) { return rest.starts_with(word); };
    const auto* const word = in_string ? std::end(kWords) : std::ranges::find_if(kWords, starts);
    if (word != std::end(kWords)) {
      nulls.push_back(*word);
      replaced += "null";
      rest.remove_prefix(word->size());
      continue;
    }
    const std::string_view piece = rest.substr(0, in_string && rest[0] == '\\' ? 2 : 1);
    in_string = in_string != (piece == "\"");
    replaced += piece;
    rest.remove_prefix(piece.size());
  }
  text = std::move(replaced);
  return nulls;
}

std::string_view Name(JsonType type) {
  constexpr std::string_view kNames[] = {"null",     "true or false", "a number",
                                         "a string", "an array",      "an object"};
  return kNames[static_cast<int>(type)];
}

}  // namespace

// The listener that nlohmann::json::sax_parse expects.
class JsonDocument::Builder {
 public:
  explicit Builder(JsonDocument& document) : document_(document) {}

  void Parse(std::string text) {
    // The library takes a NUL for the end of the text, and would ignore what follows.
    if (const std::size_t nul = text.find('\0'); nul != std::string::npos) {
      throw ParseError(document_.name_, LineAt(text, nul), "invalid JSON: a NUL byte");
    }
    nulls_ = ReplaceNonFinite(text);
    nlohmann::json::sax_parse(CountingIterator{text.data(), &progress_},
                              CountingIterator{text.data() + text.size(), &progress_}, this);
    Add(JsonType::kNull, "");  // ends the last value's text
  }

  bool null() {
    const std::string_view word = next_null_ < nulls_.size() ? nulls_[next_null_++] : "null";
    return Add(word == "null" ? JsonType::kNull : JsonType::kNumber, word);
  }
  bool boolean(bool value) { return Add(JsonType::kBoolean, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return Add(JsonType::kNumber, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) {
    return Add(JsonType::kNumber, std::to_string(value));
  }
  bool number_float(double, const std::string& digits) { return Add(JsonType::kNumber, digits); }
  bool string(const std::string& text) { return Add(JsonType::kString, text); }
  bool binary(const nlohmann::json::binary_t&) { return false; }
  bool key(const std::string& text) {
    key_ = text;
    return true;
  }
  bool start_object(std::size_t) { return Open(JsonType::kObject); }
  bool start_array(std::size_t) { return Open(JsonType::kArray); }
  bool end_object() { return Close(); }
  bool end_array() { return Close(); }
  bool parse_error(std::size_t, const std::string& token, const std::exception& error) {
    constexpr std::size_t kShown = 20;
    std::string_view end = token;
    // The library spells a line break as <U+000A>, and only this line is of interest.
    for (const std::string_view line_break : {"<U+000A>", "<U+000D>"}) {
      const std::size_t found = end.rfind(line_break);
      if (found != std::string_view::npos) end.remove_prefix(found + line_break.size());
    }
    end.remove_prefix(end.size() - std::min(end.size(), kShown));
    Fail(fmt::format("invalid JSON: {}{}", CauseOf(error.what(), token),
                     end.empty() ? "" : " (at " + Quoted(end) + ")"));
  }

 private:
  bool Add(JsonType type, std::string_view text) {
    std::string& strings = document_.strings_;
    document_.nodes_.push_back({strings.size(), strings.size() + key_.size(),
                                document_.nodes_.size() + 1, progress_.token_line, type});
    strings.append(key_).append(text);
    key_.clear();
    return true;
  }
  bool Open(JsonType type) {
    if (open_.size() == kMaxJsonDepth) {
      Fail(fmt::format("JSON is nested past the limit of {} levels", kMaxJsonDepth));
    }
    open_.push_back(document_.nodes_.size());
    return Add(type, "");
  }
  bool Close() {
    document_.nodes_[open_.back()].next = document_.nodes_.size();
    open_.pop_back();
    return true;
  }
  [[noreturn]] void Fail(std::string_view cause) const {
    throw ParseError(document_.name_, progress_.token_line, cause);
  }

  JsonDocument& document_;
  Progress progress_;
  std::string key_;
  std::vector<std::size_t> open_;
  std::vector<std::string_view> nulls_;
  std::size_t next_null_ = 0;
};

JsonDocument::JsonDocument(Source source) : name_(source.name) {
  Decode(source);
  Builder(*this).Parse(std::move(source.bytes));
}

JsonValue JsonDocument::root() const { return {this, 0}; }

std::string_view JsonValue::key() const {
  return std::string_view(document_->strings_).substr(node().key, node().text - node().key);
}

std::string_view JsonValue::text() const {
  const std::size_t end = document_->nodes_[index_ + 1].key;
  return std::string_view(document_->strings_).substr(node().text, end - node().text);
}

void JsonValue::Fail(std::string_view cause) const {
  throw ParseError(document_->name_, line(), cause);
}

JsonValue JsonValue::Expect(JsonType wanted, std::string_view what) const {
  if (type() != wanted) Fail(fmt::format("{} must be {}, not {}", what, Name(wanted), Describe()));
  return *this;
}

std::optional<JsonValue> JsonValue::Find(std::string_view wanted) const {
  std::optional<JsonValue> found;
  for (const JsonValue member : *this) {
    if (member.key() != wanted) continue;
    if (found) member.Fail(fmt::format("the key {} is in one object twice", Quoted(wanted)));
    found = member;
  }
  return found;
}

JsonValue JsonValue::Get(std::string_view wanted, std::string_view what) const {
  const std::optional<JsonValue> found = Expect(JsonType::kObject, what).Find(wanted);
  if (!found) Fail(fmt::format("{} has no {}", what, Quoted(wanted)));
  return *found;
}

std::string JsonValue::Describe() const {
  constexpr std::size_t kShown = 60;
  if (type() == JsonType::kString) return Quoted(text());
  return std::string(type() >= JsonType::kArray ? Name(type()) : text().substr(0, kShown));
}

std::optional<std::string> ParseJsonString(std::string_view quoted) {
  try {
    const JsonDocument document({"", std::string(quoted)});
    if (document.root().type() != JsonType::kString) return std::nullopt;
    return std::string(document.root().text());
  } catch (const ParseError&) {
    return std::nullopt;
  }
}

}  // namespace hypermatch
