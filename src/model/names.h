#pragma once

#include <string>
#include <vector>

#include "src/model/ids.h"

namespace hypermatch {

// What a file calls its vertices: a[0] names A vertex 1. Empty where it only numbers them.
struct Names {
  std::vector<std::string> a;
  std::vector<std::string> b;

  bool empty() const { return a.empty() && b.empty(); }
  std::string Of(AVertex v) const { return Lookup(a, Number(v)); }
  std::string Of(BVertex v) const { return Lookup(b, Number(v)); }
  bool operator==(const Names&) const = default;

 private:
  static std::string Lookup(const std::vector<std::string>& names, std::uint32_t number) {
    return number >= 1 && number <= names.size() ? names[number - 1] : std::to_string(number);
  }
};

}  // namespace hypermatch
