#pragma once

namespace hypermatch {

inline constexpr char kVersion[] = "1.2.0";

}  // namespace hypermatch
