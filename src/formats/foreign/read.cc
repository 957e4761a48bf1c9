#include "src/formats/foreign/read.h"

#include <fmt/format.h>

#include <optional>
#include <stdexcept>
#include <utility>

#include "src/formats/foreign/detect.h"
#include "src/formats/foreign/dlx.h"
#include "src/formats/foreign/dlx_parser.h"
#include "src/formats/foreign/hif.h"
#include "src/formats/foreign/mtx.h"
#include "src/formats/native.h"
#include "src/io/scanner.h"
#include "src/io/text_out.h"
#include "src/io/unicode.h"

namespace hypermatch {
namespace {

using enum Format;

// Nothing if DLX is only a guess.
std::optional<Format> FormatOf(const Source& source, std::string_view name) {
  if (name.empty() || IsKeyword(name, "auto")) return DetectFormat(source);
  for (const Format format : {kNative, kMtx, kDlx, kHif}) {
    if (IsKeyword(name, Name(format))) return format;
  }
  if (IsKeyword(name, "dlx1") || IsKeyword(name, "xc")) return kDlx;
  throw std::invalid_argument(fmt::format(
      "--format must be native, mtx, dlx, dlx1, xc, hif or auto, not {}", Quoted(name)));
}

// A flag that did nothing would leave the user with the answer to another question.
void RefuseIdleFlags(const ReadOptions& options, Format format, std::string_view file) {
  const auto refuse = [&](std::string_view flag, std::string_view formats) {
    throw std::invalid_argument(fmt::format("{} applies only to {}, but the format of {} is {}",
                                            flag, formats, file, Name(format)));
  };
  if (options.transpose && format != kMtx) refuse("--transpose", "Matrix Market");
  if (options.keep_zeros && format != kMtx) refuse("--keep-zeros", "Matrix Market");
  if (!options.side_a.empty() && format != kDlx && format != kHif) {
    refuse("--side-a", "DLX and HIF");
  }
}

// `start` is cut off at any byte, so a limit is all that it can be refused for.
void RefusePastLimits(Source start, const ReadOptions& options) {
  try {
    Decode(start);
    const std::optional<Format> format = FormatOf(start, options.format);
    if (format == kNative)
      ReadNative(std::move(start));
    else if (format == kMtx)
      ReadMatrixMarket(std::move(start), options);
  } catch (const LimitError&) {
    throw;
  } catch (const ParseError&) {
    return;
  }
}

Instance ReadAs(Format format, Source source, const ReadOptions& options) {
  RefuseIdleFlags(options, format, source.name);
  if (format == kMtx) return ReadMatrixMarket(std::move(source), options);
  if (format == kDlx) return ReadDlx(std::move(source), options);
  if (format == kHif) return ReadHif(std::move(source), options);
  return {ReadNative(std::move(source))};
}

// Much that is not DLX passes for it, and the rest would be refused for a baffling reason.
Instance ReadGuessedDlx(const Source& source, const ReadOptions& options) {
  DlxFile file;
  try {
    file = ParseDlx(source, Dialect::kEither);
  } catch (const ParseError& error) {
    if (!StartsAsDlx(source)) return ReadAs(FormatByName(source), source, options);
    throw ParseError(error, fmt::format(" (DLX was only a guess: {})", kFormatsRead));
  }
  RefuseIdleFlags(options, kDlx, source.name);
  file.notes.insert(
      file.notes.begin(),
      fmt::format("DLX was a guess, and line {} was taken as the items; --format dlx confirms it",
                  file.item_line));
  return DlxAsInstance(std::move(file), options);
}

}  // namespace

Instance ReadInstance(Source source, const ReadOptions& options) {
  Decode(source);
  const std::optional<Format> format = FormatOf(source, options.format);
  if (!format) return ReadGuessedDlx(source, options);
  return ReadAs(*format, std::move(source), options);
}

Source ReadInstanceSource(const std::string& path, const ReadOptions& options) {
  return ReadSource(path, [&](Source start) { RefusePastLimits(std::move(start), options); });
}

Instance ReadInstanceFile(const std::string& path, const ReadOptions& options) {
  return ReadInstance(ReadInstanceSource(path, options), options);
}

}  // namespace hypermatch
