#pragma once

namespace hypermatch {

inline constexpr char kVersion[] = "1.3.0";

}  // namespace hypermatch
