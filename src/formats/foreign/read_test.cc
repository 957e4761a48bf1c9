// Other tools' formats, and telling them apart.
#include "src/formats/foreign/read.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <stdexcept>
#include <string>
#include <vector>

#include "src/io/test_util.h"

namespace hypermatch {
namespace {

using testing::HasSubstr;

struct GoodFile {
  std::string text;
  std::string instance;   // as Describe gives it
  std::string note = "";  // part of the notes; empty if there must be none
  ReadOptions options = {};
};

// "A | B | r: edge, edge", with names.
std::string Describe(const Instance& instance) {
  const auto& [h, names, notes] = instance;
  std::string text;
  for (const AVertex a : h.a_vertices()) text += names.Of(a) + ' ';
  text += "| ";
  for (const BVertex b : h.b_vertices()) text += names.Of(b) + ' ';
  text += "| " + std::to_string(h.rank()) + ':';
  for (const EdgeId e : h.edge_ids()) {
    text += (Number(e) > 1 ? ", " : " ") + names.Of(h.a(e));
    for (const BVertex b : h.bs(e)) text += ' ' + names.Of(b);
  }
  return text;
}

void ExpectRead(const std::vector<GoodFile>& files) {
  for (const GoodFile& file : files) {
    SCOPED_TRACE(file.text);
    const Instance instance = ReadInstance({"f", file.text}, file.options);
    EXPECT_EQ(Describe(instance), file.instance);
    std::string notes;
    for (const std::string& note : instance.notes) notes += note;
    EXPECT_THAT(notes, HasSubstr(file.note));
    EXPECT_EQ(notes.empty(), file.note.empty()) << notes;
  }
}

template <class Error = ParseError>
void ExpectRefused(const std::vector<BadFile>& files, const ReadOptions& options = {}) {
  for (const BadFile& bad : files) {
    EXPECT_THAT(Refusal<Error>([&] {
                  ReadInstance({"f", bad.text}, options);
                }),
                HasSubstr(bad.message))
        << bad.text.substr(0, 200);
  }
}

std::string Mtx(const std::string& rest) { return "%%MatrixMarket matrix " + rest; }

TEST(MatrixMarket, ReadsEveryLayoutFieldAndSymmetry) {
  ExpectRead({
      {Mtx("coordinate pattern general\n2 3 2\n2 3\n1 2"), "1 2 | 1 2 3 | 2: 2 3, 1 2"},
      {Mtx("coordinate pattern general\n1 2 1\n1 2"), "1 2 | 1 | 2: 2 1", "", {.transpose = true}},
      {Mtx("coordinate integer symmetric\n2 2 2\n1 1 5\n2 1 -7"), "1 2 | 1 2 | 2: 1 1, 2 1, 1 2"},
      {Mtx("coordinate real skew-symmetric\n2 2 1\n1 2 1 % upper"), "1 2 | 1 2 | 2: 1 2, 2 1"},
      {Mtx("coordinate complex hermitian\n2 2 2\n1 1 0 0\n2 1 0 1"), "1 2 | 1 2 | 2: 2 1, 1 2",
       "dropped 1 stored zero;"},
      {Mtx("coordinate real general\n1 1 1\n1 1 0"), "1 | 1 | 2: 1 1", "", {.keep_zeros = true}},
      {Mtx("coordinate real general\n0 2 0"), "| 1 2 | 2:"},
      {Mtx("array real general\n2 3\n1\n0\n0\n1\n1\n0"), "1 2 | 1 2 3 | 2: 1 1, 2 2, 1 3",
       "3 stored zeros"},
      {Mtx("array real symmetric\n2 2\n1\n1\n1"), "1 2 | 1 2 | 2: 1 1, 2 1, 1 2, 2 2"},
      {Mtx("array integer skew-symmetric\n3 3\n1\n0\n1"), "1 2 3 | 1 2 3 | 2: 2 1, 1 2, 3 2, 2 3",
       "1 stored zero"},
      {Mtx("array complex hermitian\n1 1\n1 0"), "1 | 1 | 2: 1 1"},
      {Mtx("array real skew-symmetric\n0 0"), "| | 2:"},
      {Mtx("coordinate pattern general\n1 3 3\n1 1\n1 2 0 % x\n1 3 1.5 2"),
       "1 | 1 2 3 | 2: 1 1, 1 2, 1 3", "ignored the values of 2 entries (see line 4)"},
      {"% title\n%matrixmarket MATRIX Array Double General\n1 1\n1", "1 | 1 | 2: 1 1"},
  });
}

TEST(MatrixMarket, DecidesZerosFromTheDigits) {
  const auto edges = [](const std::string& value) {
    return ReadInstance({"f", Mtx("array real general\n1 1\n") + value}).graph.num_edges();
  };
  for (const char* zero : {"0", "-0.0", "+.0", "0.", "00e99999999999999999999", "0.0D+00"}) {
    EXPECT_EQ(edges(zero), 0) << zero;
  }
  for (const char* other : {"1e-400", "1e-99999999999999999999", "1e999", "-inf", "NaN", "1d0"}) {
    EXPECT_EQ(edges(other), 1) << other;
  }
  EXPECT_EQ(edges("0." + std::string(500, '0') + "1"), 1);
  for (const char* bad : {"0,5", ".", "-", "e1", "0e", "0x1", "0.0.1", "1e1x", "--1"}) {
    EXPECT_THAT(Refusal([&] { edges(bad); }), HasSubstr("f:3: expected a number")) << bad;
  }
}

TEST(MatrixMarket, SaysWhatIsWrongAndWhere) {
  const std::string real = Mtx("coordinate real general\n2 2 1\n");
  ExpectRefused({
      {"%% x\n1 1 1\n1 1", "f:2: expected a banner"},
      {"%%MatrixMarket\u00A0matrix", "f:1: the words of the banner"},
      {"%%MatrixMarket vector", "the banner's object"},
      {Mtx("coordinate real"), "symmetry (general, symmetric, skew-symmetric, hermitian)"},
      {Mtx("array pattern general"), "cannot have the field `pattern`"},
      {Mtx("array real general\n%"), "ends before the line with the matrix's size"},
      {Mtx("array real symmetric\n2 3"), "f:2: a symmetric matrix must be square"},
      {Mtx("array real general\n100000000 100000000\n1"), "calls for 10000000000000000 entries"},
      {Mtx("array real general\n1 2\n1 1"), "f:3: unexpected \"1\""},
      {Mtx("coordinate real general\n100000001 1 0"), "f:2: 100000001 is too large"},
      {Mtx("coordinate real general\n1 1 100000001"), "past the limit"},
      {Mtx("coordinate complex general\n1 1 1\n1 1 1"), "no imaginary part"},
      {Mtx("coordinate pattern general\n1 1 1\n1 1 x"), "f:3: expected a number"},
      {Mtx("coordinate pattern general\n1 1 1\n1 1 1 1 1"), "unexpected \"1\" after the entry"},
      {Mtx("coordinate real skew-symmetric\n1 1 1\n1 1 2"), "only zeros on its diagonal"},
      {real, "calls for 1 entry, but the file ends after 0"},
      {real + "1 1 1\n1 1 1", "f:4: one entry too many"},
      {real + "0 1 1", "f:3: the row is 0, but numbering starts at 1"},
      {real + "1 3 0", "f:3: row 1, column 3 is outside the 2 by 2 matrix"},
      {real + "1 1", "f:3: the entry has no value"},
  });
}

TEST(Dlx, ReadsBothDialects) {
  ExpectRead({
      {"| c\n a b | x y\n|c\nx a\nb y x", "a b | x y | 3: a x, b y x"},
      {"// c\na \\ // c\n// c\nb \\\n| x//c\na \\\n| c\nx // c\nb x//d", "a b | x | 2: a x, b x"},
      {"a//1 a//2 | x\na//1 x\na//2 x", "a//1 a//2 | x | 2: a//1 x, a//2 x",
       "but in .xc files it starts a comment"},
      {"a | _1\na\na _1", "a | _1 _1~2 | 2: a _1~2, a _1", "1 edge had no B vertex"},
      {"a | x\nx\na x", "a | x | 2: a x", "skipped 1 option with no primary item"},
      {"| hypermatch rank 7\na | x\na x", "a | x | 7: a x"},
      {"| hypermatch rank of this?\na | x\na x", "a | x | 2: a x"},
      {"caf\xE9 | x\ncaf\xE9 x", "café | x | 2: café x", "Windows-1252"},
      {"\\\n|", "| | 2:"},
      {"p q OPTIONAL | x\np x\nq x", "p q OPTIONAL | x | 2: p x, q x",
       "no option has the primary item \"OPTIONAL\" of line 1"},
      {"p | x unused\np x", "p | x unused | 2: p x"},
  });
}

TEST(Dlx, NamesADoubtAboutTheDialect) {
  const std::string slashes = "a //b | x\na";
  const std::string backslash = "a | x \\\na x \\";
  ExpectRead({
      {slashes, "a | _1 | 2: a _1",
       "read this file differently (see line 1): `//` was taken for a"},
      {"a | x //y\na x //y", "a | x | 2: a x", "", {.format = "xc"}},
      {"a | x //y\na x //y", "a | x //y | 3: a x //y", "", {.format = "dlx1"}},
      {"a | x//y\na x//y", "a | x | 2: a x", "", {.format = "xc"}},
      {backslash, "a | x \\ | 3: a x \\", "", {.format = "dlx1"}},
  });
  ExpectRefused({{backslash, "give --format dlx1"}, {"a | //b x\na x", "give --format dlx1"}});
  ExpectRefused({{backslash, "f:2: the DLX item \"a\" is declared twice"}}, {.format = "xc"});
}

TEST(Dlx, BuildsAHypergraphWhereThereIsNoSide) {
  const std::string note = "found no side A";
  ExpectRead({
      {"a b | x\na x\nx\nb a",
       "option:1 option:2 a b | a b x a:1 b:2 a:2 | 3: option:1 a x, option:1 a:1, option:2 b a, "
       "option:2 b:2 a:2, a a:1, a a:2, b b:2",
       note},
  });
  // No set meets each option once; then one does, but counting does not prove it.
  for (const char* text : {"a b c\na b\nb c\na c", "a b\na\na b"}) {
    EXPECT_THAT(ReadInstance({"f", text}).notes.back(), HasSubstr(note));
  }
  EXPECT_EQ(ReadInstance({"f", "| hypermatch rank 9\na b\na\na b"}).graph.rank(), 9);

  // The option's own vertex counts towards the rank.
  std::string wide;
  for (int i = 0; i < 1023; ++i) wide += " i" + std::to_string(i);
  EXPECT_EQ(ReadInstance({"f", wide + "\ni0\ni1\n" + wide}).graph.rank(), 1024);
  wide += " more";
  ExpectRefused(
      {{wide + "\ni0\ni1\n" + wide, "f:4: the option's items are past the limit of 1023"}});
}

TEST(Dlx, TakesASideOnlyWithProof) {
  // Only the second set that meets each option once, {b, c}, is proved.
  const std::string second = "a b c |\na b\na c";
  ExpectRead({
      {"x a y b\na x\nb y\na y\nb x", "x y | a b | 2: x a, y b, y a, x b", "side A is \"x\" \"y\""},
      {second, "b c | a | 2: b a, c a", "covers all 3 primary items"},
      {"a b unused\na b", "a unused | b | 2: a b", "side A is"},
      {second, "a | b c | 2: a b, a c", "relaxes the problem", {.side_a = {"a"}}},
      {second, "b c | a | 2: b a, c a", "", {.side_a = {"b", "[c-z]"}}},
      {"é x[1] | y\né y\nx[1] y", "é x[1] | y | 2: é y, x[1] y", "", {.side_a = {"[èé]", "x[1]"}}},
  });
  ExpectRefused({{second,
                  "f:2: --side-a must match exactly one item of each option, but here it "
                  "matches \"a\" \"b\""}},
                {.side_a = {"*"}});
  ExpectRefused({{second, "f:3: --side-a must match"}}, {.side_a = {"b"}});
  ExpectRefused<std::invalid_argument>(
      {{second, "--side-a \"x*\" matches no name in f"}, {"a | x\na x", "a secondary item"}},
      {.side_a = {"x*"}});
}

// Each pair of items gives a free choice, and the last options make every choice fail to count.
TEST(Dlx, BoundsTheSearchForASide) {
  std::string items = "hub rim";
  std::string options = "rim hub\nrim\n";
  for (int i = 0; i < 40; ++i) {
    const std::string pair = " x" + std::to_string(i) + " y" + std::to_string(i);
    items += pair;
    options.append("hub").append(pair).append("\n").append(pair).append("\n");
  }
  EXPECT_EQ(ReadInstance({"f", items + '\n' + options}).names.cover.options.size(), 82);
}

TEST(Dlx, SaysWhatIsWrongAndWhere) {
  std::string wide;
  for (int i = 0; i < 1025; ++i) wide += " i" + std::to_string(i);
  ExpectRefused(
      {
          {"| only a comment", "ends before the line of DLX items"},
          {"a | x\na x:red", "f:2: \"x:red\": DLX colours"},
          {"a | x:red\na", "f:1: \"x:red\": DLX colours"},
          {"2:3|a b\na b", "f:1: \"2:3|a\": DLX multiplicities"},
          {"2|a b\na b", "multiplicities"},
          {"a[0:1] b\na b", "multiplicities"},
          {"a|b\na", "needs a space on each side"},
          {"a | b | c\na", "a second `|`"},
          {"a b a\na", "\"a\" is declared twice"},
          {"a\u00A0b\na", "\"a\\u00a0b\" has an invisible character"},
          {"a b\na\nb z", "f:3: \"z\" is not among the DLX items on line 1"},
          {"e\u0301 b\né", "how an accent is encoded"},
          {"a b\n\na b a", "f:3: the item \"a\" is in the option twice"},
          {"a \\ b\na", "must come last"},
          {"a b\na \\\n", "f:2: the file ends after `\\`"},
          {wide + '\n' + wide, "f:2: the option's items are past the limit of 1024"},
          {"| hypermatch rank 1025\na\na", "past the limit of 1024"},
      },
      {.format = "dlx"});
}

// Nodes as JSON, and incidences as pairs of JSON ids.
std::string Hif(const std::string& nodes,
                const std::vector<std::pair<std::string, std::string>>& incidences,
                const std::string& more = "") {
  std::string text = "{" + more + "\"nodes\": [" + nodes + "], \"incidences\": [";
  for (const auto& [edge, node] : incidences) {
    if (!text.ends_with('[')) text += ',';
    text.append("\n{\"edge\": ").append(edge).append(", \"node\": ").append(node).append("}");
  }
  return text + "]}";
}

constexpr char kOneIsA[] = R"({"node": 1, "attrs": {"side": "A"}})";

TEST(Hif, ReadsSidesIdsAndRank) {
  ExpectRead({
      {R"({"incidences": []})", "| | 2:"},
      {Hif(kOneIsA, {{"7", "2"}, {"\"7\"", "1"}, {"7", "1.0"}, {"7", "20e-1"}, {"\"7\"", "2"}}),
       "1 | 2 | 2: 1 2, 1 2"},
      {Hif(R"({"node": "z", "attrs": {"bipartite": 1}}, {"node": 1, "attrs": {"bipartite": 0}})",
           {{"1", "1"}, {"1", "\"1\""}}),
       "1 | z 1 | 2: 1 1"},
      {Hif(kOneIsA, {{"1", "1"}, {"1", "\"2\""}, {"1", "2"}}), "1 | \"2\" 2 | 3: 1 \"2\" 2"},
      {Hif(kOneIsA, {{"1", "1"}, {"1", "18446744073709551616"}, {"1", "18446744073709551617"}}),
       "1 | 18446744073709551616 18446744073709551617 | 3: 1 18446744073709551616 "
       "18446744073709551617"},
      {Hif(kOneIsA, {{"1", "1"}, {"1", "2"}}), "2 | 1 | 2: 2 1", "", {.side_a = {"2"}}},
      {Hif(R"({"node": "\"NaN", "weight": NaN, "attrs": {"x": [null, Infinity], "side": "A"}})",
           {{"1", R"("\"NaN", "weight": -Infinity)"}, {"1", "\"Infinity\""}}),
       "\"NaN | Infinity | 2: \"NaN Infinity"},
      {Hif(kOneIsA, {{"1", "1"}, {"1", R"(2, "weight": true)"}}), "1 | 2 | 2: 1 2",
       "all weights are ignored"},
      {Hif(kOneIsA, {{"1", "1"}}), "1 | _1 | 2: 1 _1", "a private one"},
      {Hif(kOneIsA, {}, R"("metadata": {"hypermatch": {"rank": 9}},)"), "1 | | 9:"},
      {Hif(kOneIsA, {}, R"("network-type": "directed",)"), "1 | | 2:", "directions are ignored"},
      {Hif(kOneIsA, {}, R"("network-type": "asc",)"), "1 | | 2:", "only the listed faces"},
  });
}

