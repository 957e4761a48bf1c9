// libFuzzer's way in. The program runs the target that it is named after.
#include <cstddef>
#include <cstdint>
#include <stdexcept>

#include "tests/fuzz/targets.h"

namespace {
const hypermatch::FuzzTarget* chosen = nullptr;
}  // namespace

extern "C" int LLVMFuzzerInitialize(int*, char*** argv) {
  const std::string_view path = (*argv)[0];
  for (const hypermatch::FuzzTarget& target : hypermatch::FuzzTargets()) {
    if (target.name == path.substr(path.rfind('/') + 1)) chosen = &target;
  }
  if (chosen == nullptr) throw std::invalid_argument("no fuzz target has this program's name");
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen->run(std::string(data, data + size));
  return 0;
}
