load("//tools/bazel:cc.bzl", "OPTIMISED", "hm_folder")

# Hidden from invariants/ and src/exact, so that one bug cannot hide in both solver and judge.
hm_folder(
    name = "solver",
    copts = OPTIMISED,
    visibility = ["//src/api:__pkg__"],
    deps = ["//src/model"],
)
