#pragma once

#include <optional>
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
// it was meant to have, so that the right reader refuses it. DLX has no header, so it is only a
// guess for a file without a `|`: then the result is empty. If nothing fits, see FormatByName.
std::optional<Format> DetectFormat(const Source& source);

// For a file whose content fits no format: goes by the ending of its name. Throws ParseError if
// that does not tell either, or if the file says that it is in a format that is not read.
Format FormatByName(const Source& source);

inline constexpr std::string_view kFormatsRead =
    "the formats that are read are native (`p hypermatch`), Matrix Market, DLX and HIF";

}  // namespace hypermatch