TEST(Hif, TellsAValidFileFromAnInvalidOne) {
  ExpectRefused({
      {Hif("", {{"\"e\"", "1"}}),
       "f:2: valid HIF, but it does not say which nodes are side A, "
       "of which edge \"e\""},
      {Hif(R"({"node": 1})", {}), "f:1: valid HIF, but it does not say"},
      {Hif(kOneIsA, {{"1", "1"}, {"2", "3"}}), "f:3: valid HIF, but not bipartite: edge 2 "},
      {Hif(kOneIsA, {}, R"("edges": [{"edge": 5}],)"), "not bipartite: edge 5 "},
      {Hif(R"({"node": 1, "attrs": {"side": "a", "bipartite": 1}})", {}), "both side A and side B"},
      {"{}", "f:1: invalid HIF: the top level has no \"incidences\""},
      {"[]", "invalid HIF: the top level must be an object"},
      {R"({"incidences": {}})", "invalid HIF: \"incidences\" must be an array"},
      {R"({"incidences": [1]})", "invalid HIF: an incidence must be an object"},
      {"{\"incidences\": [\r\n\r{\"edge\": 1}]}", "f:3: invalid HIF: an incidence has no \"node\""},
      {Hif("", {{"1", "1"}, {"1", "1.5\n"}}), "f:3: invalid HIF: \"node\" must be a string or an"},
      {Hif("", {{"1", "1.00000000000000000001"}}), "must be a string or an integer"},
      {Hif("", {{"true", "1"}}), "invalid HIF: \"edge\" must be"},
      {Hif("", {{"1", R"(1, "weight": "2")"}}), "\"weight\" must be a number"},
      {Hif("", {{"1", R"(1, "weight": NaN)"}, {"1", R"(2, "weight": null)"}}), "f:3: invalid HIF"},
      {Hif("", {{"1", R"(1, "direction": "up")"}}), "must be head or tail"},
      {Hif("", {{"1", R"(1, "node": 2)"}}), "f:2: the key \"node\" is in one object twice"},
      {Hif(R"({"node": 1, "attrs": []})", {}), "\"attrs\" must be an object"},
      {Hif(R"({"node": 1, "side": "A"})", {}), "a node cannot have the key \"side\""},
      {Hif("", {}, R"("edges": [{}],)"), "an edge has no \"edge\""},
      {Hif("", {}, R"("network-type": "x",)"), "undirected, directed or asc"},
      {Hif("", {}, R"("metadata": 1,)"), "\"metadata\" must be an object"},
      {Hif("", {}, R"("metadata": {"hypermatch": {"rank": 1025}},)"), "the limit of 1024"},
      {"{\n\"incidences\": [\n", "f:2: invalid JSON: unexpected end of input"},
      {Hif("", {{"1", "NaN"}}),
       "f:2: invalid HIF: \"node\" must be a string or an integer, not NaN"},
      {Hif("", {{"1", "-NaN"}}), "f:2: invalid JSON"},
      {Hif("", {{"1", "\"\xE9\""}}), "invalid JSON: save the file as UTF-8"},
      {"// mine\n{\"incidences\": []}", "f:1: invalid JSON: it has no comments"},
  });
}

