load("//tools/bazel:cc.bzl", "hm_library")

# The public library, which users know as //:library.
hm_library(
    name = "hypermatch",
    hdrs = ["hypermatch/hypermatch.h"],
    includes = ["."],
    visibility = ["//:__subpackages__"],
    deps = [
        "//invariants",
        "//src/api",
        "//src/exact",
        "//src/formats",
        "//src/formats/foreign",
        "//src/model",
    ],
)
