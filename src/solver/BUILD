load("//tools/bazel:cc.bzl", "HOT_COPTS", "hm_library")

# Hidden from invariants/ and src/exact, so that one bug cannot hide in both solver and judge.
hm_library(
    name = "solver",
    srcs = ["solver.cc"],
    hdrs = ["solver.h"],
    copts = HOT_COPTS,
    visibility = ["//src/api:__pkg__"],
    deps = ["//src/model"],
)
