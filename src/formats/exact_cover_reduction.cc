#include "src/formats/exact_cover_reduction.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace hypermatch {
namespace {

struct Token {
  std::uint32_t option;  // from 0
  BVertex item;
  BVertex vertex;
};

// In the order of their vertices, so those of one option are together.
std::vector<Token> TokensOf(const Names::Cover& problem) {
  std::vector<Token> tokens;
  std::uint32_t last = problem.num_items;
  for (std::uint32_t option = 0; option < problem.options.size(); ++option) {
    for (const BVertex item : problem.options[option]) {
      if (Number(item) <= problem.num_primary) tokens.push_back({option, item, BVertex{++last}});
    }
  }
  return tokens;
}

// Calls visit(option, take, skip) for each option, and then visit(token, edge) for each token, by
// item. That is the order of A.
template <class VisitOption, class VisitToken>
void ForEachEdge(const Names::Cover& problem, std::vector<Token> tokens, VisitOption visit_option,
                 VisitToken visit_token) {
  const auto num_options = static_cast<std::uint32_t>(problem.options.size());
  std::vector<BVertex> skip;
  auto token = tokens.begin();
  for (std::uint32_t option = 0; option < num_options; ++option) {
    skip.clear();
    for (; token != tokens.end() && token->option == option; ++token) skip.push_back(token->vertex);
    const AVertex a{option + 1};
    visit_option(option, Edge{a, problem.options[option]}, Edge{a, skip});
  }
  std::ranges::stable_sort(tokens, {}, &Token::item);
  for (const Token& t : tokens) {
    visit_token(t, Edge{AVertex{num_options + Number(t.item)}, {&t.vertex, 1}});
  }
}

}  // namespace

Instance ReduceExactCover(std::vector<std::string> items, Names::Cover problem,
                          std::uint32_t rank) {
  std::vector<Token> tokens = TokensOf(problem);
  std::size_t widest = 0;
  for (const std::vector<BVertex>& option : problem.options)
    widest = std::max(widest, option.size());
  HypergraphBuilder builder(problem.options.size() + problem.num_primary,
                            items.size() + tokens.size(), std::max<std::size_t>(rank, widest + 1));

  Names names;
  for (std::size_t option = 1; option <= problem.options.size(); ++option) {
    names.a.push_back(fmt::format("option:{}", option));
  }
  names.a.insert(names.a.end(), items.begin(), items.begin() + problem.num_primary);
  names.b = std::move(items);
  for (const Token& token : tokens) {
    names.b.push_back(fmt::format("{}:{}", names.Of(token.item), token.option + 1));
  }

  ForEachEdge(
      problem, std::move(tokens),
      [&](std::uint32_t, Edge take, Edge skip) {
        builder.AddEdge(take.a, take.bs);
        builder.AddEdge(skip.a, skip.bs);
      },
      [&](const Token&, Edge edge) { builder.AddEdge(edge.a, edge.bs); });
  names.cover = std::move(problem);
  return {builder.Build(), std::move(names)};
}

bool TakesOption(const Names::Cover& problem, Edge edge) {
  return !edge.bs.empty() && Number(edge.bs[0]) <= problem.num_items;
}

EdgeList EdgesTaking(const Names::Cover& problem, const std::vector<std::uint32_t>& options) {
  std::vector<std::size_t> times_taken(problem.options.size());
  for (const std::uint32_t option : options) ++times_taken.at(option);
  EdgeList edges;
  ForEachEdge(
      problem, TokensOf(problem),
      [&](std::uint32_t option, Edge take, Edge skip) {
        if (times_taken[option] == 0) edges.Add(skip);
        for (std::size_t i = 0; i < times_taken[option]; ++i) edges.Add(take);
      },
      [&](const Token& token, Edge edge) {
        if (times_taken[token.option] > 0) edges.Add(edge);
      });
  return edges;
}

}  // namespace hypermatch