TEST(Hif, KeepsToTheLimits) {
  const auto nested = [](std::size_t depth) {
    return R"({"incidences": [], "metadata": {"x": )" + std::string(depth - 2, '[') +
           std::string(depth - 2, ']') + "}}";
  };
  std::vector<std::pair<std::string, std::string>> wide;
  for (int node = 1; node <= 1024; ++node) wide.emplace_back("1", std::to_string(node));
  EXPECT_EQ(ReadInstance({"f", Hif(kOneIsA, wide)}).graph.rank(), 1024);
  wide.emplace_back("1", "0");
  ExpectRead({{nested(256), "| | 2:"}});
  ExpectRefused({{nested(257), "past the limit of 256"},
                 {std::string(1'000'000, '['), "past the limit of 256"},
                 {Hif(kOneIsA, wide), "f:2: an edge has 1025 vertices, past the limit"}});
}

TEST(Detect, GoesByContent) {
  ExpectRead({
      {"C x\nP HyperMatch 1 1 1 2\nE 1 1", "1 | 1 | 2: 1 1"},
      {"c p | e\nc e\np e", "c p | e | 2: c e, p e"},
      {"c | x y\nc x\nc y", "c | x y | 2: c x, c y"},
      {"c | 1\nc 1\nc", "c | 1 _2 | 2: c 1, c _2", "a private one"},
      {"c x\nc x", "c | x | 2: c x", "DLX was a guess"},
      {"// mine\n\n0 1\n0 1", "0 | 1 | 2: 0 1", "line 3 was taken as the items"},
      {"p e | 1 2\np 1\ne 2", "p e | 1 2 | 2: p 1, e 2"},
      {"{1} | [2]\n{1} [2]", "{1} | [2] | 2: {1} [2]"},
      {"a b", "a b | | 2:", "no option has", {.format = "dlx"}},
      {"%a | x\n%a x", "%a | x | 2: %a x", "", {.format = "DLX"}},
  });
  ExpectRefused({
      {" \n", "f:1: the file is empty"},
      {"hello world\n", "cannot tell the format"},
      {"c\nc\n", "the file ends before the header"},
      {"e 1 2\ne 2 1\n", "f:1: expected the header"},
      {"# title\np hypermatch 0 0 0 2", "f:1: expected the header"},
      {"p hypermach 1 2 3 4", "found \"hypermach\""},
  });
  ExpectRefused({{"p hypermatch 0 0 0 2", "invalid JSON"}}, {.format = "hif"});
}

