#include "tests/fuzz/targets.h"

#include <stdexcept>
#include <vector>

#include "src/formats/answer.h"
#include "src/formats/answer_json.h"
#include "src/formats/covers_answer.h"
#include "src/formats/exact_cover_reduction.h"
#include "src/formats/foreign/dlx.h"
#include "src/formats/foreign/hif.h"
#include "src/formats/foreign/mtx.h"
#include "src/formats/foreign/read.h"
#include "src/formats/native.h"
#include "src/formats/trace.h"
#include "src/io/json.h"
#include "src/io/text_out.h"
#include "src/io/unicode.h"
#include "src/model/epsilon.h"
#include "tests/fuzz/proof.h"

namespace hypermatch {
namespace {

void Require(bool holds, const std::string& what) {
  if (!holds) throw std::logic_error("fuzz target: " + what);
}

void RequirePrintable(const std::string& message) {
  Require(IsUtf8(message) && message.find_first_of("\r\n\x1B") == std::string::npos,
          "a message is not one line of UTF-8: " + message);
}

// Only `parse` may refuse: `verify` reads what we wrote ourselves.
template <class Parse, class Verify>
bool Try(Parse parse, Verify verify) {
  decltype(parse()) parsed;
  try {
    parsed = parse();
  } catch (const ParseError& refusal) {
    RequirePrintable(refusal.what());
    return false;
  } catch (const std::invalid_argument& refusal) {
    RequirePrintable(refusal.what());
    return false;
  }
  verify(parsed);
  return true;
}

void VerifyAnswer(const Answer& answer, const Names& names) {
  Require(ReadAnswer({"text", WriteAnswer(answer, names)}, names) == answer, "answer changed");
  Require(ReadAnswer({"json", WriteAnswerJson(answer, names)}, names) == answer, "JSON changed");
}

// Every edge of the hypergraph at once, which is no matching, but must be spelled rightly.
void VerifyEdges(const Instance& instance) {
  const auto& [h, names, notes] = instance;
  Answer answer{.status = Status::kMatching, .matching = h.edges()};
  if (!names.cover.options.empty()) {
    // Equal options are one to an answer, so only what was read once must stay the same.
    answer = ReadAnswer({"options", WriteAnswer(answer, names)}, names);
    for (const Edge edge : answer.matching) Require(h.Find(edge) != kNoEdge, "not an edge");
    for (const Edge edge : EdgesTaking(names.cover, {}))
      Require(h.Find(edge) != kNoEdge, "no skip");
  }
  VerifyAnswer(answer, names);
}

void VerifyInstance(const Instance& instance) {
  const Hypergraph& h = instance.graph;
  for (const std::string& note : instance.notes) RequirePrintable(note);
  Require(ReadInstance({"native", WriteNative(h)}).graph == h, "native changed");
  if (h.num_a() + h.num_b() > 200) return;  // the rest lists every vertex
  for (const auto write : {WriteDlx, WriteShortDlx, WriteHif}) {
    std::string text;
    const std::vector<std::string> notes = write(instance, [&](auto piece) { text += piece; });
    const Instance back = ReadInstance({"written", text});
    Require(back.graph == h, "hypergraph changed:\n" + text);
    const bool same_names = back.names.a == instance.names.a && back.names.b == instance.names.b;
    Require(instance.names.empty() || write == WriteShortDlx || !notes.empty() || same_names,
            "names changed with no note:\n" + text);
  }
  Certificate everything;
  for (const AVertex a : h.a_vertices()) everything.s.push_back(a);
  for (const BVertex b : h.b_vertices()) everything.t.push_back(b);
  VerifyAnswer({.status = Status::kViolation, .certificate = everything}, instance.names);
  VerifyEdges(instance);
}

// Reads with no options, and with `other`.
bool TryReader(Instance (*read)(Source, const ReadOptions&), const std::string& bytes,
               const ReadOptions& other) {
  const bool plain = Try([&] { return read({"f", bytes}, {}); }, VerifyInstance);
  return Try([&] { return read({"f", bytes}, other); }, VerifyInstance) || plain;
}

// Numbers; awkward names; twins and a lone edge; and an exact-cover problem with no side A.
const std::vector<Names>& AnswerNames() {
  static const std::vector<Names> kNames = {
      {},
      {{"1", "\"1\"", "a b", "é"}, {"1", "", "\\", "\n"}},
      ReadHif({"twins", R"({"incidences": [{"edge": 1, "node": "j"}, {"edge": 1, "node": 1},
          {"edge": 2, "node": "k"}, {"edge": 2, "node": "1"}, {"edge": 3, "node": "k"}]})"},
              {.side_a = {"[jk]"}})
          .names,
      ReadDlx({"cover", "a b | 1\na\nb 1\na b\nb a"}).names};
  return kNames;
}

