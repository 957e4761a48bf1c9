#include "src/formats/read.h"

#include <stdexcept>
#include <utility>

#include "src/formats/native.h"

namespace hypermatch {

Instance ReadInstance(Source source, const ReadOptions& options) {
  if ((!options.format.empty() && options.format != "native") || !options.side_a.empty() ||
      options.transpose || options.keep_zeros) {
    throw std::invalid_argument("these options do not apply to the native format");
  }
  return {ReadNative(std::move(source))};
}

}  // namespace hypermatch
