// Gives the same files to hypermatch and to hypermatch-verified, and demands the same verdicts
// and the same runs.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <map>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "invariants/exhaustive.h"
#include "proptests/damage.h"
#include "proptests/for_all.h"
#include "proptests/proof_samples.h"
#include "proptests/small_instances.h"
#include "src/api/solve.h"
#include "src/exact/exact.h"
#include "src/exact/maximum.h"
#include "src/formats/answer.h"
#include "src/formats/native.h"
#include "src/formats/proof.h"
#include "src/formats/trace.h"
#include "src/io/source.h"
#include "src/oracle/families/family.h"
#include "src/oracle/judge/reach.h"
#include "src/oracle/runners/group.h"
#include "src/oracle/runners/process.h"
#include "src/oracle/runners/witness.h"
#include "src/oracle/suite/suite.h"
#include "tests/solvers/variants.h"
#include "tests/verified/text_damage.h"

namespace hypermatch {
namespace {

enum Exit { kVerified, kRejected, kBadInput, kUnknown };

std::string Save(const std::string& name, const std::string& text) {
  std::string path = testing::TempDir() + name;
  std::ofstream file(path, std::ios::binary);
  Require(file.write(text.data(), std::ssize(text)).flush().good(), "the file is written");
  return path;
}

constexpr char kCpp[] = "./hypermatch";
constexpr char kCoq[] = "spec/hypermatch-verified";

Finished Execute(const std::string& program, std::vector<std::string> words) {
  static const Witness witness(ProcessGroup::kKill);
  words.insert(words.begin(), program);
  return Process({.words = std::move(words)}, witness).Wait(300);
}

// The N of `PATH:N:` in a reason, or 0.
int LineNamed(const std::string& reason, const std::string& path) {
  const std::size_t at = reason.find(path + ":");
  if (at == std::string::npos || reason[at + path.size() + 1] == ' ') return 0;
  return std::stoi(reason.substr(at + path.size() + 1));
}

// The exit code of both programs. Throws unless they agree on it, on the `s` line, and on the
// line at which a trace goes wrong.
int Agreed(const std::string& command, const std::string& instance, const std::string& judged,
           Epsilon epsilon = {}, const std::optional<std::string>& proof = {}) {
  const std::string path = Save("judged", judged);
  std::vector<std::string> words = {
      command,     Save("instance", instance), path, "--format", "native",
      "--epsilon", epsilon.ToString()};
  if (proof) words.insert(words.end(), {"--proof", Save("proof", *proof)});
  const Finished cpp = Execute(kCpp, words);
  const Finished coq = Execute(kCoq, words);

  const auto verdict = [](const Finished& run) { return run.out.substr(0, run.out.find('\n')); };
  // A broken encoding has no one line: hypermatch decodes the whole file before it reads any.
  const bool plain = std::ranges::all_of(judged, [](char c) { return c > 0 && c <= '~'; });
  const int line = command == "replay" && plain ? LineNamed(coq.out, path) : 0;
  if (cpp.ending != Ending::kExited || coq.ending != Ending::kExited || cpp.code != coq.code ||
      verdict(cpp) != verdict(coq) || (line != 0 && line != LineNamed(cpp.out, path))) {
    const auto shown = [](const std::string& text) {
      return testing::PrintToString(text.substr(0, 1000)) + "\n";
    };
    throw std::logic_error(command + " at epsilon " + epsilon.ToString() + " differs on\n" +
                           shown(instance) + shown(judged) + (proof ? shown(*proof) : "") +
                           "C++: " + cpp.out + cpp.err + "Coq: " + coq.out + coq.err);
  }
  return coq.code;
}

int AgreedOnProof(const Hypergraph& h, const std::string& proof) {
  return Agreed("check", WriteNative(h), "s NO-MATCHING\n", {}, proof);
}

std::string ProofOf(const Hypergraph& h) { return WriteProof(SolveExact(h).proof.value()); }

std::string SolverTrace(const Hypergraph& h, Epsilon epsilon) {
  std::string trace;
  Solve(h, {.epsilon = epsilon, .observer = [&](const Step& step) { AppendStep(step, trace); }});
  return trace;
}

// What a solver wrote before it returned or gave up.
std::string VariantTrace(const variants::Variant& variant, const Case& c) {
  std::string trace;
  try {
    variant.run(c.graph, c.epsilon, [&](const Step& step) { AppendStep(step, trace); });
  } catch (const std::exception&) {
    if (variant.caught == variants::Caught::kNever) throw;
  }
  return trace;
}

// Runs the property for each rank.
void ForSmallInstances(const Property& property) {
  for (std::uint32_t rank = 2; rank <= 5; ++rank) ASSERT_TRUE(ForAll(rank, property));
}

const std::vector<Case>& Suite() {
  static const std::vector<Case> suite = MakeSuite({.max_edges = 5000});
  return suite;
}

TEST(Check, AgreesOnRightAndDamagedAnswers) {
  std::map<std::pair<Status, int>, int> seen;
  ForSmallInstances([&](const Hypergraph& h, Epsilon epsilon, Random& random) {
    const std::string instance = WriteNative(h);
    for (Answer answer : {Solve(h, {.epsilon = epsilon}), SolveExact(h).answer}) {
      Require(Agreed("check", instance, WriteAnswer(answer), epsilon) == kVerified, "it is right");
      for (int damage = 0; damage < 3; ++damage) {
        answer = Damaged(h, answer, random);
        const Epsilon judged_with = RandomEpsilon(random);
        ++seen[{answer.status, Agreed("check", instance, WriteAnswer(answer), judged_with)}];
      }
    }
    const int code = Agreed("check", instance, "s NO-MATCHING\n", epsilon);
    Require(code == kVerified || code == kRejected, "the search decides");
  });
  for (const Status status : {Status::kMatching, Status::kViolation, Status::kNoMatching}) {
    for (const int code : {kVerified, kRejected}) {
      EXPECT_GE((seen[{status, code}]), 10) << Name(status) << " with exit " << code;
    }
  }
  EXPECT_GE((seen[{Status::kUnknown, kUnknown}]), 1);
}

// Whether these are disjoint edges of the graph, and as many as exhaustive search finds.
bool IsMaximum(const Hypergraph& h, const EdgeList& matching) {
  std::set<AVertex> as;
  std::set<BVertex> bs;
  for (const Edge edge : matching) {
    if (h.Find(edge) == kNoEdge) return false;
    if (!as.insert(edge.a).second || !bs.insert(edge.bs[0]).second) return false;
  }
  return as.size() == exhaustive::MaximumMatchingSize(h);
}

// No edge can be added, so only a longer augmenting path can show that it is too small.
EdgeList GreedyMatching(const Hypergraph& h) {
  EdgeList matching;
  std::set<BVertex> used;
  for (const AVertex a : h.a_vertices()) {
    for (const EdgeId e : h.edges_of(a)) {
      if (!used.insert(h.bs(e)[0]).second) continue;
      matching.Add(h.edge(e));
      break;
    }
  }
  return matching;
}

TEST(Check, AgreesWithExhaustiveSearchOnMaximumMatchings) {
  std::map<std::pair<bool, int>, int> seen;
  ASSERT_TRUE(ForAll(2, [&](const Hypergraph& h, Epsilon, Random& random) {
    const auto judge = [&](const Answer& answer) {
      const int code = Agreed("check", WriteNative(h), WriteAnswer(answer));
      if (answer.status != Status::kMaximum) return code;
      const bool has_cover = answer.certificate.has_value();
      const bool right = IsMaximum(h, answer.matching);
      Require(right || code == kRejected, "what is not maximum is rejected");
      Require(!right || has_cover || code == kVerified, "a maximum matching needs no cover");
      ++seen[{has_cover, code}];
      return code;
    };
    const Answer best = SolveMaximum(h);
    Require(judge(best) == kVerified, "it is right");
    const Answer bare{.status = Status::kMaximum, .matching = best.matching};
    const Answer greedy{.status = Status::kMaximum, .matching = GreedyMatching(h)};
    judge(bare);
    judge(greedy);
    for (const Answer& answer : {best, best, best, best, bare, bare, greedy}) {
      judge(Damaged(h, answer, random));
    }
    Agreed("check", WriteNative(h), Garbled(WriteAnswer(best), random));
  }));
  for (const bool has_cover : {false, true}) {
    for (const int code : {kVerified, kRejected}) {
      EXPECT_GE((seen[{has_cover, code}]), 20) << "cover " << has_cover << " with exit " << code;
    }
  }
}

// Gives both programs right and damaged proofs, for their own instance and for a neighbour.
class Proofs : public testing::Test {
 protected:
  void Try(const Hypergraph& h, const Proof& proof, Random& random) {
    const std::string right = WriteProof(proof);
    const std::string damaged = WriteProof(DamagedProof(proof, random));
    Require(AgreedOnProof(h, Resaved(right, random)) == kVerified, "the proof is right");
    for (const std::string& text : {damaged, Garbled(right, random)}) {
      ++codes_[AgreedOnProof(h, text)];
    }
    for (int tries = 0; tries < 100; ++tries) {
      const Hypergraph near = Neighbour(h, random);
      if (!exhaustive::HasPerfectMatching(near)) continue;
      for (const std::string& text : {right, damaged}) {
        Require(AgreedOnProof(near, text) == kRejected, "no proof refutes a matching");
      }
      ++neighbours_;
      return;
    }
  }

