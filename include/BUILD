load("//tools/bazel:cc.bzl", "hm_library")

# The public library, which users know as //:library. It links neither GoogleTest nor RapidCheck:
# a test that includes the header for one brings its own.
hm_library(
    name = "hypermatch",
    srcs = ["library_mode.cc"],
    hdrs = glob(["**/*.h"]),
    includes = ["."],
    visibility = ["//:__subpackages__"],
    deps = [
        "//invariants",
        "//src/api",
        "//src/exact",
        "//src/formats",
        "//src/formats/foreign",
        "//src/model",
        "//src/oracle",
    ],
)
