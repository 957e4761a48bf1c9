// The project's own formats (instance, answer, trace), and the text under them.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "src/formats/answer.h"
#include "src/formats/answer_json.h"
#include "src/formats/exact_cover_reduction.h"
#include "src/formats/native.h"
#include "src/formats/trace.h"
#include "src/io/test_util.h"
#include "src/io/text_out.h"
#include "src/io/unicode.h"

namespace hypermatch {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

std::string Decoded(const std::string& bytes) {
  Source source{"f", bytes};
  Decode(source);
  return source.bytes;
}

std::string Retraced(const std::string& text) {
  TraceReader reader({"f", text});
  std::string out;
  for (Step step; reader.Next(step);) AppendStep(step, out);
  return out;
}

TEST(Decode, ReadsUtf16WithSurrogatePairs) {
  EXPECT_EQ(Decoded("\xFF\xFE\xE9\0\xAC\x20\x3D\xD8\0\xDE"s), "é€😀");
  EXPECT_EQ(Decoded("\xFE\xFF\0\xE9\x20\xAC\xD8\x3D\xDE\0"s), "é€😀");
  EXPECT_EQ(Decoded("\xEF\xBB\xBF\xEF\xBB\xBFx"), "x");
}

TEST(Decode, RefusesWhatIsNotText) {
  for (const BadFile& bad : std::vector<BadFile>{
           {"\xFF\xFE\r\0\n\0x"s, "f:2: the UTF-16 text ends in the middle"},
           {"\xFF\xFE\x3D\xD8x\0"s, "f:1: the UTF-16 text has half a surrogate pair"},
           {"\xFF\xFE\0\xDE"s, "half a surrogate pair"},
           {"p\0 \0"s, "UTF-16 without a byte-order mark"},
           {"\xFF\xFE\0\0p\0\0\0"s, "UTF-32"},
           {"\xEF\xBB\xBF\xFF\xFE", "marks of both"},
           {"\x1F\x8B\x08", "compressed"},
       }) {
    EXPECT_THAT(Refusal([&] { Decoded(bad.text); }), HasSubstr(bad.message));
  }
}

TEST(Decode, TakesOnlyWellFormedUtf8) {
  EXPECT_TRUE(IsUtf8("é€😀"));
  for (const char* bad : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82", "\x80"}) {
    EXPECT_FALSE(IsUtf8(bad));
  }
  EXPECT_EQ(ToUtf8("é \xE9 \x80"), "é é €");
}

TEST(TextOut, KeepsTextAsText) {
  EXPECT_EQ(Comment("x\ns VERIFIED\r\n\ry\x1B\u2028"), "c x\nc s VERIFIED\nc\nc y\\u001b\\u2028\n");
  EXPECT_EQ(JsonString("\"\\\n\0é\xE9"s), R"("\"\\\n\u0000éé")");
  EXPECT_EQ(JsonObject({{"a\"", "1"}, {"b", "[]"}}), R"({"a\"": 1, "b": []})");
  EXPECT_EQ(Quoted(std::string(99, 'x')), '"' + std::string(60, 'x') + "\"...");
}

TEST(Native, ReadsNumbersOfEveryLengthAnywhereInTheFile) {
  for (const std::string number : {"1", "90", "909", "1234", "98765", "100000", "9999999",
                                   "87654321", "100000000", "00000007", "0000000000000000000012"}) {
    for (const char* after : {"", "\n", "\r\nc comment", "\tc"}) {
      const std::string text = "p hypermatch 1 100000000 1 2\ne 1 " + number + after;
      if (after[0] == '\t') {
        EXPECT_THROW(ReadNative({"f", text}), ParseError);
      } else {
        EXPECT_EQ(Number(ReadNative({"f", text}).bs(EdgeId{1})[0]), std::stoul(number));
      }
    }
  }
}

TEST(Native, TakesNoOtherByteForADigit) {
  for (int byte = 0; byte < 256; ++byte) {
    if ((byte >= '0' && byte <= '9') || byte == ' ' || byte == '\t') continue;
    const std::string text =
        "p hypermatch 1 999999 1 3\ne 1 1"s + static_cast<char>(byte) + "2\nc 45678";
    EXPECT_THROW(ReadNative({"f", text}), ParseError) << byte;
  }
}