  void TearDown() override {
    EXPECT_GE(codes_[kVerified], 10);
    EXPECT_GE(codes_[kRejected], 20);
    EXPECT_GE(neighbours_, 20);
    RecordProperty("accepted", codes_[kVerified]);
    RecordProperty("rejected", codes_[kRejected]);
    RecordProperty("neighbours", neighbours_);
  }

 private:
  std::map<int, int> codes_;
  int neighbours_ = 0;
};

TEST_F(Proofs, OfEachFinderOnSmallInstances) {
  ForSmallInstances([&](const Hypergraph& h, Epsilon, Random& random) {
    if (h.num_edges() == 0 || exhaustive::HasPerfectMatching(h)) return;
    for (const Finding& found : FindingsOfEachFinder(h)) Try(h, found.refutation, random);
  });
}

// These are longer, and between them have every kind of step.
TEST_F(Proofs, FrozenOnes) {
  Random random(1);
  for (const std::string name : {"every-line", "backtracking", "cadical", "weights"}) {
    const Hypergraph h = ReadNative(ReadSource("tests/proofs/v1/" + name + ".hm"));
    const Proof proof = ReadProof(ReadSource("tests/proofs/v1/" + name + ".proof"));
    for (int round = 0; round < 30; ++round) Try(h, proof, random);
  }
}

TEST(Check, AcceptsTheProofOfEveryCaseWithNoMatching) {
  int proofs = 0;
  for (const Case& c : MakeSuite({.promise = Promise::kExact})) {
    if (c.has_matching != false) continue;
    EXPECT_EQ(AgreedOnProof(c.graph, ProofOf(c.graph)), kVerified) << c.command;
    ++proofs;
  }
  RecordProperty("proofs", proofs);
  EXPECT_GE(proofs, 42);
}

TEST(Check, AcceptsTheProofsForLatinSquares) {
  for (const char* order : {"6", "8", "10"}) {
    const Hypergraph h = Generate({.family = "latin", .options = {{"a", order}}}, 5000).graph;
    EXPECT_EQ(AgreedOnProof(h, ProofOf(h)), kVerified) << order;
  }
}

TEST(CheckAndReplay, AgreeOnResavedAndGarbledText) {
  std::map<std::pair<std::string, int>, int> seen;
  ForSmallInstances([&](const Hypergraph& h, Epsilon epsilon, Random& random) {
    const std::string instance = WriteNative(h);
    const std::string resaved = Resaved(instance, random);
    const std::map<std::string, std::string> right = {
        {"check", WriteAnswer(Solve(h, {.epsilon = epsilon}))},
        {"replay", SolverTrace(h, epsilon)}};
    for (const auto& [command, text] : right) {
      const std::string other = Resaved(text, random);
      Require(Agreed(command, resaved, other, epsilon) == kVerified, "resaving changes nothing");
      for (const std::string& source : {text, text, other}) {
        ++seen[{command, Agreed(command, instance, Garbled(source, random), epsilon)}];
      }
      const std::string garbled = Garbled(command == "check" ? instance : resaved, random);
      ++seen[{command, Agreed(command, garbled, text, epsilon)}];
    }
  });
  for (const std::string command : {"check", "replay"}) {
    for (const int code : {kVerified, kRejected, kBadInput}) {
      EXPECT_GE((seen[{command, code}]), 20) << command << " with exit " << code;
    }
  }
}

struct Solved {
  std::string answer;
  std::string trace;
};

Solved SolvedBy(const std::string& program, const std::string& instance, Epsilon epsilon) {
  const std::string trace = Save("trace", "not yet written");
  const Finished run =
      Execute(program, {"solve", instance, "--epsilon", epsilon.ToString(), "--trace", trace});
  Require(run.ending == Ending::kExited && run.code == 0, program + " solves it: " + run.err);
  return {run.out, ReadSource(trace).bytes};
}

// Throws unless the two programs print the same answer and write the same trace.
Solved SolvedAlike(const Hypergraph& h, Epsilon epsilon) {
  const std::string instance = Save("instance", WriteNative(h));
  const Solved cpp = SolvedBy(kCpp, instance, epsilon);
  Solved coq = SolvedBy(kCoq, instance, epsilon);
  Require(cpp.trace == coq.trace, "the traces are the same");
  Require(cpp.answer == coq.answer, "the answers are the same");
  return coq;
}

TEST(Solve, GivesTheSameBytesOnEveryCase) {
  std::set<std::string> families;
  Reach reach;
  for (const Case& c : Suite()) {
    EXPECT_NO_THROW(SolvedAlike(c.graph, c.epsilon)) << c.command;
    families.insert(c.family);
    reach |= ReachOf(c.graph, c.epsilon);
  }
  RecordProperty("cases", static_cast<int>(Suite().size()));
  EXPECT_EQ(families.size(), Families().size() - 1);  // the verified program takes no `miniature`
  for (const Situation situation : AllSituations()) {
    EXPECT_TRUE(reach.Has(situation)) << Name(situation);
  }
}

TEST(Solve, GivesTheSameBytesOnRandomInstances) {
  std::map<bool, int> seen;
  ForSmallInstances([&](const Hypergraph& h, Epsilon epsilon, Random&) {
    ++seen[SolvedAlike(h, epsilon).answer.starts_with("s MATCHING")];
  });
  for (const bool matched : {false, true}) EXPECT_GE(seen[matched], 20) << matched;
}

TEST(SolveAndReplay, AgreeOnTheDeepestTree) {
  const Hypergraph h = Generate({.family = "path", .options = {{"a", "2500"}}}, 5000).graph;
  const Epsilon zero(0, 1);
  EXPECT_GE(ReachOf(h, zero).depth, 2500);
  EXPECT_EQ(Agreed("replay", WriteNative(h), SolvedAlike(h, zero).trace, zero), kVerified);
}

// The suite has small cases first, and the largest of a family have the most ties.
TEST(Replay, AcceptsRandomTiesOnEveryFamily) {
  constexpr int kTracesEach = 4;
  std::map<std::string, int> replayed;
  for (auto c = Suite().rbegin(); c != Suite().rend(); ++c) {
    if (replayed[c->family]++ >= kTracesEach) continue;
    const std::string trace = VariantTrace(variants::Find("random"), *c);
    EXPECT_EQ(Agreed("replay", WriteNative(c->graph), trace, c->epsilon), kVerified) << c->command;
  }
  EXPECT_EQ(replayed.size(), Families().size() - 1);  // all but `miniature`
}

// The solver's own traces are tested above, so this takes the first that differ from them.
// The suite has small cases first, so it also ends before the solvers that crash or hang do so.
TEST(Replay, AgreesOnEveryWrongSolver) {
  constexpr int kTracesEach = 10;
  std::vector<std::string> canonical;
  for (const Case& c : Suite()) canonical.push_back(SolverTrace(c.graph, c.epsilon));
  for (const variants::Variant& variant : variants::All()) {
    if (variant.caught == variants::Caught::kNever) continue;
    int replayed = 0;
    int rejected = 0;
    for (std::size_t i = 0; i < Suite().size() && replayed < kTracesEach; ++i) {
      const Case& c = Suite()[i];
      if (c.graph.rank() > variant.max_rank) continue;
      SCOPED_TRACE(std::string(variant.name) + " on " + c.command);
      const std::string trace = VariantTrace(variant, c);
      if (trace == canonical[i]) continue;
      ++replayed;
      rejected += Agreed("replay", WriteNative(c.graph), trace, c.epsilon) == kRejected;
    }
    RecordProperty(std::string(variant.name), rejected);
    if (variant.caught == variants::Caught::kIllegalTrace) {
      EXPECT_GT(rejected, 0) << variant.name;
    }
  }
}

}  // namespace
}  // namespace hypermatch
