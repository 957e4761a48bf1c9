#include "src/draw/tree_picture.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <string_view>
#include <utility>
#include <vector>

#include "invariants/distinct.h"
#include "invariants/monitor.h"
#include "invariants/state.h"
#include "src/draw/dot.h"
#include "src/formats/trace.h"
#include "src/oracle/judge/replay.h"

namespace hypermatch {
namespace {

// The edges of one layer that get a node of their own.
struct Shown {
  std::set<EdgeId> x;
  std::set<EdgeId> y;
};

class TreeDrawer {
 public:
  TreeDrawer(const State& state, const Names& names, std::size_t width,
             std::vector<EdgeId> at_fault)
      : state_(state),
        h_(state.graph()),
        names_(names),
        width_(width),
        at_fault_(std::move(at_fault)) {}

  std::string Body() const {
    if (!state_.has_tree()) {
      return "  none [shape=plaintext, label=\"no tree between roots\"];\n" + AtFault({});
    }
    std::string out = fmt::format(
        "  nodesep=0.2; ranksep=0.45;\n"
        "  root [shape=ellipse, label={}];\n"
        "  node [shape=box];\n",
        dot::Label({"root " + NameOf('a', state_.root())}));
    // From the top down, so that whatever is shown has its path to the root shown too.
    std::vector<Shown> shown(state_.depth() + 2);
    for (std::size_t i = state_.depth(); i >= 1; --i) shown[i] = Choose(i, shown[i + 1].x);
    for (std::size_t i = 1; i <= state_.depth(); ++i) {
      out += Cluster(i, shown[i]) + Arrows(i, shown[i], shown[i - 1]);
    }
    return out + AtFault(shown);
  }

 private:
  template <Id Vertex>
  std::string NameOf(char letter, Vertex v) const {
    return names_.empty() ? letter + names_.Of(v) : names_.Of(v);
  }

  std::vector<EdgeId> Blockers(EdgeId e) const {
    std::vector<EdgeId> blockers;
    state_.ForEachBlocker(e, [&](EdgeId f) { blockers.push_back(f); });
    return Distinct(blockers);
  }

  Shown Choose(std::size_t i, const std::set<EdgeId>& x_above) const {
    const std::vector<EdgeId>& x = state_.layer(i).x;
    Shown shown;
    for (const EdgeId e : x_above) shown.y.insert(state_.matched_by(h_.a(e)));
    for (const EdgeId e : at_fault_) {
      if (std::ranges::count(x, e) > 0) shown.x.insert(e);
      for (const EdgeId f : state_.layer(i).y) {
        if (h_.a(f) == h_.a(e)) shown.y.insert(f);
      }
    }
    const auto take = [&](std::size_t limit, const auto& wanted) {
      for (const EdgeId e : x) {
        if (shown.x.size() < limit && wanted(e)) shown.x.insert(e);
      }
    };
    take(width_, [&](EdgeId e) {
      return std::ranges::any_of(Blockers(e), [&](EdgeId f) { return shown.y.contains(f); });
    });
    // Both kinds get room, since either may be the rare one.
    const std::size_t half = shown.x.size() + (width_ - std::min(width_, shown.x.size()) + 1) / 2;
    take(half, [&](EdgeId e) { return state_.IsImmediatelyAddable(e); });
    take(width_, [&](EdgeId e) { return !state_.IsImmediatelyAddable(e); });
    take(width_, [](EdgeId) { return true; });
    for (const EdgeId e : shown.x) {
      for (const EdgeId f : Blockers(e)) {
        if (shown.y.size() < width_) shown.y.insert(f);
      }
    }
    return shown;
  }

  std::string Node(EdgeId e, std::string_view style) const {
    std::string bs;
    for (const BVertex b : h_.bs(e)) bs += (bs.empty() ? "" : " ") + NameOf('b', b);
    const std::string head = fmt::format("e{}: {}", Number(e), NameOf('a', h_.a(e)));
    return fmt::format("    e{} [label={}, {}];\n", Number(e), dot::Label({head, bs}), style);
  }

  // Outlines the edges at fault, and adds those that are not in the tree, each below its vertex.
  std::string AtFault(const std::vector<Shown>& shown) const {
    const auto is_shown = [&](EdgeId e) {
      return std::ranges::any_of(
          shown, [&](const Shown& s) { return s.x.contains(e) || s.y.contains(e); });
    };
    std::string out;
    for (const EdgeId e : at_fault_) {
      out += Node(e, fmt::format("shape=box, penwidth=4, color=\"{}\"", dot::kRed));
      const EdgeId f = state_.matched_by(h_.a(e));
      const bool of_root = state_.has_tree() && h_.a(e) == state_.root();
      if (is_shown(e) || !(of_root || is_shown(f))) continue;
      out += fmt::format("  {} -> e{} [style=dashed];\n",
                         of_root ? "root" : fmt::format("e{}", Number(f)), Number(e));
    }
    return out;
  }

