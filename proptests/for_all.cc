#include "proptests/for_all.h"

#include <hypermatch/rapidcheck.h>

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "proptests/small_instances.h"
#include "src/formats/native.h"
#include "src/io/output.h"
#include "src/oracle/families/family.h"

namespace hypermatch {
namespace {

constexpr std::string_view kDefaults = "seed=1 max_success=1500";

struct Sample {
  Hypergraph graph;
  Epsilon epsilon;
  std::uint64_t seed;
};

std::uint64_t PickSeed() {
  return *rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()));
}

rc::Gen<Hypergraph> Miniatures(std::uint32_t rank, Epsilon epsilon) {
  const auto smaller = [rank](const Hypergraph& h) {
    Candidates candidates(h, {{.min_rank = rank, .max_rank = rank}});
    std::vector<Hypergraph> all;
    while (std::optional<Hypergraph> next = candidates.Next()) all.push_back(std::move(*next));
    return rc::seq::fromContainer(std::move(all));
  };
  return [=](rc::Random source, int /*size*/) {
    // Uniform edges seldom leave a dropped build for the certificate.
    const bool planted = rank > 2 && source.next() % 3 == 0;
    const Recipe recipe{
        planted ? "tangle" : "miniature", {{"rank", std::to_string(rank)}}, source.next(), epsilon};
    return rc::shrinkable::shrinkRecur(Generate(recipe).graph, smaller);
  };
}

// RapidCheck reads RC_PARAMS once, takes a key's last value, and would else pick a seed at random.
std::string Configure() {
  std::string params(kDefaults);
  if (const char* given = std::getenv("RC_PARAMS")) params.append(" ").append(given);
  setenv("RC_PARAMS", params.c_str(), 1);
  return params;
}

// Among the outputs of the test. Returns the path and the text.
std::string SaveCounterexample(const Hypergraph& h, const std::string& comments) {
  const testing::TestInfo& test = *testing::UnitTest::GetInstance()->current_test_info();
  std::string name = std::string(test.test_suite_name()) + "." + test.name() + ".hm";
  std::replace(name.begin(), name.end(), '/', '-');
  const char* outputs = std::getenv("TEST_UNDECLARED_OUTPUTS_DIR");
  const std::string path =
      (outputs != nullptr ? outputs + std::string("/") : testing::TempDir()) + name;
  const std::string text = comments + WriteNative(h);
  WriteFile(path, text);
  return path + ":\n" + text;
}

testing::AssertionResult Try(const rc::Gen<Hypergraph>& graphs, const rc::Gen<Epsilon>& epsilons,
                             const Property& property) {
  static const std::string params = Configure();
  // Shrinking moves on only from a failure, so the last is the smallest.
  std::optional<Sample> failed;
  std::string cause;
  const bool passed = rc::check([&] {
    const Sample sample{*graphs, *epsilons, PickSeed()};
    Random random(sample.seed);
    try {
      property(sample.graph, sample.epsilon, random);
    } catch (const std::exception& error) {
      failed = sample;
      cause = error.what();
      throw;
    }
  });
  if (passed) return testing::AssertionSuccess();
  return testing::AssertionFailure()
         << cause << "\nRC_PARAMS=\"" << params << "\"\n"
         << (failed ? SaveCounterexample(failed->graph,
                                         "c epsilon " + failed->epsilon.ToString() + "\n")
                    : "");
}

}  // namespace

void Require(bool holds, std::string_view what) {
  if (!holds) throw std::logic_error("required: " + std::string(what));
}

testing::AssertionResult ForAll(std::uint32_t rank, const Property& property) {
  return Try(Hypergraphs({.min_rank = rank, .max_rank = rank}), Epsilons(), property);
}

testing::AssertionResult ForAllMiniature(std::uint32_t rank, Epsilon epsilon,
                                         const Property& property) {
  return Try(Miniatures(rank, epsilon), rc::gen::just(epsilon), property);
}

testing::AssertionResult ForAllTiny(const std::function<void(const Hypergraph&)>& property) {
  std::string report;
  const auto visit = [&](const Hypergraph& h) {
    try {
      if (report.empty()) property(h);
    } catch (const std::exception& error) {
      report = error.what() + ("\n" + SaveCounterexample(h, ""));
    }
  };
  for (std::uint32_t rank = 2; rank <= 5; ++rank) {
    for (std::uint32_t num_a = 0; num_a <= 4; ++num_a) {
      for (std::uint32_t num_b = rank == 2 ? 0 : rank - 1; num_b <= 5; ++num_b) {
        if (PossibleEdges(num_a, num_b, rank).size() <= 14)
          ForEachHypergraph(num_a, num_b, rank, visit);
      }
    }
  }
  return report.empty() ? testing::AssertionSuccess() : testing::AssertionFailure() << report;
}

}  // namespace hypermatch