TEST(Detect, NamesAFormatOnlyWhereTheSignIsSure) {
  const std::string nul(1, '\0');
  ExpectRefused({
      {"c x\np cnf 1 1\n1 0", "f:1: the file is a DIMACS file; the formats that are read"},
      {"p edge 2 1\ne 1 2", "is a DIMACS file"},
      {"<?xml version=\"1.0\"?>\n<graphml/>", "is XML"},
      {"m.hm" + std::string(253, '\0') + "ustar" + nul + "\np hypermatch 0 0 0 2", "a tar archive"},
      {"\177ELF" + nul, "is binary"},
      // This one starts as DLX, so the fault is worth showing.
      {"a b\na\nb z", "f:3: \"z\" is not among the DLX items on line 1 (DLX was only a guess"},
  });
  for (const char* text : {"3 3 4\n0 1\n1 1\n1 0\n2 2", "3 4\n1 0 0 1\n0 1 1 0\n1 1 0 0",
                           "*NAME: demo\nNAME demo\nROWS", "{ 1 2 }\n{ 3 }\n{ 2 3 }",
                           "job,slot\nann,mon", "% x\nsome more text", "p edge x\ny"}) {
    ExpectRefused({{text, "f:1: cannot tell the format; the formats that are read are native"}});
  }
}

TEST(Detect, RefusesFlagsThatWouldDoNothing) {
  const auto only_for = [](const std::string& message, const ReadOptions& options,
                           const std::vector<std::string>& texts) {
    for (const std::string& text : texts) {
      ExpectRefused<std::invalid_argument>({{text, message}}, options);
    }
  };
  const std::string native = "p hypermatch 0 0 0 2";
  only_for("--transpose applies only", {.transpose = true}, {native, "a\na", "{}"});
  only_for("--keep-zeros applies only", {.keep_zeros = true}, {native, "a\na", "{}"});
  only_for("--side-a applies only", {.side_a = {"*"}}, {native, Mtx("")});
  only_for("--format must be", {.format = "cnf"}, {native});
}

}  // namespace
}  // namespace hypermatch
