#include "src/formats/answer_words.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "src/formats/exact_cover_reduction.h"

namespace hypermatch {
namespace {

std::vector<BVertex> Sorted(std::vector<BVertex> items) {
  std::sort(items.begin(), items.end());
  return items;
}

}  // namespace

SideIndex::SideIndex(const Names& names, char side)
    : named_(!names.empty()), what_(side == 'A' ? "an A vertex" : "a B vertex") {
  const std::vector<std::string>& list = side == 'A' ? names.a : names.b;
  numbers_.reserve(list.size());
  std::uint32_t number = 0;
  for (const std::string& name : list) numbers_.emplace(name, ++number);
  for (const Names::Twins& twins : names.twins) {
    if (twins.side != side) continue;
    twins_.emplace(twins.integer, twins);
    twins_.emplace(twins.string, twins);
  }
}

std::uint32_t SideIndex::Find(std::string_view name) const {
  const auto found = numbers_.find(name);
  return found == numbers_.end() ? 0 : found->second;
}

const Names::Twins* SideIndex::TwinsOf(std::uint32_t number) const {
  const auto found = twins_.find(number);
  return found == twins_.end() ? nullptr : &found->second;
}

std::string SideIndex::NotFound(std::string_view name) const {
  return fmt::format("{} is not {} of the instance", Quoted(name), what_);
}

NamedMatching::NamedMatching(const Names& names, const SideIndex& side_a, const SideIndex& side_b)
    : cover_(names.cover), side_a_(side_a), side_b_(side_b) {
  for (const Names::LoneEdge& edge : names.lone_edges) private_b_.emplace(Number(edge.a), edge.b);
}

std::optional<std::string> NamedMatching::Add(const std::vector<Word>& line) {
  return cover_.options.empty() ? AddEdge(line) : AddOption(line);
}

EdgeList NamedMatching::Finish() && {
  return cover_.options.empty() ? std::move(edges_) : EdgesTaking(cover_, options_);
}

std::optional<std::string> NamedMatching::AddEdge(const std::vector<Word>& line) {
  // A name that both sides have is the A vertex only if it comes first.
  auto a = std::ranges::find_if(line, [](const Word& word) { return word.a != 0 && word.b == 0; });
  if (a == line.end()) a = line.begin();
  if (a->a == 0) return side_a_.NotFound(a->name);
  std::vector<BVertex> bs;
  for (auto word = line.begin(); word != line.end(); ++word) {
    if (word == a) continue;
    if (word->b == 0) return side_b_.NotFound(word->name);
    bs.push_back(BVertex{word->b});
  }
  if (bs.empty()) {
    const auto found = private_b_.find(a->a);
    if (found == private_b_.end()) return "an edge needs at least one B vertex";
    bs.push_back(found->second);
  }
  edges_.Add({AVertex{a->a}, bs});
  return std::nullopt;
}

std::optional<std::string> NamedMatching::AddOption(const std::vector<Word>& line) {
  if (option_with_.empty()) {
    for (std::uint32_t option = 0; option < cover_.options.size(); ++option) {
      option_with_.emplace(Sorted(cover_.options[option]), option);
    }
  }
  std::vector<BVertex> items;
  for (const Word& word : line) {
    if (word.b == 0 || word.b > cover_.num_items) {
      return fmt::format("{} is not an item of the instance", Quoted(word.name));
    }
    items.push_back(BVertex{word.b});
  }
  const auto found = option_with_.find(Sorted(std::move(items)));
  if (found == option_with_.end()) return "no option of the instance has exactly these items";
  options_.push_back(found->second);
  return std::nullopt;
}

}  // namespace hypermatch
