#pragma once

#include <functional>
#include <string_view>

namespace hypermatch {

// Takes a writer's text piece by piece, so that it never has to be in memory whole. A piece lives
// only for the call.
using TextSink = std::function<void(std::string_view)>;

}  // namespace hypermatch
