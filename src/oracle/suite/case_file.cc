#include "src/oracle/suite/case_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "src/formats/foreign/dlx_problem.h"
#include "src/formats/native.h"
#include "src/io/printable.h"
#include "src/io/scanner.h"
#include "src/io/text_out.h"
#include "src/oracle/runners/words.h"
#include "src/oracle/suite/fingerprint.h"

namespace hypermatch {
namespace {

Epsilon ReadEpsilon(std::string_view word, const Scanner& in) {
  try {
    return Epsilon::ParseMiniature(word);
  } catch (const std::invalid_argument& error) {
    in.Fail(fmt::format("the recorded epsilon {}: {}", Quoted(word), error.what()));
  }
}

bool AtMost(Epsilon x, Epsilon y) {
  using Wide = unsigned __int128;
  return Wide{x.numerator()} * y.denominator() <= Wide{y.numerator()} * x.denominator();
}

}  // namespace

Case CoverCase(std::string id, std::string family, CoverProblem problem) {
  return {.id = std::move(id),
          .family = std::move(family),
          .graph = {},
          .epsilon = {},
          .cover = std::move(problem)};
}

CaseSize SizeOf(const Case& c) {
  if (!c.cover) return {c.graph.num_a(), c.graph.num_b(), c.graph.num_edges(), c.graph.rank()};
  const auto& [primary, secondary, options] = *c.cover;
  std::size_t longest = 0;
  for (const std::vector<std::size_t>& option : options) longest = std::max(longest, option.size());
  return {primary, secondary, static_cast<std::uint32_t>(options.size()), longest};
}

std::string InstanceText(const Case& c) {
  return c.cover ? WriteCoverProblem(*c.cover) : WriteNative(c.graph);
}

void ReadComments(const Source& source, Recorded& recorded) {
  for (Scanner in(source); in.NextLine() && IsKeyword(in.Word(), "c");) {
    const std::string_view key = in.Word();
    std::string_view value = in.Word();
    const bool is_aim = key == "aims" && value == "at" && in.Word() == "--epsilon";
    if (is_aim) value = in.Word();
    if (value.empty() || !in.AtLineEnd()) continue;
    if (is_aim && !recorded.epsilon) recorded.epsilon = ReadEpsilon(value, in);
    if (IsKeyword(key, "family")) recorded.family = Printable(value, /*keep_lines=*/false);
    if (IsKeyword(key, "meets-condition")) recorded.condition_stamp = value;
    if (IsKeyword(key, "epsilon")) recorded.epsilon = ReadEpsilon(value, in);
  }
}

std::vector<Case> ReadEarlier(const Source& source) {
  std::vector<Case> cases;
  std::vector<std::string> texts;
  for (Scanner in(source); in.NextLine() && IsKeyword(in.Word(), "c");) {
    if (in.Word() != "earlier:") continue;
    std::string_view word = in.Word();
    if (word == "case") {
      cases.push_back({"earlier", "files", Hypergraph(), ReadEpsilon(in.Word(), in)});
      texts.emplace_back();
    } else if (!texts.empty()) {
      for (; !word.empty(); word = in.Word()) texts.back().append(word).append(" ");
      texts.back() += '\n';
    }
  }
  for (std::size_t i = 0; i < cases.size(); ++i) {
    cases[i].graph =
        ReadNative({fmt::format("{} (earlier case {})", source.name, i + 1), std::move(texts[i])});
  }
  return cases;
}

std::vector<Case> ReadEarlierCovers(Source source) {
  Decode(source);
  std::vector<Case> cases;
  for (Scanner in(source); in.NextLine();) {
    if (in.Word() != "case") in.Fail("expected a line `case N`");
    std::string text;
    for (std::uint32_t lines = in.Number("the count of options", kMaxEdges) + 1; lines > 0;
         --lines) {
      if (!in.NextLine()) in.Fail("the file ends inside a case");
      while (!in.AtLineEnd()) text.append(in.Word()).append(" ");
      text += '\n';
    }
    Source part{fmt::format("{} (case {})", source.name, cases.size() + 1), std::move(text)};
    cases.push_back(
        CoverCase("earlier", "files", AsCoverProblem(ParseDlx(std::move(part), Dialect::kDlx1))));
  }
  return cases;
}

bool IsStamped(const Case& c, const Recorded& recorded) {
  return recorded.epsilon && AtMost(c.epsilon, *recorded.epsilon) &&
         recorded.condition_stamp == ConditionStamp(c.graph, *recorded.epsilon);
}

std::string ConditionStamp(const Hypergraph& h, Epsilon epsilon) {
  return fmt::format("{:016x}@{}", Fingerprint(h), epsilon.ToString());
}

std::string PersistentRequest(const Case& c) {
  return fmt::format("case {}\n{}",
                     c.cover ? std::to_string(c.cover->options.size()) : AsFraction(c.epsilon),
                     InstanceText(c));
}

std::string PersistentRequests(std::span<const Case> cases) {
  std::string text;
  for (const Case& c : cases) text += PersistentRequest(c);
  return text;
}

std::string WriteCase(const Case& c, std::string_view remark, std::span<const Case> earlier) {
  if (c.cover) return InstanceText(c);
  std::string text = Comment("family " + c.family) + Comment("epsilon " + c.epsilon.ToString());
  if (c.has_matching) text += Comment(fmt::format("has-matching {}", *c.has_matching));
  if (c.meets_condition) text += Comment("meets-condition " + ConditionStamp(c.graph, c.epsilon));
  // The mark keeps a remark from being read as one of the keys above.
  if (!remark.empty()) text += Comment(Printable(remark, /*keep_lines=*/true), "c |");
  for (const Case& before : earlier) text += Comment(PersistentRequest(before), "c earlier:");
  return text + WriteNative(c.graph);
}

}  // namespace hypermatch
