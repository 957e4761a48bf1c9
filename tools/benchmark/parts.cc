// Times each part of a checked solve alone, on the first case of docs/performance.md.
#include <benchmark/benchmark.h>

#include <string>
#include <vector>

#include "invariants/answer_checker.h"
#include "invariants/monitor.h"
#include "src/api/solve.h"
#include "src/formats/answer.h"
#include "src/formats/native.h"
#include "src/oracle/families/family.h"

namespace hypermatch {
namespace {

struct Sample {
  Hypergraph h =
      Generate({"random", {{"a", "100000"}, {"b", "400000"}, {"degree", "10"}}, 1}).graph;
  std::string text = WriteNative(h);
  std::vector<Step> steps;
  Answer answer = Solve(h, {.observer = [this](const Step& step) { steps.push_back(step); }});
};

template <class Part>
void Register(const char* name, Part part) {
  benchmark::RegisterBenchmark(name, [part](benchmark::State& state) {
    while (state.KeepRunning()) benchmark::DoNotOptimize(part());
  })->Unit(benchmark::kMillisecond);
}

void RunParts() {
  const Sample s;
  Register("read", [&] { return ReadNative({"sample", s.text}); });
  Register("solve_with_checks_off", [&] { return Solve(s.h, {.checks = Checks::kOff}); });
  Register("monitor", [&] {
    Monitor monitor(s.h, {});
    for (const Step& step : s.steps) monitor.Observe(step);
    return monitor.steps();
  });
  Register("check_answer", [&] { return CheckAnswer(s.h, s.answer, {}); });
  Register("write_answer", [&] { return WriteAnswer(s.answer); });
  benchmark::RunSpecifiedBenchmarks();
}

}  // namespace
}  // namespace hypermatch

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  hypermatch::RunParts();
}
