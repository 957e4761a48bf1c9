#include "src/io/unicode.h"

#include <algorithm>
#include <utility>

namespace hypermatch {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

bool IsSurrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }

void AppendUtf8(char32_t code, std::string& out) {
  constexpr char32_t kLead[] = {0, 0xC0, 0xE0, 0xF0};
  const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  out += static_cast<char>(kLead[more] | code >> (6 * more));
  for (int i = more - 1; i >= 0; --i) out += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

std::string FromUtf16(const Source& source) {
  const std::string_view bytes = source.bytes;
  const std::size_t high = bytes[0] == '\xFE' ? 0 : 1;
  std::string text;
  text.reserve(bytes.size() / 2);
  const auto broken = [&](std::string_view cause) {
    return ParseError(source.name, LineAt(text, text.size()), cause);
  };
  std::size_t at = 2;
  const auto next_unit = [&]() -> char32_t {
    if (bytes.size() - at < 2) throw broken("the UTF-16 text ends in the middle of a character");
    const std::string_view unit = bytes.substr(std::exchange(at, at + 2), 2);
    return static_cast<unsigned char>(unit[high]) * 256U +
           static_cast<unsigned char>(unit[1 - high]);
  };
  while (at < bytes.size()) {
    char32_t code = next_unit();
    if (IsSurrogate(code)) {
      const char32_t low = code < 0xDC00 ? next_unit() : 0;
      if (low < 0xDC00 || low > 0xDFFF) throw broken("the UTF-16 text has half a surrogate pair");
      code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
    }
    AppendUtf8(code, text);
  }
  return text;
}

// Without this, such a file would be refused for a baffling reason, or read as DLX.
void RefuseWhatIsNotText(const Source& source) {
  const std::string_view text = source.bytes;
  for (const std::string_view magic :
       {"\x1F\x8B"sv, "PK\x03\x04"sv, "\xFD\x37zXZ"sv, "\x28\xB5\x2F\xFD"sv, "BZh91AY&SY"sv}) {
    if (text.starts_with(magic)) {
      throw ParseError(source.name, 1, "the file is compressed: unpack it first");
    }
  }
  if (text.substr(0, 2).find('\0') != std::string_view::npos) {
    throw ParseError(source.name, 1,
                     "the file is binary, UTF-32, or UTF-16 without a byte-order mark: "
                     "save it as UTF-8");
  }
}

char32_t FromWindows1252(unsigned char byte) {
  constexpr std::u16string_view kFrom80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(kFrom80.size() == 32);
  return byte >= 0x80 && byte < 0xA0 ? kFrom80[byte - 0x80U] : byte;
}

}  // namespace

void Decode(Source& source) {
  std::string& bytes = source.bytes;
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) bytes = FromUtf16(source);
  // A tool that does not know the mark keeps it as text, and the next tool adds another.
  std::size_t marks = 0;
  while (std::string_view(bytes).substr(marks).starts_with(kUtf8Mark)) marks += kUtf8Mark.size();
  bytes.erase(0, marks);
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    throw ParseError(source.name, 1, "the file has byte-order marks of both UTF-8 and UTF-16");
  }
  RefuseWhatIsNotText(source);
}

std::size_t LineAt(std::string_view text, std::size_t offset) {
  std::size_t line = 1;
  for (std::size_t i = 0; i < std::min(offset, text.size()); ++i) {
    if (text[i] == '\n' || (text[i] == '\r' && !text.substr(i).starts_with("\r\n"))) ++line;
  }
  return line;
}

Character FirstCharacter(std::string_view text) {
  constexpr Character kInvalid = {0, 0};
  constexpr char32_t kLeast[] = {0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC0 || lead > 0xF4 || text.size() < size) return kInvalid;
  char32_t code = lead & (0x7FU >> size);
  for (const char byte : text.substr(1, size - 1)) {
    if ((byte & 0xC0) != 0x80) return kInvalid;
    code = code << 6 | static_cast<char32_t>(byte & 0x3F);
  }
  if (code < kLeast[size] || code > 0x10FFFF || IsSurrogate(code)) return kInvalid;
  return {code, size};
}

bool IsUtf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t size = FirstCharacter(text).size;
    if (size == 0) return false;
    text.remove_prefix(size);
  }
  return true;
}

std::string ToUtf8(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const auto [code, size] = FirstCharacter(text);
    AppendUtf8(size == 0 ? FromWindows1252(static_cast<unsigned char>(text[0])) : code, out);
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return out;
}

bool IsSpaceOrControl(char32_t code) {
  if (code <= 0xA0) return code <= ' ' || code >= 0x7F;
  return code == 0x1680 || (code >= 0x2000 && code <= 0x200B) || code == 0x2028 || code == 0x2029 ||
         code == 0x202F || code == 0x205F || code == 0x3000 || code == 0xFEFF;
}

}  // namespace hypermatch
