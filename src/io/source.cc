#include "src/io/source.h"

#include <fmt/format.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "src/io/printable.h"
#include "src/system/system.h"

namespace hypermatch {
namespace {

void ReadAll(std::FILE* file, const std::function<void(Source)>& preview, Source& source) {
  std::array<char, 1 << 16> block;
  const auto read_full_block = [&] {
    const std::size_t count = std::fread(block.data(), 1, block.size(), file);
    if (std::ferror(file) != 0) {
      throw IoError(fmt::format("cannot read {}: {}", source.name, std::strerror(errno)));
    }
    source.bytes.append(block.data(), count);
    return count == block.size();
  };
  if (!read_full_block()) return;
  if (preview) preview(source);
  struct stat status {};
  if (fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode)) {
    source.bytes.reserve(static_cast<std::size_t>(status.st_size));
    // Faulting in small pages takes longer than reading the file.
    PreferHugePages(source.bytes.data(), source.bytes.capacity());
  }
  while (read_full_block()) continue;
}

}  // namespace

Source ReadSource(const std::string& path, const std::function<void(Source)>& preview) {
  Source source{path == "-" ? "<stdin>" : Printable(path, /*keep_lines=*/false), ""};
  if (path == "-") {
    ReadAll(stdin, preview, source);
    return source;
  }
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rbe"), close);
  if (!file) throw IoError(fmt::format("cannot open {}: {}", source.name, std::strerror(errno)));
  ReadAll(file.get(), preview, source);
  return source;
}

}  // namespace hypermatch
