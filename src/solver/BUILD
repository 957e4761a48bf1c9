load("//tools/bazel:cc.bzl", "hm_folder")

# Hidden from invariants/ and src/exact, so that one bug cannot hide in both solver and judge.
hm_folder(
    name = "solver",
    visibility = ["//src/api:__pkg__"],
    deps = ["//src/model"],
)
