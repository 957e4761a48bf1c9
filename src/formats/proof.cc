#include "src/formats/proof.h"

#include <fmt/format.h>

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "src/io/scanner.h"
#include "src/io/text_out.h"
#include "src/model/hypergraph.h"

namespace hypermatch {
namespace {

constexpr std::string_view kFormat = "hypermatch-proof";
constexpr std::uint32_t kVersion = 1;

class ProofReader {
 public:
  explicit ProofReader(Scanner& in) : in_(in) {}

  Proof Read() {
    ReadHeader();
    Proof proof;
    for (std::string_view word = in_.NextKeyword(); !word.empty(); word = in_.NextKeyword()) {
      step_ = {.line = in_.line()};
      negative_.clear();
      positive_.clear();
      list_.clear();
      ReadStep(word);
      step_.negative = negative_;
      step_.positive = positive_;
      step_.list = list_;
      proof.Add(step_);
    }
    return proof;
  }

 private:
  using Numbers = std::vector<std::uint32_t>;

  void ReadHeader() {
    const std::string_view first = in_.NextKeyword();
    if (first.empty()) in_.Fail(fmt::format("the proof is empty: it has no `p {}` line", kFormat));
    const std::string_view found = IsKeyword(first, "p") ? in_.Word() : first;
    if (!IsKeyword(first, "p") || !IsKeyword(found, kFormat)) {
      in_.Fail(
          fmt::format("expected `p {} {}` first, but found {}", kFormat, kVersion, Quoted(found)));
    }
    if (const std::uint32_t version = in_.Number("the version", kMaxProofNumber);
        version != kVersion) {
      in_.Fail(fmt::format("the proof has version {}, but this release reads only version {}",
                           version, kVersion));
    }
    in_.ExpectLineEnd("the version");
  }

  void ReadStep(std::string_view word) {
    if (IsKeyword(word, "l")) {
      StartClause(ProofRule::kLemma);
      ReadVariablesToZero(negative_);
      ReadVariablesToZero(positive_);
      ReadRest("a hint", kMaxProofNumber, list_);
    } else if (IsKeyword(word, "a") || IsKeyword(word, "b")) {
      StartClause(IsKeyword(word, "a") ? ProofRule::kCoverA : ProofRule::kCoverB);
      step_.vertex = in_.Index("the vertex", kMaxVertices);
      ReadRest("a variable", kMaxProofNumber, positive_);
    } else if (IsKeyword(word, "i")) {
      StartClause(ProofRule::kImplication);
      negative_.push_back(in_.Index("a variable", kMaxProofNumber));
      ReadRest("a variable", kMaxProofNumber, positive_);
    } else if (IsKeyword(word, "x")) {
      ReadExclusion();
    } else if (IsKeyword(word, "v")) {
      step_.rule = ProofRule::kVariable;
      step_.number = in_.Index("the variable", kMaxProofNumber);
      list_.push_back(in_.Index("an edge", kMaxEdges));
      ReadRest("an edge", kMaxEdges, list_);
    } else if (IsKeyword(word, "w")) {
      ReadWeights();
    } else if (IsKeyword(word, "d")) {
      step_.rule = ProofRule::kDeletion;
      ReadRest("a clause's number", kMaxProofNumber, list_);
    } else {
      in_.Fail(fmt::format("expected w, v, a, b, i, x, l or d, but found {}", Quoted(word)));
    }
  }

  void StartClause(ProofRule rule) {
    step_.rule = rule;
    step_.number = in_.Index("the clause's number", kMaxProofNumber);
  }

  void ReadExclusion() {
    StartClause(ProofRule::kExclusionA);
    const std::string_view side = in_.Word();
    if (side.empty()) in_.Fail("the line ends before the side, a or b");
    if (IsKeyword(side, "b")) {
      step_.rule = ProofRule::kExclusionB;
    } else if (!IsKeyword(side, "a")) {
      in_.Fail(fmt::format("expected the side, a or b, but found {}", Quoted(side)));
    }
    step_.vertex = in_.Index("the vertex", kMaxVertices);
    negative_.push_back(in_.Index("the first variable", kMaxProofNumber));
    negative_.push_back(in_.Index("the second variable", kMaxProofNumber));
    in_.ExpectLineEnd("the second variable");
  }

  void ReadWeights() {
    step_.rule = ProofRule::kWeights;
    while (!in_.AtLineEnd()) {
      list_.push_back(in_.Index("a B vertex", kMaxVertices));
      list_.push_back(in_.Number("a weight", kMaxProofNumber));
      if (list_.back() == 0) in_.Fail("a weight is 0: leave its vertex out");
    }
  }

  void ReadVariablesToZero(Numbers& to) {
    while (const std::uint32_t x = in_.Number("a variable or 0", kMaxProofNumber)) to.push_back(x);
  }

  void ReadRest(std::string_view what, std::uint32_t limit, Numbers& to) {
    while (!in_.AtLineEnd()) to.push_back(in_.Index(what, limit));
  }

  Scanner& in_;
  ProofStep step_;
  Numbers negative_;
  Numbers positive_;
  Numbers list_;
};

void AppendLine(const ProofStep& step, std::string& out) {
  constexpr std::string_view kLetters = "wvabixxld";  // in the order of ProofRule
  const auto append = [&](ProofStep::Numbers numbers) {
    for (const std::uint32_t number : numbers) {
      out += ' ';
      AppendNumber(number, out);
    }
  };
  const std::string_view zero = step.rule == ProofRule::kLemma ? " 0" : "";
  out += kLetters[static_cast<std::size_t>(step.rule)];
  if (step.number != 0) append({&step.number, 1});
  if (step.rule == ProofRule::kExclusionA) out += " a";
  if (step.rule == ProofRule::kExclusionB) out += " b";
  if (step.vertex != 0) append({&step.vertex, 1});
  append(step.negative);
  out += zero;
  append(step.positive);
  out += zero;
  append(step.list);
  out += '\n';
}

}  // namespace

Proof ReadProof(Source source) {
  return Scan(std::move(source), [](Scanner& in) { return ProofReader(in).Read(); });
}

void WriteProof(const Proof& proof, const TextSink& out) {
  out(fmt::format("p {} {}\n", kFormat, kVersion));
  std::string line;
  for (std::size_t i = 0; i < proof.size(); ++i) {
    line.clear();
    AppendLine(proof[i], line);
    out(line);
  }
}

std::string WriteProof(const Proof& proof) {
  std::string text;
  WriteProof(proof, [&](std::string_view piece) { text += piece; });
  return text;
}

}  // namespace hypermatch
