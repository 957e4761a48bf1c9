#pragma once

// With HYPERMATCH_POSIX_ONLY, Linux gets the fallbacks too, so that they can be tested.
#if defined(__linux__) && !defined(HYPERMATCH_POSIX_ONLY)
#define HYPERMATCH_LINUX
#endif