TEST(Native, SaysWhatIsWrongAndWhere) {
  const std::string header = "p hypermatch 2 3 1 3\n";
  for (const BadFile& bad : std::vector<BadFile>{
           {"", "f:1: the file ends before the header"},
           {"c\ne 1 1", "f:2: expected the header"},
           {"p cnf 1 1", "found \"cnf\" after `p`"},
           {"p hypermatch 1 1 0", "f:1: the line ends before the rank r"},
           {"p hypermatch 1 1 0 2 7", "unexpected \"7\" after the header"},
           {"p hypermatch 1 1 0 1", "f:1: the rank r is 1"},
           {"p hypermatch 1 1 0 1025\nc more", "past the limit of 1024"},
           {"p hypermatch 100000001 1 0 2", "for |A|: past the limit of 100000000"},
           {"p hypermatch 1 100000001 0 2", "for |B|: past the limit"},
           {"p hypermatch 1 1 100000001 2", "for |E|: past the limit"},
           {header, "f:1: the header on line 1 says |E| = 1, but the file ends after 0"},
           {header + "e 1 1\ne 1 1\n", "f:3: one edge too many"},
           {header + "\r\n\re 0 1", "f:4: A vertex 0 does not exist: numbering starts at 1"},
           {header + "e 1 0", "f:2: B vertex 0 does not exist: numbering starts at 1"},
           {header + "e 3 1", "f:2: A vertex 3 does not exist"},
           {header + "e 1 2 2", "f:2: B vertex 2 is in the edge twice"},
           {header + "e 1 1 2 3", "r = 3 allows only 2"},
           {header + "e 1", "at least one B vertex"},
           {header + "e 1 4294967297", "f:2: 4294967297 is too large"},
           {header + "e 1 18446744073709551617", "is too large"},
           {header + "e 1 -1", "in decimal digits, but found \"-1\""},
           {header + "e 1 +1", "found \"+1\""},
           {header + "e 1 1\0"s, "found \"1\\u0000\""},
           {header + "comment", "f:2: expected an edge"},
           {header + header, "f:2: a second header"},
       }) {
    EXPECT_THAT(Refusal([&] { ReadNative({"f", bad.text}); }), HasSubstr(bad.message));
  }
}

TEST(Answer, ReadsEachStatusAndJudgesNothing) {
  for (const auto& [text, clean] : std::vector<std::pair<std::string, std::string>>{
           {"s matching\nM 9 2 2\nm 9 2 2", "s MATCHING\nm 9 2 2\nm 9 2 2\n"},
           {"s VIOLATION\nb 3\na 2 2\nb 1\na 1", "s VIOLATION\na 2 2 1\nb 3 1\n"},
           {"s VIOLATION", "s VIOLATION\na\nb\n"},
           {"s NO-MATCHING", "s NO-MATCHING\n"},
           {"s NO-MATCHING\nb", "s NO-MATCHING\na\nb\n"},
           {"s maximum\nb 1\nm 2 1\na 1 2", "s MAXIMUM\nm 2 1\na 1 2\nb 1\n"},
           {"s MAXIMUM\nm 2 1", "s MAXIMUM\nm 2 1\n"},
           {"s MAXIMUM\na", "s MAXIMUM\na\nb\n"},
           {R"({"status": "MAXIMUM"})", "s MAXIMUM\n"},
           {R"({"status": "MAXIMUM", "certificate": {"a": [1, 2], "b": [1]},
                "matching": [{"a": 2, "b": [1]}]})",
            "s MAXIMUM\nm 2 1\na 1 2\nb 1\n"},
           {"c\ns UNKNOWN\nc", "s UNKNOWN\n"},
           {R"({"matching": [{"b": [2.0, "3"], "a": 1}], "status": "matching", "x": {}})",
            "s MATCHING\nm 1 2 3\n"},
           {R"( {"status": "NO-MATCHING", "certificate": null})", "s NO-MATCHING\n"},
           {R"({"status": "VIOLATION"})", "s VIOLATION\na\nb\n"},
       }) {
    EXPECT_EQ(WriteAnswer(ReadAnswer({"f", text})), clean);
  }
}

