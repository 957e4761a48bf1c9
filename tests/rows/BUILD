load("//tools/bazel:cc.bzl", "hm_library")

hm_library(
    name = "rows",
    testonly = True,
    hdrs = ["rows.h"],
    visibility = [
        "//src/exact:__pkg__",
        "//tests/proofs:__pkg__",
    ],
    deps = [
        "//src/model",
        "//src/oracle",
    ],
)
