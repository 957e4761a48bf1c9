// The compiled part of Debian's fmt, which is there only as a shared library for libstdc++. This
// object takes its place in the packages, and in a build with libc++.
#include <fmt/format-inl.h>

// fmt's header leaves these to its library.
namespace fmt::detail {
template thousands_sep_result<char> thousands_sep_impl<char>(locale_ref);
template char decimal_point_impl<char>(locale_ref);
}  // namespace fmt::detail