TEST(Answer, RefusesWhatIsMalformed) {
  for (const BadFile& bad : std::vector<BadFile>{
           {"c", "f:1: the answer is empty"},
           {"m 1 1\ns MATCHING", "f:1: expected the `s` line first"},
           {"s SATISFIABLE", "found \"SATISFIABLE\""},
           {"s MATCHING 1", "unexpected \"1\""},
           {"s MATCHING\ns MATCHING", "f:2: a second `s` line"},
           {"s MATCHING\na 1", "f:2: a line that starts with \"a\" has no place"},
           {"s VIOLATION\nm 1 1", "has no place after `s VIOLATION`"},
           {"s UNKNOWN\nb", "has no place after `s UNKNOWN`"},
           {"s MATCHING\nm 1", "f:2: the line ends before a B vertex"},
           {"s MAXIMUM\nm 1", "f:2: the line ends before a B vertex"},
           {"s MAXIMUM\ne 1 1", "has no place after `s MAXIMUM`"},
           {R"({"status": "MAXIMUM", "certificate": {"a": []}})", "the certificate has no \"b\""},
           {"s MATCHING\nm 0 1", "numbering starts at 1"},
           {"s VIOLATION\na 4294967297", "too large"},
           {"{}", "the answer has no \"status\""},
           {R"({"status": 1})", "but found 1"},
           {R"({"status": "UNKNOWN", "status": "MATCHING"})", "in one object twice"},
           {R"({"status": "UNKNOWN", "matching": []})", "has no place"},
           {R"({"status": "MATCHING", "certificate": {}})", "has no place"},
           {R"({"status": "MATCHING", "matching": {}})", "must be an array"},
           {R"({"status": "MATCHING", "matching": [{"a": 1, "b": []}]})", "at least one B"},
           {R"({"status": "MATCHING", "matching": [{"a": 0, "b": [1]}]})", "starts at 1"},
           {R"({"status": "MATCHING", "matching": [{"a": 4294967297, "b": [1]}]})", "the limit"},
           {R"({"status": "MATCHING", "matching": [{"a": 1.5, "b": [1]}]})", "1.5 is not an A"},
           {"{\"status\": \"VIOLATION\",\n\"certificate\": {\"a\": []}}",
            "f:2: the certificate has no"},
           {"{\"status\": \"UNKNOWN\"}\n{}", "f:2: invalid JSON"},
           {"{\"status\": \"UNKNOWN\"}\0x"s, "a NUL byte"},
       }) {
    EXPECT_THAT(Refusal([&] { ReadAnswer({"f", bad.text}); }), HasSubstr(bad.message));
  }
}

TEST(Answer, UsesTheInstancesNames) {
  const Names names = {{"c", "a b", "1", "\"1\""}, {"c", "", "é", "x\"\n"}};
  const std::string text = "s VIOLATION\na c \"a b\" 1 \"1\"\nb c \"\" é \"x\\\"\\n\"\n";
  const Answer answer = ReadAnswer({"f", text}, names);
  EXPECT_EQ(WriteAnswer(answer), "s VIOLATION\na 1 2 3 4\nb 1 2 3 4\n");
  EXPECT_EQ(WriteAnswer(answer, names), text);
  EXPECT_EQ(ReadAnswer({"f", WriteAnswerJson(answer, names)}, names), answer);
  EXPECT_EQ(WriteAnswer(ReadAnswer({"f", "s VIOLATION\nb \"c\" \"\\u00e9\" \xE9"}, names)),
            "s VIOLATION\na\nb 1 3 3\n");
  for (const BadFile& bad : std::vector<BadFile>{
           {"s VIOLATION\na 2", "f:2: \"2\" is not an A vertex"},
           {"s VIOLATION\nb 1", "\"1\" is not a B vertex"},
           {"s VIOLATION\na C", "\"C\" is not an A vertex"},
           {"s VIOLATION\na \"a b\nb \"", "f:2: a name has no closing quote"},
           {"s VIOLATION\na \"c\"c", "a space must follow"},
           {"s VIOLATION\na \"\\x\"", "not a JSON string"},
           {"s MATCHING\nm c", "f:2: an edge needs at least one B vertex"},
           {"s MATCHING\nm", "f:2: the `m` line is empty"},
           {"s MATCHING\nm é c", "\"é\" is not an A vertex"},
           {"s MATCHING\nm é \"a b\" 1", "\"1\" is not a B vertex"},
           {R"({"status": "VIOLATION", "certificate": {"a": [2], "b": []}})", "not an A vertex"},
       }) {
    EXPECT_THAT(Refusal([&] { ReadAnswer({"f", bad.text}, names); }), HasSubstr(bad.message));
  }
}

// What `text` means, in numbers.
std::string InNumbers(const std::string& text, const Names& names) {
  return WriteAnswer(ReadAnswer({"f", text}, names));
}

TEST(Answer, TakesTheNamesOfAnEdgeInAnyOrder) {
  const Names names = {{"j", "both"}, {"x", "both", "_1"}, {{AVertex{1}, BVertex{3}}}};
  EXPECT_EQ(InNumbers("s MATCHING\nm x j both\nm both j\nm both x\nm j", names),
            "s MATCHING\nm 1 1 2\nm 1 2\nm 2 1\nm 1 3\n");
  EXPECT_EQ(InNumbers(R"({"status": "MATCHING",
                          "matching": [{"a": "x", "b": ["j"]}, {"a": "j", "b": []}]})",
                      names),
            "s MATCHING\nm 1 1\nm 1 3\n");
}