  std::string Cluster(std::size_t i, const Shown& shown) const {
    const State::Layer& layer = state_.layer(i);
    const auto addable = [&](const auto& edges) {
      return static_cast<std::size_t>(
          std::ranges::count_if(edges, [&](EdgeId e) { return state_.IsImmediatelyAddable(e); }));
    };
    std::vector<std::string> title = {fmt::format("L{}", i),
                                      fmt::format("|X| = {}", layer.x.size()),
                                      fmt::format("|Y| = {}", layer.y.size())};
    if (!layer.remembered_x.empty()) {
      title.push_back(fmt::format("{} remembered", layer.remembered_x.size()));
    }
    // The title is a node, because arrows would run through a label.
    std::string out = fmt::format(
        "  subgraph cluster_{0} {{\n"
        "    label=\"\"; color=gray70;\n"
        "    title{0} [shape=plaintext, label={1}];\n",
        i, dot::Label(title));
    const std::string free =
        fmt::format("style=\"rounded,filled\", peripheries=2, fillcolor=\"{}\"", dot::kPaleGreen);
    for (const EdgeId e : shown.x) {
      out += Node(e, state_.IsImmediatelyAddable(e) ? free : "style=\"rounded,filled\"");
    }
    for (const EdgeId f : shown.y) {
      out += Node(f, fmt::format("penwidth=2, fillcolor=\"{}\"", dot::kPaleOrange));
    }
    if (layer.x.empty()) {
      out += fmt::format("    more_x{} [shape=plaintext, label=\"no addable edge\"];\n", i);
    }
    if (const std::size_t more = layer.x.size() - shown.x.size(); more > 0) {
      const std::size_t more_free = addable(layer.x) - addable(shown.x);
      out += fmt::format(
          "    more_x{} [style=\"rounded,dashed\", "
          "label=\"{} more:\\n{} blocked,\\n{} immediately addable\"];\n",
          i, more, more - more_free, more_free);
    }
    if (const std::size_t more = layer.y.size() - shown.y.size(); more > 0) {
      out += fmt::format("    more_y{} [style=dashed, label=\"{} more\\nblocking\"];\n", i, more);
    }
    return out + "  }\n";
  }

  // Those that end in layer i. An edge that is not shown is stood for by its row's summary.
  std::string Arrows(std::size_t i, const Shown& shown, const Shown& below) const {
    const auto node = [](EdgeId e, const std::set<EdgeId>& own, char row, std::size_t layer) {
      return own.contains(e) ? fmt::format("e{}", Number(e)) : fmt::format("more_{}{}", row, layer);
    };
    const auto parent = [&](AVertex a) {
      return i == 1 ? "root" : node(state_.matched_by(a), below.y, 'y', i - 1);
    };
    std::set<std::string> seen;
    std::string out;
    const auto arrow = [&](const std::string& from, const std::string& to, bool blocks) {
      const bool summary = from.starts_with("more") || to.starts_with("more");
      std::string line = fmt::format("  {} -> {} [color=\"{}\", arrowhead={}, style={}];\n", from,
                                     to, blocks ? dot::kRed : "black", blocks ? "none" : "normal",
                                     summary ? "dashed" : "solid");
      if (seen.insert(line).second) out += line;
    };
    for (const EdgeId e : state_.layer(i).x) {
      const std::string x = node(e, shown.x, 'x', i);
      arrow(parent(h_.a(e)), x, false);
      for (const EdgeId f : Blockers(e)) arrow(x, node(f, shown.y, 'y', i), true);
    }
    if (state_.layer(i).x.empty()) {
      for (const AVertex a : state_.parents(i)) {
        arrow(parent(a), node(kNoEdge, {}, 'x', i), false);
      }
    }
    return out;
  }

  const State& state_;
  const Hypergraph& h_;
  const Names& names_;
  const std::size_t width_;
  const std::vector<EdgeId> at_fault_;
};

// Takes up to `count` steps, and returns how many were legal, with the last of them in `last`. If
// one was not, the monitor is left part of the way through it.
std::uint64_t Advance(Monitor& monitor, const Source& trace, std::uint64_t count, StepKind& last) {
  std::uint64_t taken = 0;
  try {
    TraceReader reader(trace);
    for (Step step; taken < count && reader.Next(step); ++taken) {
      monitor.Observe(step);
      last = step.kind;
    }
  } catch (const ParseError&) {  // Replay has put the cause in the verdict
    return taken;
  } catch (const InvariantFailure&) {
    return taken;
  }
  return taken;
}

}  // namespace

TreePicture DrawTree(const Hypergraph& h, const Names& names, const Source& trace,
                     const TreeOptions& options) {
  Replay replay(h, options.epsilon);
  const Verdict verdict = replay.Judge(trace);
  StepKind last = StepKind::kRoot;
  Monitor scout(h, options.epsilon);
  const std::uint64_t step = Advance(scout, trace, options.step, last);
  if (step < options.step && verdict.verified()) {
    throw std::invalid_argument(
        fmt::format("there is no step {}: the trace has {}", options.step, step));
  }
  Monitor monitor(h, options.epsilon);
  Advance(monitor, trace, step, last);
  const State& state = monitor.state();

  dot::Caption caption;
  caption.sentences.push_back(
      step == 0
          ? "The trace has no legal step."
          : fmt::format("After step {} ({}{}), with {} of {} A vertices matched; epsilon = {}",
                        step, Name(last), step < options.step ? ", the last legal one" : "",
                        state.num_matched(), h.num_a(), options.epsilon.ToString()));
  if (!verdict.verified()) caption.AddVerdict("The trace", verdict);
  if (state.has_tree()) {
    caption.sentences.emplace_back(
        "Rounded: X, doubled and green if immediately addable. Square: Y, the blocking edges.");
  }
  std::vector<EdgeId> at_fault;
  if (const std::optional<Failure>& failure = replay.failure();
      failure && failure->step == step + 1) {
    for (const EdgeId e : failure->edges) {
      if (h.Contains(e) && at_fault.size() < Failure::kEdgesShown) at_fault.push_back(e);
    }
  }
  if (!at_fault.empty()) caption.sentences.emplace_back("Thick and red: the edges at fault.");
  const TreeDrawer drawer(state, names, options.width, Distinct(at_fault));
  return {dot::Digraph(caption, drawer.Body()), verdict};
}

}  // namespace hypermatch
