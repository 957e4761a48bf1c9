#include "src/cli/explanation.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <vector>

#include "invariants/constants.h"
#include "invariants/progress.h"
#include "invariants/state.h"

namespace hypermatch {
namespace {

using Due = Monitor::Due;

// Of a signature vector. The lower ones have not changed since they were shown.
constexpr std::size_t kLayersShown = 3;

// Y_0 is the root, and counts as 1.
std::size_t TopYSize(const State& state) {
  return state.depth() == 0 && state.has_tree() ? 1 : state.top().y.size();
}

std::string CollapseTest(const Due& due, const Constants& c) {
  return fmt::format("{} immediately addable {} mu|X_{}| = {}", due.free.size(),
                     due.kind == Due::kCollapse ? ">" : "<=", due.layer,
                     ToString(c.mu * due.x_size));
}

std::string StopTest(const Due& due, const Constants& c) {
  return fmt::format("|X_{}| = {} {} delta|Y_<={}| = {}", due.layer, due.x_size,
                     due.kind == Due::kStop ? "<=" : ">", due.layer - 1,
                     ToString(c.delta * due.y_below));
}

}  // namespace

void Explanation::Observe(const Step& step) {
  const Due& due = monitor_.due();
  const State& state = monitor_.state();
  const bool has_signature = due.kind == Due::kBuild;
  if (json_) {
    std::string signature = "null";
    if (has_signature) {
      const auto [x, y] = monitor_.progress().Of(state.snapshot(), due.layer);
      signature = fmt::format(R"(["{}", "{}"])", x.str(), y.str());
    }
    run_ += (run_.empty() ? "" : ", ") + JsonObject({{"kind", JsonString(Name(step.kind))},
                                                     {"layer", std::to_string(due.layer)},
                                                     {"x", std::to_string(due.x_size)},
                                                     {"y", std::to_string(TopYSize(state))},
                                                     {"signature", signature}});
    return;
  }
  run_ += fmt::format("step {}: {}", monitor_.steps(), Reason(step));
  if (due.layer > 0 && step.kind != StepKind::kStop) {
    run_ +=
        fmt::format("; now |X_{0}| = {1}, |Y_{0}| = {2}", due.layer, due.x_size, TopYSize(state));
  }
  if (step.kind == StepKind::kBuild && due.kind != Due::kStop) {
    run_ += "; no stop, as " + StopTest(due, monitor_.constants());
  }
  run_ += '\n';
  if (step.kind == StepKind::kRoot) run_ += "  signature (inf)\n";
  if (has_signature) run_ += SignatureLine();
  before_ = due;
}

std::string Explanation::Reason(const Step& step) const {
  const Constants& c = monitor_.constants();
  const std::size_t l = before_.layer;
  switch (step.kind) {
    case StepKind::kRoot:
      return fmt::format("root {}", Number(step.root));
    case StepKind::kBuild:
      return l == 0 ? "build L_1"
                    : fmt::format("build L_{}, as {}", l + 1, CollapseTest(before_, c));
    case StepKind::kCollapse:
      return fmt::format(
          "collapse L_{}, as {}; {}", l, CollapseTest(before_, c),
          l == 1 ? "the root is matched" : Counted(step.edges.size(), "swap", "swaps"));
    case StepKind::kExtend:
    case StepKind::kDrop:
      return fmt::format("{}, as {} new {} mu|X_{}| = {}", Name(step.kind), step.edges.size(),
                         step.kind == StepKind::kExtend ? ">=" : "<", l,
                         ToString(c.mu * before_.x_size));
    case StepKind::kStop:
      break;
  }
  return "stop, as " + StopTest(before_, c);
}

// Since the last iteration started, no layer below the top one has changed.
std::string Explanation::SignatureLine() const {
  const std::size_t l = monitor_.due().layer;
  const std::vector<Signature>& was = monitor_.progress().vector();
  const Signature now = monitor_.progress().Of(monitor_.state().snapshot(), l);
  std::string line = l > kLayersShown ? "  signature (..., " : "  signature (";
  for (std::size_t i = l - std::min(l, kLayersShown) + 1; i <= l; ++i) {
    const Signature& s = i == l ? now : was[i - 1];
    line += fmt::format("{}, {}, ", s.first.str(), s.second.str());
  }
  const auto fell = [&](std::size_t coordinate, const std::string& from) {
    return line + fmt::format("inf): coordinate {} fell from {}\n", coordinate, from);
  };
  if (l > was.size()) return fell(2 * l - 1, "inf");
  const Signature& before = was[l - 1];
  if (now.first < before.first) return fell(2 * l - 1, before.first.str());
  if (now < before) return fell(2 * l, before.second.str());
  return line + "inf): no coordinate fell, which Lemma 5.1 rules out only for epsilon <= 1\n";
}

JsonFields Explanation::Checks() const {
  JsonFields checks;
  for (std::size_t i = 0; i < kNumChecks; ++i) {
    const auto check = static_cast<Check>(i);
    const std::uint64_t runs =
        check == Check::kAnswer && answer_checked_ ? 1 : monitor_.runs(check);
    if (runs > 0) checks.emplace_back(Name(check), std::to_string(runs));
  }
  return checks;
}

std::string Explanation::Comments() const {
  std::string text =
      ToString(monitor_.constants()) + "\n" + run_ + "checks, and how often each ran:";
  for (const auto& [name, runs] : Checks()) text += fmt::format("\n  {} {}", name, runs);
  return Comment(text);
}

JsonFields Explanation::Fields() const {
  const Constants& c = monitor_.constants();
  return {{"mu", JsonString(ToString(c.mu * 1))},
          {"delta", JsonString(ToString(c.delta * 1))},
          {"U", JsonString(c.U.str())},
          {"run", "[" + run_ + "]"},
          {"checks", JsonObject(Checks())}};
}

}  // namespace hypermatch
