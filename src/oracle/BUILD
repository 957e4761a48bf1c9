load("//tools/bazel:cc.bzl", "hm_library")

hm_library(
    name = "replay",
    srcs = ["replay.cc"],
    hdrs = ["replay.h"],
    visibility = ["//:__subpackages__"],
    deps = [
        "//invariants:monitor",
        "//src/formats:errors",
        "//src/formats:source",
        "//src/formats:trace",
        "//src/model",
    ],
)
