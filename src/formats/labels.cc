#include "src/formats/labels.h"

#include <fmt/format.h>

#include <utility>

#include "src/io/text_out.h"

namespace hypermatch {

std::string UniqueNames::TakeLike(const std::string& name) {
  std::string candidate = name;
  while (!Take(candidate)) candidate = fmt::format("{}~{}", name, next_suffix_[name]++);
  return candidate;
}

bool IsQuotedInteger(std::string_view name) {
  if (name.size() < 3 || !name.starts_with('"') || !name.ends_with('"')) return false;
  const std::size_t first = name[1] == '-' ? 2 : 1;
  return first < name.size() - 1 && name.find_first_not_of("0123456789", first) == name.size() - 1;
}

void ListNames(const Names& names, std::string_view a_mark, std::string_view b_mark,
               const TextSink& out) {
  const auto list = [&](std::string_view mark, const std::vector<std::string>& side) {
    for (std::size_t i = 0; i < side.size(); ++i) {
      out(fmt::format("{}{} is {}\n", mark, i + 1, JsonString(side[i])));
    }
  };
  list(a_mark, names.a);
  list(b_mark, names.b);
}

Labels::Labels(const Names& names, const std::function<std::string(const std::string&)>& legal)
    : labels_{names.a, names.b} {
  UniqueNames unique;
  std::vector<std::string*> to_change;
  for (std::vector<std::string>* side : {&labels_.a, &labels_.b}) {
    for (std::string& name : *side) {
      if (legal(name) != name || !unique.Take(name)) to_change.push_back(&name);
    }
  }
  for (std::string* name : to_change) {
    const std::string old = std::exchange(*name, unique.TakeLike(legal(*name)));
    if (changed_++ == 0) example_ = fmt::format("{} is now {}", Quoted(old), Quoted(*name));
  }
}

std::vector<std::string> Labels::Notes() const {
  if (changed_ == 0) return {};
  return {fmt::format("changed {} that this format forbids or that both sides had: {}{}",
                      Counted(changed_, "name", "names"), example_, changed_ > 1 ? ", ..." : "")};
}

}  // namespace hypermatch
