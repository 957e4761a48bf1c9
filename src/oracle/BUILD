load("//tools/bazel:cc.bzl", "hm_folder")

hm_folder(
    name = "oracle",
    deps = [
        "//invariants",
        "//src/formats",
        "//src/io",
        "//src/model",
    ],
)
