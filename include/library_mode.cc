#include "include/library_mode.h"

namespace hypermatch::detail {

bool was_built_with_another_standard_library_or_GLIBCXX_mode(const std::vector<std::string>*) {
  return true;
}

}  // namespace hypermatch::detail
