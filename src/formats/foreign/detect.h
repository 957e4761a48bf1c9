#pragma once

#include <string_view>

#include "src/io/source.h"

namespace hypermatch {

enum class Format { kNative, kMtx, kDlx, kHif };

// As --format takes it.
constexpr std::string_view Name(Format format) {
  constexpr std::string_view kNames[] = {"native", "mtx", "dlx", "hif"};
  return kNames[static_cast<int>(format)];
}

// Goes by the content of `source`, which must be decoded. A damaged file should get the format that
// it was meant to have, so that the right reader refuses it. Throws ParseError if nothing fits.
Format DetectFormat(const Source& source);

}  // namespace hypermatch