bool TryAnswer(Answer (*read)(Source, const Names&), const std::string& bytes) {
  bool accepted = false;
  for (const Names& names : AnswerNames()) {
    accepted |= Try(
        [&] {
          return read({"f", bytes}, names);
        },
        [&](const Answer& answer) { VerifyAnswer(answer, names); });
  }
  return accepted;
}

std::vector<Step> ReadSteps(const std::string& bytes) {
  TraceReader reader({"f", bytes});
  std::vector<Step> steps;
  for (Step step; reader.Next(step);) steps.push_back(step);
  return steps;
}

bool Native(const std::string& bytes) {
  return Try([&] { return Instance{ReadNative({"f", bytes})}; }, VerifyInstance);
}
bool Mtx(const std::string& bytes) {
  return TryReader(ReadMatrixMarket, bytes, {.transpose = true, .keep_zeros = true});
}
bool Dlx(const std::string& bytes) {
  // One dialect for each input, since three readings of each would slow the search.
  const char* const format = bytes.size() % 3 == 0 ? "dlx1" : bytes.size() % 3 == 1 ? "xc" : "";
  const ReadOptions other = *format == 0 ? ReadOptions{.side_a = {"[1a-c]*"}} : ReadOptions{format};
  return TryReader(ReadDlx, bytes, other);
}
bool Hif(const std::string& bytes) { return TryReader(ReadHif, bytes, {.side_a = {"[1a-c]*"}}); }
bool Detect(const std::string& bytes) {
  return Try([&] { return ReadInstance({"f", bytes}); }, VerifyInstance);
}
bool AnswerText(const std::string& bytes) { return TryAnswer(ReadAnswer, bytes); }
bool AnswerJson(const std::string& bytes) { return TryAnswer(ReadAnswerJson, bytes); }

std::optional<std::vector<ExactCover>> ReadAll(Source source) {
  std::vector<ExactCover> covers;
  const auto take = [&](ExactCover cover) {
    covers.push_back(std::move(cover));
    return true;
  };
  return ReadCovers(std::move(source), take) ? std::optional(covers) : std::nullopt;
}

bool Covers(const std::string& bytes) {
  return Try(
      [&] {
        return ReadAll({"f", bytes});
      },
      [](const std::optional<std::vector<ExactCover>>& covers) {
        if (!covers) return;
        std::string text(kCoversLine);
        for (const ExactCover& cover : *covers) text += CoverLine(cover) + '\n';
        Require(ReadAll({"text", text}) == covers, "covers changed");
      });
}

bool Trace(const std::string& bytes) {
  return Try([&] { return ReadSteps(bytes); },
             [](const std::vector<Step>& steps) {
               std::string text;
               for (const Step& step : steps) AppendStep(step, text);
               Require(ReadSteps(text) == steps, "trace changed");
             });
}

bool Text(const std::string& bytes) {
  const std::string utf8 = ToUtf8(bytes);
  Require(IsUtf8(utf8) && IsUtf8(bytes) == (utf8 == bytes), "ToUtf8 and IsUtf8 disagree");
  Require(ParseJsonString(JsonString(bytes)) == utf8, "JSON string changed");
  Require(ReadSteps(Comment(bytes)).empty(), "text broke out of a comment");
  const auto decode = [](Source source) {
    Decode(source);
    return source.bytes;
  };
  return Try(
      [&] {
        return decode({"f", bytes});
      },
      [&](const std::string& text) {
        Require(decode({"f", text}) == text, "decoding twice changed the text");
      });
}

bool EpsilonText(const std::string& bytes) {
  return Try([&] { return Epsilon::Parse(bytes); },
             [](Epsilon e) { Require(Epsilon::Parse(e.ToString()) == e, "epsilon changed"); });
}

// tools/fuzz takes the names from these lines.
constexpr FuzzTarget kTargets[] = {
    {.name = "native", .run = Native},
    {.name = "mtx", .run = Mtx},
    {.name = "dlx", .run = Dlx},
    {.name = "hif", .run = Hif},
    {.name = "answer", .run = AnswerText},
    {.name = "answer_json", .run = AnswerJson},
    {.name = "trace", .run = Trace},
    {.name = "text", .run = Text},
    {.name = "epsilon", .run = EpsilonText},
    {.name = "detect", .run = Detect},
    {.name = "proof", .run = FuzzProof},
    {.name = "covers", .run = Covers},
};

}  // namespace

std::span<const FuzzTarget> FuzzTargets() { return kTargets; }

}  // namespace hypermatch
