// Standard containers cross the library's interface, and their layout depends on the standard
// library and its mode: libstdc++ or libc++, _GLIBCXX_DEBUG, _GLIBCXX_USE_CXX11_ABI. A program that
// disagrees with the library could link, and then crash. So each file that includes this calls a
// function whose symbol spells out those types, and whose name is the linker's error message.
#pragma once

#include <string>
#include <vector>

namespace hypermatch::detail {

bool was_built_with_another_standard_library_or_GLIBCXX_mode(const std::vector<std::string>*);

// Not inline, or the linker would keep the call of only one file.
[[maybe_unused]] static const bool kModeIsChecked =
    was_built_with_another_standard_library_or_GLIBCXX_mode(nullptr);

}  // namespace hypermatch::detail