TEST(Answer, TellsTwinsApartByTheirJsonType) {
  const Names names = {{"\"7\"", "7"}, {"1", "\"1\""}, {}, {{'A', 2, 1}, {'B', 1, 2}}};
  const auto sets = [&](const std::string& a, const std::string& b, const std::string& more = "") {
    return InNumbers(R"({"status": "VIOLATION", "certificate": {"a": [)" + a + "], \"b\": [" + b +
                         "]}" + more + "}",
                     names)
        .substr(sizeof "s VIOLATION");
  };
  const std::string comment = R"(, "comment": "")";
  EXPECT_EQ(sets("7", R"(1, "1")", comment), "a 2\nb 1 2\n");
  EXPECT_EQ(sets(R"("7")", R"("1")"), "a 1\nb 2\n");
  // As version 1.0 wrote them.
  EXPECT_EQ(sets(R"("7")", R"("1")", comment), "a 2\nb 1\n");
  EXPECT_EQ(sets(R"("7")", R"("1")", R"(, "epsilon": "1/2")"), "a 2\nb 1\n");
  EXPECT_EQ(sets(R"("7")", R"("1", "\"1\"")"), "a 2\nb 1 2\n");

  const Answer strings = {Status::kViolation, {}, Certificate{{AVertex{1}}, {BVertex{2}}}};
  const std::string json = WriteAnswerJson(strings, names, {{"comment", "\"\""}});
  EXPECT_THAT(json, HasSubstr(R"({"a": ["7"], "b": ["1"]})"));
  EXPECT_EQ(ReadAnswer({"f", json}, names), strings);
}

TEST(Answer, ListsTheOptionsOfAnExactCover) {
  const BVertex a{1}, b{2}, x{3};
  const Names names = ReduceExactCover({"a", "b", "x"}, {3, 2, {{a}, {x, b}, {a, b}}}, 2).names;
  const Answer answer = ReadAnswer({"f", "s MATCHING\nm b x\nm a"}, names);
  EXPECT_EQ(WriteAnswer(answer), "s MATCHING\nm 1 1\nm 2 3 2\nm 3 6 7\nm 4 4\nm 5 5\n");
  EXPECT_EQ(WriteAnswer(answer, names), "s MATCHING\nm a\nm x b\n");
  const std::string json = WriteAnswerJson(answer, names);
  EXPECT_THAT(json, HasSubstr(R"([{"a": "a", "b": []}, {"a": "x", "b": ["b"]}])"));
  EXPECT_EQ(ReadAnswer({"f", json}, names), answer);
  EXPECT_EQ(InNumbers("s NO-MATCHING\na option:2 a\nb x b:3", names),
            "s NO-MATCHING\na 2 4\nb 3 7\n");
  for (const BadFile& bad : std::vector<BadFile>{
           {"s MATCHING\nm b", "f:2: no option of the instance has exactly these items"},
           {"s MATCHING\nm a a", "no option"},
           {"s MATCHING\nm a z", "f:2: \"z\" is not an item"},
           {"s MATCHING\nm a a:1", "\"a:1\" is not an item"},
           {R"({"status": "MATCHING", "matching": [{"a": "x", "b": []}]})", "f:1: no option"},
       }) {
    EXPECT_THAT(Refusal([&] { ReadAnswer({"f", bad.text}, names); }), HasSubstr(bad.message));
  }
}

TEST(Trace, ReadsEveryStep) {
  EXPECT_EQ(Retraced("ROOT 01\nbuild\nCollapse 3 2\nextend 1\ndrop 4\nstop"),
            "root 1\nbuild\ncollapse 3 2\nextend 1\ndrop 4\nstop\n");
  TraceReader reader({"f", "c\n\nstop\n\n"});
  Step step;
  ASSERT_TRUE(reader.Next(step));
  EXPECT_EQ(reader.line(), 3);
  EXPECT_FALSE(reader.Next(step));
  EXPECT_FALSE(reader.Next(step));
}

TEST(Trace, RefusesWhatIsMalformed) {
  for (const BadFile& bad : std::vector<BadFile>{
           {"root", "f:1: the line ends before the root"},
           {"root 1 2", "unexpected \"2\" after the root"},
           {"root 1\nbuild 0", "f:2: an edge is 0, but numbering starts at 1"},
           {"build 4294967297", "too large"},
           {"stop 1", "unexpected \"1\" after `stop`"},
           {"\nswap 1", "f:2: expected root, build"},
       }) {
    EXPECT_THAT(Refusal([&] { Retraced(bad.text); }), HasSubstr(bad.message));
  }
}

}  // namespace
}  // namespace hypermatch
