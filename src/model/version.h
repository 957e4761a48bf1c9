#pragma once

namespace hypermatch {

inline constexpr char kVersion[] = "1.0.0";

}  // namespace hypermatch
