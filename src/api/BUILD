load("//tools/bazel:cc.bzl", "hm_library")

hm_library(
    name = "api",
    srcs = ["solve.cc"],
    hdrs = ["solve.h"],
    visibility = ["//:__subpackages__"],
    deps = [
        "//invariants:answer_checker",
        "//invariants:failure",
        "//invariants:monitor",
        "//src/model",
        "//src/solver",
    ],
)
