load("//tools/bazel:cc.bzl", "hm_folder")

hm_folder(
    name = "draw",
    visibility = ["//src/cli:__pkg__"],
    deps = [
        "//invariants",
        "//src/formats",
        "//src/io",
        "//src/model",
        "//src/oracle",
    ],
)
