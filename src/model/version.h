#pragma once

namespace hypermatch {

inline constexpr char kVersion[] = "1.1.0";

}  // namespace hypermatch
