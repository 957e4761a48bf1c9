// The compiled part of fmt, which Debian has only as a shared library. With this object, neither
// the packaged program nor the packaged library needs that. BUILD has the flag that keeps its
// functions.
#define FMT_HEADER_ONLY
#include <fmt/format.h>
