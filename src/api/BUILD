load("//tools/bazel:cc.bzl", "hm_library", "hm_test")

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

hm_test(
    name = "solve_test",
    size = "small",
    srcs = ["solve_test.cc"],
    data = ["//tests/cases"],
    deps = [
        ":api",
        "//invariants:monitor",
        "//src/formats:answer",
        "//src/formats:native",
        "//src/formats:trace",
    ],
)
