// What is written reads back the same, however it is saved; and DLX means exact cover.
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "invariants/answer_checker.h"
#include "invariants/exhaustive.h"
#include "invariants/proof_checker.h"
#include "proptests/for_all.h"
#include "src/exact/exact.h"
#include "src/formats/answer.h"
#include "src/formats/answer_json.h"
#include "src/formats/foreign/dlx.h"
#include "src/formats/foreign/hif.h"
#include "src/formats/foreign/read.h"
#include "src/formats/native.h"
#include "src/formats/trace.h"

namespace hypermatch {
namespace {

const char* Pick(std::initializer_list<const char*> choices, Random& random) {
  return choices.begin()[random.Below(static_cast<std::uint32_t>(choices.size()))];
}

// The two sides draw from one list, so they share names.
Names AwkwardNames(const Hypergraph& h, Random& random) {
  const auto side = [&](std::uint32_t count) {
    std::vector<std::string> names = {"1",     "\"1\"",
                                      "01",    "-0",
                                      "",      " ",
                                      "a b",   "a_b",
                                      "a_b~2", "a:b",
                                      "|",     "\\",
                                      "//",    "c",
                                      "é😀",    "\"",
                                      "x\ny",  "%%",
                                      "{",     "\u00A0",
                                      "_",     std::string(1, '\0')};
    while (names.size() < count) names.push_back(std::to_string(names.size()));
    random.Shuffle(names);
    names.resize(count);
    return names;
  };
  return {side(h.num_a()), side(h.num_b())};
}

// ASCII `text` as someone else might have saved it. `comment` is empty if the format has none.
std::string Resaved(const std::string& text, const std::string& comment, Random& random) {
  const std::string newline = Pick({"\n", "\r\n", "\r"}, random);
  const std::string comment_line = comment + newline;
  const auto gap = [&] { return Pick({"", " \t", newline.c_str(), comment_line.c_str()}, random); };
  std::string saved = gap();
  for (const char c : text) {
    if (c == '\n') {
      saved.append(Pick({"", " "}, random)).append(newline).append(gap());
    } else if (c == ' ') {
      saved += Pick({" ", "\t", "   "}, random);
    } else {
      saved += c;
    }
  }
  if (random.Below(2) == 0) saved.erase(saved.find_last_not_of(" \t\r\n") + 1);
  const std::string mark = Pick({"", "\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"}, random);
  if (mark.size() != 2) return mark + saved;
  std::string wide = mark + std::string(2 * saved.size(), '\0');
  const std::size_t low = mark[0] == '\xFF' ? 2 : 3;
  for (std::size_t i = 0; i < saved.size(); ++i) wide[low + 2 * i] = saved[i];
  return wide;
}

using Writer = decltype(&WriteDlx);

std::string Written(Writer write, const Instance& instance, bool& renamed) {
  std::string text;
  renamed = !write(instance, [&](std::string_view piece) { text += piece; }).empty();
  return text;
}

Answer SomeAnswer(const Hypergraph& h, Random& random) {
  Answer answer{.status = static_cast<Status>(random.Below(5))};
  const bool maximum = answer.status == Status::kMaximum;
  if (answer.status == Status::kMatching || maximum) answer.matching = h.edges();
  if (answer.status == Status::kViolation ||
      ((answer.status == Status::kNoMatching || maximum) && random.Below(2) == 0)) {
    Certificate sets;
    for (const AVertex a : h.a_vertices()) sets.s.insert(sets.s.end(), random.Below(3), a);
    for (const BVertex b : h.b_vertices()) sets.t.insert(sets.t.end(), random.Below(3), b);
    answer.certificate = sets;
  }
  return answer;
}

TEST(RoundTrip, InstancesHoweverTheyAreSaved) {
  EXPECT_TRUE(ForAll(3, [](const Hypergraph& h, Epsilon, Random& random) {
    bool renamed = false;
    std::string saved;
    switch (random.Below(3)) {
      case 0:
        saved = Resaved(WriteNative(h), "C e 1 1", random);
        break;
      case 1:
        // With no side A the item line is continued, and a `|` there would be its separator.
        saved =
            Resaved(Written(WriteDlx, {h}, renamed), h.num_a() % 2 == 1 ? "|a1" : "// a1", random);
        break;
      default:
        saved = Resaved(Written(WriteHif, {h}, renamed), "", random);
    }
    Require(ReadInstance({"f", saved}).graph == h, "the same hypergraph");
  }));
}

TEST(RoundTrip, MatricesHoweverTheyAreSaved) {
  EXPECT_TRUE(ForAll(2, [](const Hypergraph& h, Epsilon, Random& random) {
    std::string text = "%%MatrixMarket matrix coordinate real general\n" +
                       std::to_string(h.num_b()) + ' ' + std::to_string(h.num_a()) + ' ' +
                       std::to_string(h.num_edges()) + '\n';
    for (const Edge e : h.edges()) {
      text += std::to_string(Number(e.bs[0])) + ' ' + std::to_string(Number(e.a)) + " 1e-999\n";
    }
    Require(ReadInstance({"f", Resaved(text, "% 1 1", random)}, {.transpose = true}).graph == h,
            "the same graph");
  }));
}

TEST(RoundTrip, InstancesWithAwkwardNames) {
  EXPECT_TRUE(ForAll(3, [](const Hypergraph& h, Epsilon, Random& random) {
    const Instance instance = {h, AwkwardNames(h, random)};
    const Writer write = random.Below(2) == 0 ? WriteDlx : WriteHif;
    bool renamed = false;
    const Instance back = ReadInstance({"f", Written(write, instance, renamed)});
    Require(back.graph == h, "the same hypergraph");
    Require(renamed == (back.names.a != instance.names.a || back.names.b != instance.names.b),
            "a note exactly if a name changed");
  }));
}

TEST(RoundTrip, AnswersAndTraces) {
  EXPECT_TRUE(ForAll(3, [](const Hypergraph& h, Epsilon, Random& random) {
    const Answer answer = SomeAnswer(h, random);
    const Names names = AwkwardNames(h, random);
    Require(ReadAnswer({"f", Resaved(WriteAnswer(answer), "c s", random)}) == answer, "text");
    Require(ReadAnswer({"f", Resaved(WriteAnswerJson(answer), "", random)}) == answer, "JSON");
    Require(ReadAnswer({"f", WriteAnswer(answer, names)}, names) == answer, "named text");
    Require(ReadAnswer({"f", WriteAnswerJson(answer, names)}, names) == answer, "named JSON");

    std::vector<Step> steps;
    std::string text;
    for (const AVertex a : h.a_vertices()) {
      Step step{.kind = static_cast<StepKind>(random.Below(6))};
      if (step.kind == StepKind::kRoot) {
        step.root = a;
      } else if (step.kind != StepKind::kStop) {
        step.edges.assign(h.edges_of(a).begin(), h.edges_of(a).end());
      }
      AppendStep(step, text);
      steps.push_back(step);
    }
    TraceReader reader({"f", Resaved(text, "c stop", random)});
    std::vector<Step> back;
    for (Step step; reader.Next(step);) back.push_back(step);
    Require(back == steps, "trace");
  }));
}

// Sets of items as bits; the low ones are primary.
struct ExactCover {
  std::uint32_t primary;
  std::vector<std::uint32_t> options = {};
  static constexpr std::uint32_t kSecondary = 2;

