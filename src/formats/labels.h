// Names for vertices where a file needs them all to differ.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "src/io/text_out.h"
#include "src/model/names.h"

namespace hypermatch {

// Hands out each name once.
class UniqueNames {
 public:
  // False if it was taken already.
  bool Take(const std::string& name) { return next_suffix_.emplace(name, 2).second; }
  // Takes `name`, or else the first free one of `name~2`, `name~3`...
  std::string TakeLike(const std::string& name);

 private:
  std::unordered_map<std::string, std::size_t> next_suffix_;
};

// HIF can have both the integer 1 and the string "1" on one side. The string then keeps its quotes
// as part of its name, and answers spell the two as the file does. This recognises such a name.
bool IsQuotedInteger(std::string_view name);

// For a file that only numbers its vertices: a line `MARK1 is "name"` for each, by side.
void ListNames(const Names& names, std::string_view a_mark, std::string_view b_mark,
               const TextSink& out);

// What a writer calls each vertex: its name if it has one, else a1, a2... and b1, b2...
class Labels {
 public:
  // `legal` gives the nearest name that the format allows. A name is changed only if it is not
  // legal or if an earlier vertex has it.
  Labels(const Names& names, const std::function<std::string(const std::string&)>& legal);

  std::string Of(AVertex a) const { return labels_.empty() ? 'a' + labels_.Of(a) : labels_.Of(a); }
  std::string Of(BVertex b) const { return labels_.empty() ? 'b' + labels_.Of(b) : labels_.Of(b); }
  // Says which names were changed, if any were.
  std::vector<std::string> Notes() const;

 private:
  Names labels_;
  std::size_t changed_ = 0;
  std::string example_;
};

}  // namespace hypermatch