  std::uint32_t all_primary() const { return (1U << primary) - 1; }

  std::string Text() const {
    const auto line = [&](std::uint32_t set) {
      std::string items;
      for (; set != 0; set &= set - 1) items += " i" + std::to_string(std::countr_zero(set));
      return items;
    };
    std::string text = line(all_primary()) + " |" + line(((1U << kSecondary) - 1) << primary);
    for (const std::uint32_t option : options) text += '\n' + line(option);
    return text;
  }

  bool Solvable() const {
    std::vector<bool> reachable(std::size_t{1} << (primary + kSecondary));
    reachable[0] = true;
    for (std::uint32_t covered = 0; covered < reachable.size(); ++covered) {
      if (!reachable[covered]) continue;
      if ((covered & all_primary()) == all_primary()) return true;
      for (const std::uint32_t option : options) {
        if ((covered & option) == 0) reachable[covered | option] = true;
      }
    }
    return false;
  }

  bool IsSolvedBy(const std::vector<std::uint32_t>& chosen) const {
    std::uint32_t covered = 0;
    for (const std::uint32_t option : chosen) {
      if ((covered & option) != 0 || std::ranges::count(options, option) == 0) return false;
      covered |= option;
    }
    return (covered & all_primary()) == all_primary();
  }
};

ExactCover RandomCover(Random& random) {
  ExactCover cover{1 + random.Below(6)};
  for (std::uint32_t n = 1 + random.Below(8); n > 0; --n) {
    std::uint32_t option = 1U << random.Below(cover.primary);
    for (std::uint32_t more = random.Below(3); more > 0; --more) {
      option |= 1U << random.Below(cover.primary + ExactCover::kSecondary);
    }
    cover.options.push_back(option);
  }
  return cover;
}

// The `m` lines of an answer, read with none of the library's help.
std::vector<std::uint32_t> OptionsIn(const std::string& answer) {
  std::vector<std::uint32_t> options;
  std::istringstream words(answer);
  for (std::string word; words >> word;) {
    if (word == "m") options.push_back(0);
    if (word[0] == 'i') options.back() |= 1U << std::stoi(word.substr(1));
  }
  return options;
}

std::string AnswerListing(const std::vector<std::uint32_t>& options, Random& random) {
  std::string text = "s MATCHING";
  for (std::uint32_t set : options) {
    std::vector<int> items;
    for (; set != 0; set &= set - 1) items.push_back(std::countr_zero(set));
    random.Shuffle(items);
    text += "\nm";
    for (const int item : items) text += " i" + std::to_string(item);
  }
  return text;
}

const char* KindOf(const Instance& instance, const ExactCover& cover) {
  if (!instance.names.cover.options.empty()) return "built";
  return instance.graph.num_a() < cover.primary ? "found" : "given";
}

TEST(Dlx, SolvingAgreesWithBruteForce) {
  Random random(1);
  std::map<std::string, int> seen;
  for (int i = 0; i < 2000; ++i) {
    const ExactCover cover = RandomCover(random);
    SCOPED_TRACE(cover.Text());
    const Instance instance = ReadInstance({"f", cover.Text()});
    const ExactResult result = SolveExact(instance.graph);
    const bool solvable = cover.Solvable();
    ASSERT_EQ(result.answer.status, solvable ? Status::kMatching : Status::kNoMatching);
    if (solvable) {
      ASSERT_TRUE(cover.IsSolvedBy(OptionsIn(WriteAnswer(result.answer, instance.names))));
    } else {
      ASSERT_FALSE(exhaustive::HasPerfectMatching(instance.graph));
      ASSERT_TRUE(result.proof && CheckProof(instance.graph, *result.proof).verified());
    }
    ++seen[KindOf(instance, cover) + std::string(solvable ? ", a cover" : ", no cover")];
  }
  EXPECT_EQ(seen.size(), 6);
  for (const auto& [kind, count] : seen) EXPECT_GE(count, 25) << kind;
}

TEST(Dlx, AListOfOptionsIsVerifiedExactlyIfItIsAnExactCover) {
  Random random(2);
  std::map<std::string, int> seen;
  for (int i = 0; i < 2000; ++i) {
    const ExactCover cover = RandomCover(random);
    const Instance instance = ReadInstance({"f", cover.Text()});
    for (int j = 0; j < 8; ++j) {
      std::vector<std::uint32_t> chosen(random.Below(4));
      for (std::uint32_t& option : chosen) {
        option = cover.options[random.Below(static_cast<std::uint32_t>(cover.options.size()))];
      }
      const std::string text = AnswerListing(chosen, random);
      const bool verified =
          CheckAnswer(instance.graph, ReadAnswer({"f", text}, instance.names), {}).verified();
      ASSERT_EQ(verified, cover.IsSolvedBy(chosen)) << cover.Text() << '\n' << text;
      ++seen[KindOf(instance, cover) + std::string(verified ? ", verified" : ", rejected")];
    }
  }
  EXPECT_EQ(seen.size(), 6);
  for (const auto& [kind, count] : seen) EXPECT_GE(count, 25) << kind;
}

}  // namespace
}  // namespace hypermatch
